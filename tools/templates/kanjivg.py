"""Read the shapes of the `kanjivg` package."""

from collections.abc import Iterator
from dataclasses import replace
from importlib.metadata import distribution
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from kanjipad_core.formats._svg_path import flatten_path
from tools.templates.shape import Component, Polyline, Shape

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
    return [attribute(stroke, "type")[:1] for stroke in strokes]


def attribute(node: ElementTree.Element, name: str) -> str:
    # The namespace of KanjiVG's attributes differs between its files.
    return next((value for key, value in node.attrib.items() if key.endswith("}" + name)), "")


def read_shape(path: Path) -> Shape:
    """A group that KanjiVG does not name is named by the types of its strokes."""
    strokes: list[Polyline] = []
    types: list[str] = []
    depths: list[int] = []
    components: list[Component] = []
    unfinished: dict[tuple[str, str], int] = {}  # groups written in parts, as 囗 is
    previous: list[ElementTree.Element] = []

    def add_component(group: ElementTree.Element, own: tuple[int, ...], depth: int) -> None:
        element, part = attribute(group, "element"), attribute(group, "part")
        key = element, attribute(group, "number")
        if part not in ("", "1") and key in unfinished:
            begun = components[unfinished[key]]
            whole = tuple(sorted({*begun.strokes, *own}))
            components[unfinished[key]] = replace(begun, strokes=whole)
            return
        if part:
            unfinished[key] = len(components)
        if element and not attribute(group, "partial"):
            components.append(Component(element, own, depth))
        else:
            by_types = "".join(types[index] for index in own)
            components.append(Component(by_types, own, depth, partial_of=element if depth else ""))

    def paths(
        node: ElementTree.Element, groups: list[ElementTree.Element]
    ) -> Iterator[tuple[ElementTree.Element, list[ElementTree.Element]]]:
        first = len(strokes)
        for child in node:
            if child.tag.endswith("}path"):
                yield child, groups
            else:
                yield from paths(child, [*groups, child])
        if len(strokes) > first:
            add_component(node, tuple(range(first, len(strokes))), len(groups))

    for stroke, groups in paths(ElementTree.parse(path).getroot()[0][0], []):
        strokes.append(np.concatenate(flatten_path(stroke.attrib["d"])) / _SIDE)
        types.append(attribute(stroke, "type")[:1] or "?")
        depths.append(sum(a is b for a, b in zip(groups, previous, strict=False)))
        previous = groups
    return Shape(strokes, depths, tuple(components))
