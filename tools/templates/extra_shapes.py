"""Our own shapes, from the text files in templates/. Its README.md gives their notation."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline

from tools.templates.shape import Polyline, Shape, bounds

_SHAPE_FILES = ("kana.txt", "kanji.txt", "latin.txt", "symbols.txt")
_SIDE = 100
_LOOSELY_NAMED = "八"  # KanjiVG gives this name to the legs of 匹 and 尺 too.


@dataclass(frozen=True)
class Rule:
    elements: str
    stroke_count: int
    replaced: slice
    name: str
    strokes: list[Polyline]


def read_shapes(folder: Path, names: Iterable[str] = _SHAPE_FILES) -> Iterator[tuple[str, Shape]]:
    for name in names:
        for (chars, _), strokes in _entries(folder / name, fields=2):
            for char in chr(int(chars[2:], 16)) if chars.startswith("U+") else chars:
                yield char, Shape.plain(strokes)


def read_rules(path: Path) -> Iterator[Rule]:
    for (elements, count, span, name), strokes in _entries(path, fields=4):
        first, last = map(int, span.split("-"))
        yield Rule(elements, int(count), slice(first - 1, last), name, strokes)


def kanji_as_rules(folder: Path, standard: Mapping[str, Shape]) -> Iterator[Rule]:
    """The extra shapes of whole kanji, for where they are components."""
    for char, shape in read_shapes(folder, ["kanji.txt"]):
        if char not in _LOOSELY_NAMED:
            count, filling = len(standard[char].strokes), shape.stretched(np.zeros(2), np.ones(2))
            yield Rule(char, count, slice(count), "whole", filling.strokes)


def apply_rules(rules: Iterable[Rule], shape: Shape) -> Shape | None:
    """`shape` with every component that a rule covers replaced, or None if it has none."""
    changes: dict[range, Rule] = {}
    for rule, part in product(rules, shape.components):
        span = range(part.strokes[0], part.strokes[-1] + 1)
        is_named = (part.partial_of or part.element) in set(rule.elements)
        if is_named and len(part.strokes) == rule.stroke_count == len(span):
            span = span[rule.replaced]
            if not any(set(span).intersection(taken) for taken in changes):
                changes[span] = rule
    # From the end, so that a change in stroke count leaves the other spans in place.
    for span in sorted(changes, key=lambda span: -span.start):
        corner, size = bounds(shape.strokes[span.start : span.stop])
        shape = shape.replaced(span, [corner + stroke * size for stroke in changes[span].strokes])
    return shape if changes else None


def _entries(path: Path, fields: int) -> Iterator[tuple[list[str], list[Polyline]]]:
    for number, line in enumerate(path.read_text("utf-8-sig").splitlines(), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        head, _, body = line.rpartition(":")
        try:
            if len(head.split()) != fields:
                raise ValueError(f"expected {fields} words before the colon")
            strokes = [_stroke(text) for text in body.split("|")]
        except ValueError as error:
            raise SystemExit(f"{path}, line {number}: {error}") from None
        yield head.split(), strokes


def _stroke(text: str) -> Polyline:
    """A smooth curve through the points, with a corner at each point that a slash follows."""
    runs: list[Polyline] = []
    for run in text.split("/"):
        pairs = [pair.split(",") for pair in run.split()]
        if not pairs or any(len(pair) != 2 for pair in pairs):
            raise ValueError(f"expected points such as 10,20, not {run.strip()!r}")
        points = np.array(pairs, dtype=np.float64) / _SIDE
        runs.append(_curve(np.vstack([runs[-1][-1], points]) if runs else points))
    return np.concatenate(runs)


def _curve(points: Polyline) -> Polyline:
    if len(points) < 3:
        return points
    # Centripetal spacing keeps the spline from overshooting at tight turns.
    steps = np.sqrt(np.linalg.norm(np.diff(points, axis=0), axis=1))
    knots = np.concatenate([[0], np.cumsum(steps)])
    spline = CubicSpline(knots, points, bc_type="natural")
    return np.asarray(spline(np.linspace(0, knots[-1], 8 * len(points))))
