"""What tells a scribble from writing: it swings to and fro evenly, over ink."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels import geometry

Line: TypeAlias = NDArray[np.float32]

_LEAST_WINDING = 2.6  # length over extent
_FEWEST_SWINGS = 4
_POINTS = 160
_INK_POINTS = 12
_ANGLES = np.arange(24) * np.pi / 12
_DIRECTIONS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)], np.float32)
_AXES = len(_ANGLES) // 2
_WIDE, _NARROW = 0.45, 0.18  # swings, as shares of the stroke's reach along their axis
_LEAST_REACH = 0.15  # of the longest one. Along a thinner axis, tremor would pass for swings.
_MARGIN = 0.06  # around the hull, as a share of the longest reach
_SURROUNDINGS = 0.4  # the same


class Cover(NamedTuple):
    """For each earlier stroke: its length, and the share of it in the scribble's hull."""

    lengths: NDArray[np.float64]
    shares: NDArray[np.float64]

    def share(self, strokes: Iterable[int]) -> float:
        own = list(strokes)
        return float(np.average(self.shares[own], weights=self.lengths[own]))


class Measured(NamedTuple):
    measures: NDArray[np.float32]
    cover: Cover


def is_winding(line: Line) -> bool:
    """Few strokes of writing are, so the rest need no closer look."""
    return geometry.length_of(line) > _LEAST_WINDING * float(np.ptp(line, axis=0).max()) > 0


def measured(strokes: Sequence[Line]) -> Measured | None:
    """Of the last stroke over the others. None if it hardly swings, or lies on no ink."""
    *earlier, last = strokes
    if not is_winding(last):
        return None
    low, extent = last.min(axis=0), np.ptp(last, axis=0).max()
    line = geometry.resample((last - low) / extent, _POINTS)
    shape = _shape(line, geometry.length_of(last) / float(extent))
    if shape is None:
        return None
    along = line @ _DIRECTIONS
    reach = float(np.ptp(along, axis=0).max())
    ink = np.array([geometry.resample(stroke, _INK_POINTS) for stroke in earlier], np.float64)
    beyond = ((ink - low) / extent @ _DIRECTIONS - along.max(axis=0)).max(axis=2) / reach
    lengths = np.array([*map(geometry.length_of, earlier)]) / extent / reach + _MARGIN
    shares, near = ((beyond < margin).mean(axis=1) for margin in (_MARGIN, _SURROUNDINGS))
    if not (covered := float(lengths @ shares)):
        return None
    context = [np.log1p(covered), covered / (lengths @ near), lengths @ shares**2 / covered]
    return Measured(np.array([*shape, *context, shares.max()], np.float32), Cover(lengths, shares))


def _shape(line: Line, winding: float) -> list[float] | None:
    along = line @ _DIRECTIONS[:, :_AXES]
    reaches = np.maximum(np.ptp(along, axis=0), _LEAST_REACH)
    along /= reaches
    wide = [len(_turns(values, _WIDE)) - 1 for values in along.T]
    travel = np.abs(np.diff(along, axis=0)).sum(axis=0)
    axis = int(np.argmax(travel + wide))
    across = (axis + _AXES // 2) % _AXES
    turns = _turns(along[:, axis], _NARROW)
    if len(turns) <= _FEWEST_SWINGS:
        return None
    steps = np.diff(line[:, 0] + 1j * line[:, 1])
    headings = steps / np.maximum(np.abs(steps), 1e-9)
    bends = np.angle(headings[1:] * headings[:-1].conj())
    legs, swings = np.diff(turns), np.abs(np.diff(along[turns, axis]))
    chords = np.array([steps[start:end].sum() for start, end in pairwise(turns)])
    straightness = np.abs(chords) / (legs * np.abs(steps).max())
    advances = np.diff([along[start:end, across].mean() for start, end in pairwise(turns)])
    # Every second leg goes the same way.
    swerves = np.abs(np.angle(chords[2:] * chords[:-2].conj()))
    lags = range(max(_POINTS // len(legs), 2), min(3 * _POINTS // len(legs), 2 * _POINTS // 3))
    likeness = max((headings[lag:] * headings[:-lag].conj()).real.mean() for lag in lags)
    counts = (winding, wide[axis], len(legs), wide[across], travel[axis], travel[across])
    return [
        *np.log1p(counts),
        np.log1p(len(_turns(along[:, across], _NARROW))),
        *_summary(swings),
        *_summary(legs / legs.mean()),
        *_summary(straightness),
        *_summary(swerves),
        *_summary(advances * np.sign(advances.sum()) * len(advances)),
        abs(advances.sum()) / (np.abs(advances).sum() + 1e-6),
        likeness,
        abs(bends.sum()) / len(legs),
        np.abs(bends).sum() / len(legs),
        turns[0] / _POINTS,
        1 - turns[-1] / _POINTS,
        np.log(reaches[axis] / reaches[across]),
        np.cos(2 * _ANGLES[axis]),
        np.sin(2 * _ANGLES[axis]),
    ]


def _summary(values: NDArray[np.floating]) -> list[float]:
    return [float(each) for each in (values.mean(), values.std(), values.min(), values.max())]


def _turns(values: NDArray[np.float32], least: float) -> list[int]:
    """The places of alternating extremes that are at least `least` apart."""
    turns: list[int] = []
    listed, lowest, highest, way = values.tolist(), 0, 0, 0
    for place, value in enumerate(listed):
        lowest = place if value < listed[lowest] else lowest
        highest = place if value > listed[highest] else highest
        if way <= 0 and value - listed[lowest] >= least:
            turns.append(lowest)
            way, highest = 1, place
        elif way >= 0 and listed[highest] - value >= least:
            turns.append(highest)
            way, lowest = -1, place
    return [*turns, highest if way > 0 else lowest]
