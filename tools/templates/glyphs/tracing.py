"""Strokes from a printed skeleton alone, for the parts that no known shape explains."""

from itertools import combinations, pairwise, permutations

import numpy as np

from kanjipad_core._kernels import geometry
from tools.templates.glyphs.skeleton import Points, unit
from tools.templates.shape import Polyline

_MEETING = 0.04
_STRAIGHT_ON = 0.8  # cosines
_SHARP = 0.55
_HOOK = 0.13
_SPECK = 0.04


def traced(points: Points) -> list[Polyline]:
    """Written downward or to the right, from the top, with the corner of 口 as one stroke."""
    gaps = np.hypot(*np.diff(points.places, axis=0).T) > _MEETING
    runs = np.split(points.places, np.flatnonzero(gaps | (np.diff(points.lines) != 0)) + 1)
    lines = [leg for run in runs if len(run) > 1 for leg in _legs(run)]
    while _join_straight_on(lines):
        pass
    lines = [_forward(line) for line in lines]
    while _join_at_corner(lines):
        pass
    kept = [line for line in lines if _length(line) > _SPECK]
    return sorted(kept, key=lambda line: line[:, 1].min() + 0.3 * line[0, 0] + 0.1 * line[-1, 1])


def _length(line: Polyline) -> float:
    return geometry.length_of(np.ascontiguousarray(line, np.float32))


def _legs(run: Polyline) -> list[Polyline]:
    bends = geometry.bends(run.astype(np.float32), 0.015)
    headings = unit(np.diff(run[bends], axis=0))
    is_sharp = (headings[1:] * headings[:-1]).sum(axis=1) < _SHARP
    corners = [0, *np.array(bends[1:-1], int)[is_sharp], len(run) - 1]
    return [run[start : end + 1] for start, end in pairwise(corners)]


def _last_heading(line: Polyline) -> Polyline:
    return unit(line[-1] - line[max(len(line) - 4, 0)])


def _join_straight_on(lines: list[Polyline]) -> bool:
    ends = [(index, way) for index, line in enumerate(lines) for way in (line, line[::-1])]
    headings = [_last_heading(way) for _, way in ends]
    best, pair = _STRAIGHT_ON, None
    for a, b in combinations(range(len(ends)), 2):
        meet = ends[a][0] != ends[b][0] and _meet(ends[a][1][-1], ends[b][1][-1])
        if meet and (cosine := -float(headings[a] @ headings[b])) > best:
            best, pair = cosine, (ends[a], ends[b])
    if pair:
        (first, one), (second, other) = pair
        lines[first] = np.vstack([one, other[::-1]])
        del lines[second]
    return pair is not None


def _meet(a: Polyline, b: Polyline) -> bool:
    return bool(abs(a[0] - b[0]) < _MEETING and abs(a[1] - b[1]) < _MEETING)


def _is_level(line: Polyline) -> bool:
    across, down = np.abs(line[-1] - line[0])
    return bool(down < 0.4 * across)


def _forward(line: Polyline) -> Polyline:
    axis = 0 if _is_level(line) else 1
    return line if line[-1, axis] >= line[0, axis] else line[::-1]


def _join_at_corner(lines: list[Polyline]) -> bool:
    for first, second in permutations(range(len(lines)), 2):
        one, other = lines[first], lines[second]
        is_hook = _length(other) < min(_HOOK, _length(one) / 2)
        if is_hook and _meet(one[-1], other[-1]):
            other = other[::-1]
        if _meet(one[-1], other[0]) and (is_hook or (_is_level(one) and not _is_level(other))):
            lines[first] = np.vstack([one, other])
            del lines[second]
            return True
    return False
