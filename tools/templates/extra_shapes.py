"""Our own shapes, from the text files in templates/. Its README.md gives their notation."""

import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline

from tools.templates.shape import Line, Shape, bounds

_SHAPE_FILES = ("kana.txt", "kanji.txt", "latin.txt", "symbols.txt")
_SIDE = 100
_VOICING_STROKES = {"\u3099": 2, "\u309a": 1}


@dataclass(frozen=True)
class Rule:
    elements: str
    stroke_count: int
    replaced: slice
    name: str
    strokes: list[Line]


def read_shapes(folder: Path) -> Iterator[tuple[str, Shape]]:
    for name in _SHAPE_FILES:
        for (char, _), strokes in _entries(folder / name, fields=2):
            yield char, Shape(strokes, [0] * len(strokes))


def read_rules(folder: Path) -> Iterator[Rule]:
    for (elements, count, span, name), strokes in _entries(folder / "components.txt", fields=4):
        first, last = map(int, span.split("-"))
        yield Rule(elements, int(count), slice(first - 1, last), name, strokes)


def apply_rule(rule: Rule, shape: Shape) -> Shape | None:
    """`shape` with every component that the rule covers replaced, or None if it has none."""
    spans = {
        component.strokes[rule.replaced]
        for component in shape.components
        if component.element in rule.elements and len(component.strokes) == rule.stroke_count
    }
    # From the end, so that a change in stroke count leaves the other spans in place.
    for span in sorted(spans, key=lambda span: -span.start):
        corner, size = bounds(shape.strokes[span.start : span.stop])
        shape = shape.replaced(span, [corner + stroke * size for stroke in rule.strokes])
    return shape if spans else None


def voiced_forms(
    char: str, shape: Shape, standard: Mapping[str, Shape]
) -> Iterator[tuple[str, Shape]]:
    """が and ぱ from a shape of か or は: it takes the place of the standard shape's body."""
    for mark, mark_strokes in _VOICING_STROKES.items():
        voiced = unicodedata.normalize("NFC", char + mark)
        if voiced in standard:
            body = range(len(standard[voiced].strokes) - mark_strokes)
            corner, size = bounds(standard[voiced].strokes[: body.stop])
            own_corner, own_size = bounds(shape.strokes)
            fitted = [corner + (stroke - own_corner) / own_size * size for stroke in shape.strokes]
            yield voiced, standard[voiced].replaced(body, fitted)


def _entries(path: Path, fields: int) -> Iterator[tuple[list[str], list[Line]]]:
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


def _stroke(text: str) -> Line:
    """A smooth curve through the points, with a corner at each point that a slash follows."""
    runs: list[Line] = []
    for run in text.split("/"):
        pairs = [pair.split(",") for pair in run.split()]
        if not pairs or any(len(pair) != 2 for pair in pairs):
            raise ValueError(f"expected points such as 10,20, not {run.strip()!r}")
        points = np.array(pairs, dtype=np.float64) / _SIDE
        runs.append(_curve(np.vstack([runs[-1][-1], points]) if runs else points))
    return np.concatenate(runs)


def _curve(points: Line) -> Line:
    if len(points) < 3:
        return points
    # Centripetal spacing keeps the spline from overshooting at tight turns.
    steps = np.sqrt(np.linalg.norm(np.diff(points, axis=0), axis=1))
    knots = np.concatenate([[0], np.cumsum(steps)])
    spline = CubicSpline(knots, points, bc_type="natural")
    return np.asarray(spline(np.linspace(0, knots[-1], 8 * len(points))))
