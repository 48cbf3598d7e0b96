"""Read the shapes of the `kanjivg` package."""

from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from kanjipad_core._svg_path import flatten_path
from tools.templates.shape import Component, Line, Shape

_SIDE = 109


def svg_files() -> list[Path]:
    """Every file, each character's standard one before its variants."""
    folder = Path(str(distribution("kanjivg").locate_file("kanji")))
    return sorted(folder.glob("*.svg"), key=lambda path: path.stem)


def character_of(path: Path) -> str:
    return chr(int(path.stem[:5], 16))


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
        # The namespace of KanjiVG's attributes differs between its files.
        for name, value in node.attrib.items():
            if name.endswith("}element"):
                components.append(Component(value, range(first, len(strokes))))

    for d, groups in paths(ElementTree.parse(path).getroot()[0][0], []):
        strokes.append(np.concatenate(flatten_path(d)) / _SIDE)
        depths.append(sum(a is b for a, b in zip(groups, previous, strict=False)))
        previous = groups
    return Shape(strokes, depths, tuple(components))
