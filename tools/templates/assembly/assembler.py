"""Divide a glyph as its decomposition says, and lay the best-fitting known part on each share."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import standard_form
from tools.templates.assembly.decomposition import decomposition_of
from tools.templates.assembly.part_bank import PART_SPACING, PartBank
from tools.templates.glyphs import bending
from tools.templates.glyphs.skeleton import SPACING, Points, Skeleton, points_along, unit
from tools.templates.glyphs.tracing import traced
from tools.templates.shape import Component, Polyline, Shape, bounds, composed, stretch

Mask = NDArray[np.bool_]

# Costs are distances, for each point of the glyph. A good part costs about 0.06.
_GOOD_ENOUGH = 0.07
_TRACING_COST = 0.105
_UNTRIED_COST = 0.07
_LENGTH_COST = 0.08
_CUT_COST = 0.15  # for each line of the glyph that a division cuts
_DIVISIONS_TRIED = 3
_DEEPEST = 4
_FEWEST_POINTS = 3
_WHOLE_PATCH = 0.7  # A patch of ink that lies so far on one side goes to it whole.
_STRAY = 0.05  # from the glyph, after tight bending
_EDGES = (0.15, 0.27, 0.4, 0.53)
# For a surround, the sides on which the outer part lies: left, top, right, bottom.
_SURROUNDS = {
    "s": (1, 1, 1, 1),
    "st": (1, 1, 1, 0),
    "sb": (1, 0, 1, 1),
    "sl": (1, 1, 0, 1),
    "stl": (1, 1, 0, 0),
    "str": (0, 1, 1, 0),
    "sbl": (1, 0, 0, 1),
    "sbr": (0, 0, 1, 1),
}
_WITHIN = {"行": (1, 0, 1, 0), "衣": (0, 1, 0, 1), "辡": (1, 0, 1, 0), "弜": (1, 0, 1, 0)}
# How many strokes of these outer parts come before the inner one. Of all others, every stroke.
_STROKES_BEFORE = {"辶": 0, "廴": 0, "凵": 0, "匚": 1, "匸": 1, "囗": 2, "衣": 2, "行": 3}


class Assembly(NamedTuple):
    """`misfit` is the mean distance from the glyph; `traced` the share of strokes from no part."""

    shape: Shape
    misfit: float
    traced: float


class _Solution(NamedTuple):
    cost: float
    unplaced: Shape | None  # None leaves these points to be traced.
    box: tuple[Polyline, Polyline] | None = None

    @property
    def shape(self) -> Shape | None:
        return self.unplaced.stretched(*self.box) if self.unplaced and self.box else self.unplaced


class Assembler:
    def __init__(self, char: str, bank: PartBank, glyph: Skeleton, thorough: bool) -> None:
        """A `thorough` one tries more divisions, and looks inside parts that fit well enough."""
        self._char, self._bank, self._glyph = char, bank, glyph
        self._is_old_form = standard_form(char) != char
        self._good_enough = _GOOD_ENOUGH / (2 if thorough else 1)
        self._divisions_tried = _DIVISIONS_TRIED * (2 if thorough else 1)
        self._known = cache(self._best_known)

    def assemble(self) -> Assembly:
        char, target = self._char, self._glyph.points
        everything = np.ones(len(target.places), bool)
        shape = self._solve(char, everything, 0).shape
        shape, unexplained = _checked(shape, target) if shape else (Shape([], []), target)
        found = traced(unexplained) if len(unexplained.places) else []
        shape = _with_strokes(shape, found)
        parts = [part for part in shape.components if part.depth]
        whole = Component(char, tuple(range(len(shape.strokes))), 0)
        return Assembly(
            replace(shape, components=(*parts, whole)),
            bending.misfit(shape.strokes, target),
            len(found) / len(shape.strokes),
        )

    def _solve(self, element: str, mask: Mask, depth: int) -> _Solution:
        count = int(mask.sum())
        options = [_Solution(_TRACING_COST * count, None)]
        if known := self._known(element, mask.tobytes()):
            options.append(known)
        decomposition = decomposition_of(element) or decomposition_of(standard_form(element))
        enough = count * (_TRACING_COST if self._is_old_form and known else self._good_enough)
        if decomposition and depth < _DEEPEST and not (known and known.cost < enough):
            layout, parts = decomposition
            divisions = list(self._divisions(layout, parts[0], mask)) if len(parts) == 2 else []
            divisions.sort(key=lambda masks: self._estimate(parts, masks))
            for masks in divisions[: max(self._divisions_tried >> depth, 1)]:
                options.append(self._solve_both(element, parts, masks, depth))
            if not divisions:  # A part with a stroke changed, added or crossing it.
                options.append(self._solve(parts[0], mask, depth + 1))
        return min(options, key=_cost)

    def _solve_both(
        self, element: str, parts: tuple[str, ...], masks: tuple[Mask, Mask], depth: int
    ) -> _Solution:
        first, second = (self._solve(*pair, depth + 1) for pair in zip(parts, masks, strict=True))
        shapes = [shape for shape in (first.shape, second.shape) if shape]
        shape = composed(element, shapes) if shapes else None
        if shape and len(shapes) == 2 and parts[0] in _STROKES_BEFORE:
            outer, every = len(shapes[0].strokes), len(shape.strokes)
            before = min(_STROKES_BEFORE[parts[0]], outer)
            _, outer_size = bounds(shapes[0].strokes)
            if (outer_size > bounds(shapes[1].strokes)[1]).all():
                shape = shape.selected(
                    [*range(before), *range(outer, every), *range(before, outer)]
                )
        return _Solution(first.cost + second.cost + self._cut_cost(masks), shape)

    def _estimate(self, parts: tuple[str, ...], masks: tuple[Mask, Mask]) -> float:
        total = self._cut_cost(masks)
        for part, mask in zip(parts, masks, strict=True):
            known = self._known(part, mask.tobytes())
            total += known.cost if known else _UNTRIED_COST * mask.sum()
        return total

    def _cut_cost(self, masks: tuple[Mask, Mask]) -> float:
        lines = self._glyph.points.lines
        return _CUT_COST * len({*lines[masks[0]].tolist()} & {*lines[masks[1]].tolist()})

    def _best_known(self, element: str, mask: bytes) -> _Solution | None:
        forms = self._bank.forms(element, self._is_old_form)
        if not forms:
            return None
        target = self._glyph.points.where(np.frombuffer(mask, bool))
        box = bounds([target.places])
        places, tangents, numbers = forms.points
        scale, shift = (each[numbers] for each in stretch(forms.corners, forms.sizes, *box))
        laid = Points(places * scale + shift, unit(tangents * scale), numbers)
        costs = 2 * bending.misfits(laid, target.where(slice(None, None, 2)))
        # A crowded part lies near everything, so it must not have too much ink either.
        lengths = np.bincount(numbers, np.hypot(*(tangents * scale).T)) * PART_SPACING
        costs += _LENGTH_COST * np.log(lengths / (len(target.places) * SPACING) + 0.05) ** 2
        costs *= len(target.places)
        best = int(np.argmin(costs))
        return _Solution(costs[best], forms.shapes[best], box)

    def _divisions(self, layout: str, outer: str, mask: Mask) -> Iterator[tuple[Mask, Mask]]:
        """Ways to share the points between a first and a second part."""
        corner, size = bounds([self._glyph.points.places[mask]])
        x, y = ((self._glyph.points.places - corner) / np.maximum(size, 1e-3)).T
        patches, seen = self._glyph.patches, set()
        patch_sizes = np.maximum(np.bincount(patches, mask), 1)
        for region in _regions(layout, outer, x, y):
            inside = (np.bincount(patches, region & mask) / patch_sizes)[patches]
            whole = np.where(np.maximum(inside, 1 - inside) > _WHOLE_PATCH, inside > 0.5, region)
            for second in (whole & mask, (inside > 0.5) & mask):
                first = mask & ~second
                if (
                    second.tobytes() not in seen
                    and min(first.sum(), second.sum()) >= _FEWEST_POINTS
                ):
                    seen.add(second.tobytes())
                    yield first, second


def _cost(solution: _Solution) -> float:
    return solution.cost


def _regions(layout: str, outer: str, x: Polyline, y: Polyline) -> Iterator[Mask]:
    """Where the second part may lie, in the unit square."""
    if layout in ("a", "d"):
        yield from ((x if layout == "a" else y) > edge for edge in np.linspace(0.1, 0.9, 13))
    elif sides := _SURROUNDS.get(layout) or (layout[0] in "wb" and _WITHIN.get(outer)):
        left, top, right, bottom = sides
        across = [edge for edge in (0.06, *_EDGES) if edge * (left + right) < 0.85]
        down = [edge for edge in (0.06, *_EDGES) if edge * (top + bottom) < 0.85]
        for wide, high in product(across, down):
            yield (
                (x >= left * wide)
                & (x <= 1 - right * wide)
                & (y >= top * high)
                & (y <= 1 - bottom * high)
            )


def _checked(shape: Shape, target: Points) -> tuple[Shape, Points]:
    """Without the strokes that the glyph lacks, and the glyph's points that no stroke explains."""
    loose = bending.bent(shape.strokes, target, bending.LOOSE)
    points = points_along(bending.bent(loose, target, bending.TIGHT[len(bending.LOOSE) :]))
    gaps = bending.squared_gaps(points, target)
    strays = np.bincount(points.lines, gaps.min(axis=1) > _STRAY**2) / np.bincount(points.lines)
    kept = np.flatnonzero(strays < 0.75).tolist() or [0]
    explained = gaps[np.isin(points.lines, kept)].min(axis=0) < _STRAY**2
    # A line counts whole or not at all: parts of lines would become specks.
    shares = np.bincount(target.lines, explained) / np.maximum(np.bincount(target.lines), 1)
    return replace(shape, strokes=loose).selected(kept), target.where(shares[target.lines] < 0.3)


def _with_strokes(shape: Shape, found: list[Polyline]) -> Shape:
    """Each found stroke goes before the first that lies wholly below it or to its right."""
    count = len(shape.strokes)
    corners = [stroke.min(axis=0) for stroke in shape.strokes]
    places = [float(index) for index in range(count)]
    for stroke in found:
        middle = stroke.mean(axis=0)
        earlier = [index for index, corner in enumerate(corners) if (corner < middle).all()]
        places.append(max(earlier, default=-1) + 0.5)
    depths = shape.shared_depths + [0] * len(found)
    joined = Shape(shape.strokes + found, depths, shape.components)
    return joined.selected(np.argsort(places, kind="stable").tolist())
