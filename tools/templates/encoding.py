"""A catalogue of shapes as the arrays of strokes.bin."""

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file, ordinary_form, script_of
from kanjipad_core._kernels import geometry
from kanjipad_core._templates import GRID
from tools.templates.catalogue import Catalogue
from tools.templates.rarity import rarity_of
from tools.templates.shape import Component, Polyline, Shape

_TOLERANCE = 0.004  # of the square's side: about one step of the stored grid


def arrays_of(catalogue: Catalogue) -> _data_file.Arrays:
    forms = [form for own in catalogue.values() for form in own]
    strokes = [_on_grid(stroke) for form in forms for stroke in form.shape.strokes]
    depths = [depth for form in forms for depth in form.shape.shared_depths]
    duplicates = [(ord(form.duplicate), at) for at, form in enumerate(forms) if form.duplicate]
    return {
        "characters": np.array([ord(char) for char in catalogue], "<u4"),
        "rarity": np.round([rarity_of(char) for char in catalogue], 3).astype("<f4"),
        "template_starts": _starts(map(len, catalogue.values())),
        "sources": np.array([form.source for form in forms], np.uint8),
        "stroke_starts": _starts(len(form.shape.strokes) for form in forms),
        "shared_depths": np.array(depths, np.uint8),
        "point_starts": _starts(map(len, strokes)),
        "points": np.concatenate(strokes),
        "duplicates": np.array(duplicates, "<u4").reshape(-1, 2),
        **_part_arrays(catalogue),
    }


def _part_arrays(catalogue: Catalogue) -> _data_file.Arrays:
    """A row for each part of each kanji's standard form. Parts of one kind share a number."""
    names: dict[str, int] = {}
    rows = [
        (
            owner,
            sum(1 << stroke for stroke in part.strokes),
            names.setdefault(ordinary_form(part.element), len(names)),
            part.depth,
        )
        for owner, (char, own) in enumerate(catalogue.items())
        if script_of(char) == "kanji"
        for part in _parts(own[0].shape)
    ]
    table = np.array(rows, np.uint64).reshape(-1, 4)
    return {
        "part_owners": table[:, 0].astype("<u2"),
        "part_strokes": table[:, 1].astype("<u8"),
        "part_kinds": table[:, 2].astype("<u2"),
        "part_depths": table[:, 3].astype(np.uint8),
        "kind_characters": np.array([ord(name) if len(name) == 1 else 0 for name in names], "<u4"),
    }


def _parts(shape: Shape) -> Iterator[Component]:
    """Its components, and what is left without its first or its last main one."""
    count = len(shape.strokes)
    parts = sorted(shape.components, key=lambda part: (part.depth, part.strokes))
    parts = [part for part in parts if len(part.strokes) < count]
    main = [part for part in parts if part.depth == parts[0].depth]
    for left_out in main[:1] + main[-1:]:
        rest = tuple(stroke for stroke in range(count) if stroke not in left_out.strokes)
        names = [part.element for part in main if part is not left_out]
        parts.append(Component(f"{len(rest)} {' '.join(names) or left_out.element}", rest, 1))
    seen = set()
    for part in parts:
        if (len(part.strokes) > 1 or part in main) and part.strokes and part.strokes not in seen:
            seen.add(part.strokes)
            yield part


def _on_grid(stroke: Polyline) -> NDArray[np.uint8]:
    kept = stroke[geometry.bends(np.ascontiguousarray(stroke, np.float32), _TOLERANCE)]
    return np.asarray(np.rint(kept * GRID).clip(0, GRID), np.uint8)


def _starts(lengths: Iterable[int]) -> NDArray[np.int32]:
    return np.cumsum([0, *lengths]).astype("<i4")
