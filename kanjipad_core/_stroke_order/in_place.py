"""Which of a model's strokes each written one draws, judged in turn where it lies.

Nobody writes exactly on the model. So the strokes that have been matched predict where the
writer would put the rest: by Gaussian process regression, in which a shift and a scale hold for
the whole character, and a smaller shift for a neighbourhood.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._matching.stroke_distance import distance
from kanjipad_core._stroke_order.reports import DOT_SIZE, Link

Line = NDArray[np.float32]

# Standard deviations and distances are in sides of the square.
_SHIFT, _SCALE, _LOCAL_SHIFT, _NEIGHBOURHOOD, _NOISE = 0.05, 0.15, 0.04, 0.2, 0.03
# The rest are in units of stroke distance.
_OUT_OF_TURN_COST = 0.02
_BACKWARDS_COST = 0.03
_JOIN_COST = 0.06
_MISPLACED = 0.33
_SAME_SHAPE = 0.2
_MOST_JOINED = 3


class _Choice(NamedTuple):
    cost: float
    models: tuple[int, ...]
    backwards: bool


def links_in_place(
    strokes: Sequence[Line], model: Sequence[Line], trusted: int = 0
) -> tuple[float, list[Link]]:
    """With their total cost. Both lie in the unit square. So many first strokes count as right."""
    links, total = list[Link](), 0.0
    seen: list[tuple[Line, Line]] = []  # the ends of what was drawn: the model's, and the ink's
    for index, stroke in enumerate(strokes):
        if index < min(trusted, len(model)):
            total += distance(stroke, *_expected([model[index]], seen))[0]
            links.append(Link(index, index, (index,), False))
            seen.append((model[index][[0, -1]], stroke[[0, -1]]))
            continue
        left = sorted(set(range(len(model))).difference(link.model for link in links))
        expected = dict(zip(left, _expected([model[each] for each in left], seen), strict=True))
        best = min(_choices(stroke, expected), default=_Choice(np.inf, (), False))
        if links and links[-1].written == (index - 1,):
            last, whole = links[-1], np.concatenate([strokes[index - 1], stroke])
            (drawn,) = _expected([model[last.model]], seen[:-1])
            mended = distance(whole, drawn)[0]
            if mended + _JOIN_COST < min(best.cost, distance(strokes[index - 1], drawn)[0]):
                links[-1] = last._replace(written=(index - 1, index))
                seen[-1:] = [(model[last.model][[0, -1]], whole[[0, -1]])]
                continue
        total += min(best.cost, _MISPLACED)
        if best.cost < _MISPLACED:
            models = best.models[::-1] if best.backwards else best.models
            links += [
                Link(len(links) + at, each, (index,), best.backwards)
                for at, each in enumerate(models)
            ]
            ends = np.array([model[best.models[0]][0], model[best.models[-1]][-1]])
            seen.append((ends, stroke[[-1, 0] if best.backwards else [0, -1]]))
        elif left and _has_shape_of(stroke, expected[left[0]]):
            links.append(Link(len(links), left[0], (index,), False, is_misplaced=True))
    return total, links


def _choices(stroke: Line, expected: dict[int, Line]) -> Iterator[_Choice]:
    for first in expected:
        surcharge = 0.0 if first == min(expected) else _OUT_OF_TURN_COST
        for end in range(first + 1, first + _MOST_JOINED + 1):
            if end - 1 not in expected:
                break
            run = np.concatenate([expected[each] for each in range(first, end)])
            forward, backward = distance(stroke, run)
            cost = surcharge + _JOIN_COST * (end - first - 1)
            yield _Choice(cost + forward, tuple(range(first, end)), False)
            if np.ptp(stroke, axis=0).max() > DOT_SIZE:
                yield _Choice(cost + backward + _BACKWARDS_COST, tuple(range(first, end)), True)


def _has_shape_of(stroke: Line, other: Line) -> bool:
    centred = (line - (line.min(axis=0) + line.max(axis=0)) / 2 for line in (stroke, other))
    return distance(*centred)[0] < _SAME_SHAPE


def _expected(lines: Sequence[Line], seen: Sequence[tuple[Line, Line]]) -> list[Line]:
    if not (lines and seen):
        return list(lines)
    known, written = (np.concatenate(side) for side in zip(*seen, strict=True))
    points = np.concatenate(lines)
    moved = points.copy()
    for axis in range(2):
        between = _covariance(known, known, axis) + _NOISE**2 * np.eye(len(known))
        weights = np.linalg.solve(between, written[:, axis] - known[:, axis])
        moved[:, axis] += _covariance(points, known, axis) @ weights
    return np.split(moved, np.cumsum([len(line) for line in lines[:-1]]))


def _covariance(ones: Line, others: Line, axis: int) -> NDArray[np.float64]:
    squares = ((ones[:, None] - others) ** 2).sum(axis=2)
    near = _LOCAL_SHIFT**2 * np.exp(-squares / (2 * _NEIGHBOURHOOD**2))
    scaled = _SCALE**2 * np.outer(ones[:, axis] - 0.5, others[:, axis] - 0.5)
    return np.asarray(_SHIFT**2 + scaled + near, np.float64)
