"""Forgotten characters, written above or below their place in a row.

x runs along the rows, and lengths are in their thickness.
"""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.ink.cutting.rows import Rows

_APART = 0.8  # Ink this far from the rest of its row is another insertion.
_LONGEST = 2.6
_LEAST_INDENT = 0.12  # With less, a new row begins.
_FARTHEST = 0.8  # from an insertion's middle to its place
_WIDE_GAP = 0.25
_PLACES = 3
_MOST_INSERTIONS = 4
_MOST_WAYS = 4

Indices = NDArray[np.intp]


class _Place(NamedTuple):
    """The strokes `own` go into the row `host`, before its strokes whose middles lie beyond `x`."""

    cost: float
    distance: float
    indent: float
    own: Indices
    host: int
    x: float


def with_insertions(rows: Rows, boxes: NDArray[np.float32]) -> list[Rows]:
    """The likeliest ways to put short, late rows into their neighbours, which are cut there."""
    spans = boxes[:, ::2] / rows.thickness
    members = [np.flatnonzero(rows.numbers == row) for row in range(len(rows.middles))]
    choices = []
    for row, strokes in enumerate(members):
        hosts = [host for host in (row - 1, row + 1) if 0 <= host < len(members)]
        hosts.sort(key=lambda host: abs(rows.middles[host] - rows.middles[row]))
        for own in _short_clusters(strokes, spans):
            places = (sorted(_places(own, host, members[host], spans), key=_cost) for host in hosts)
            if nearest := next(filter(None, places), None):
                choices.append(nearest[:_PLACES])
    if not 0 < len(choices) <= _MOST_INSERTIONS:
        return []
    ways = sorted(product(*choices), key=lambda places: sum(map(_cost, places)))
    return [_renumbered(rows, boxes, places) for places in ways[:_MOST_WAYS]]


def _cost(place: _Place) -> float:
    return place.cost


def _short_clusters(strokes: Indices, spans: NDArray[np.float32]) -> list[Indices]:
    """None, unless the row has only short ones."""
    strokes = strokes[spans[strokes, 0].argsort()]
    gaps = spans[strokes[1:], 0] - np.maximum.accumulate(spans[strokes[:-1], 1])
    clusters = np.split(strokes, np.flatnonzero(gaps > _APART) + 1)
    return clusters if all(np.ptp(spans[each]) <= _LONGEST for each in clusters) else []


def _places(
    own: Indices, host: int, hosts: Indices, spans: NDArray[np.float32]
) -> Iterator[_Place]:
    left, middle = spans[own].min(), (spans[own].min() + spans[own].max()) / 2
    if (indent := float(left - spans[hosts].min())) < _LEAST_INDENT:
        return
    hosts = hosts[spans[hosts].sum(axis=1).argsort()]
    centres = spans[hosts].mean(axis=1)
    rights = np.maximum.accumulate(spans[hosts[:-1], 1])
    lefts = np.minimum.accumulate(spans[hosts[:0:-1], 0])[::-1]
    distances = np.abs((lefts + rights) / 2 - middle)
    for cut in np.flatnonzero((distances < _FARTHEST) & (hosts[1:] < own.min())).tolist():
        distance, gap = float(distances[cut]), min(float(lefts[cut] - rights[cut]), _WIDE_GAP)
        if gap > -_WIDE_GAP:
            yield _Place(distance - 3 * gap, distance, indent, own, host, float(centres[cut]))


def _renumbered(rows: Rows, boxes: NDArray[np.float32], places: tuple[_Place, ...]) -> Rows:
    """Each insertion, and each part of a row between them, is a row of its own."""
    xs = (boxes[:, ::2] / rows.thickness).mean(axis=1)
    hosts, middles = rows.numbers.copy(), rows.middles[rows.numbers]
    parts = np.zeros_like(hosts)
    for place in places:
        parts += 2 * ((rows.numbers == place.host) & (xs > place.x))
    for place in places:
        before = sum(other.host == place.host and other.x < place.x for other in places)
        hosts[place.own], parts[place.own] = place.host, 2 * before + 1
        levels = boxes[place.own, 1::2] - rows.slope * rows.thickness * xs[place.own, None]
        middles[place.own] = (levels.min() + levels.max()) / 2
    keys = hosts * (2 * len(places) + 1) + parts
    _, firsts, numbers = np.unique(keys, return_index=True, return_inverse=True)
    distances = tuple((place.distance, place.indent) for place in places)
    return rows._replace(numbers=numbers, middles=middles[firsts], insertions=distances)
