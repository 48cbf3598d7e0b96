"""Read the shapes of the `kanjivg` package."""

from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from kanjipad_core.formats._svg_path import flatten_path
from tools.templates.shape import Component, Line, Shape

_SIDE = 109


def svg_files() -> list[Path]:
    """Every file, each character's standard one before its variants."""
    folder = Path(str(distribution("kanjivg").locate_file("kanji")))
    return sorted(folder.glob("*.svg"), key=lambda path: path.stem)


def character_of(path: Path) -> str:
    return chr(int(path.stem[:5], 16))


def stroke_types(path: Path) -> list[str]:
    """Each stroke's type, without its alternatives and suffixes; "" where none is given."""
    strokes = ElementTree.parse(path).iterfind(".//{*}path")
    return [_attribute(stroke, "type")[:1] for stroke in strokes]


def _attribute(node: ElementTree.Element, name: str) -> str:
    # The namespace of KanjiVG's attributes differs between its files.
    return next((value for key, value in node.attrib.items() if key.endswith("}" + name)), "")


def read_shape(path: Path) -> Shape:
    strokes: list[Line] = []
    depths: list[int] = []
    components: list[Component] = []
    previous: list[ElementTree.Element] = []

    def paths(
        node: ElementTree.Element, groups: list[ElementTree.Element]
    ) -> Iterator[tuple[str, list[ElementTree.Element]]]:
        first = len(strokes)
        for child in node:
            if child.tag.endswith("}path"):
                yield child.attrib["d"], groups
            else:
                yield from paths(child, [*groups, child])
        if element := _attribute(node, "element"):
            components.append(Component(element, range(first, len(strokes))))

    for d, groups in paths(ElementTree.parse(path).getroot()[0][0], []):
        strokes.append(np.concatenate(flatten_path(d)) / _SIDE)
        depths.append(sum(a is b for a, b in zip(groups, previous, strict=False)))
        previous = groups
    return Shape(strokes, depths, tuple(components))
