"""Strokes as the pad holds them: on a square page, whatever the size of the window."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import Ink

PAGE = 1000.0
WRITING_AREA = (0.0, 0.0, PAGE, PAGE)
# The pressure at which ink has its plain width. Pens that sense no pressure report it too.
NEUTRAL_PRESSURE = 0.5
BRUSH_REACH = 85.0  # how far the widest brush reaches from its line


class Point(NamedTuple):
    x: float
    y: float
    pressure: float | None = None
    time: float | None = None  # in milliseconds


Stroke: TypeAlias = tuple[Point, ...]
Strokes: TypeAlias = tuple[Stroke, ...]


def to_ink(strokes: Sequence[Stroke]) -> Ink:
    points = [point for stroke in strokes for point in stroke]
    times = pressures = None
    if points and all(point.time is not None for point in points):
        start = points[0].time or 0.0
        times = [[(point.time or 0.0) - start for point in stroke] for stroke in strokes]
    if any(point.pressure is not None for point in points):
        pressures = [[pressure_of(point) for point in stroke] for stroke in strokes]
    places = [[(point.x, point.y) for point in stroke] for stroke in strokes]
    return Ink(places, times=times, pressures=pressures)


def pressure_of(point: Point) -> float:
    return NEUTRAL_PRESSURE if point.pressure is None else point.pressure


def area_around(strokes: Sequence[Stroke]) -> tuple[float, float, float, float]:
    """The page, widened to take in any ink at or beyond its edges."""
    places = np.array([point[:2] for stroke in strokes for point in stroke])
    left, top = np.minimum(places.min(axis=0) - BRUSH_REACH, 0).tolist()
    right, bottom = np.maximum(places.max(axis=0) + BRUSH_REACH, PAGE).tolist()
    return left, top, right - left, bottom - top


def from_ink(ink: Ink) -> Strokes:
    """Ink that was written on a page like ours stays as it is; any other is fitted to the page."""
    if not ink:
        return ()
    points = np.concatenate(list(ink))
    # Other programs' pages are much smaller, so their ink never reaches the middle of ours.
    on_page = points.min() >= 0 and PAGE / 2 < points.max() <= PAGE
    return _placed(ink, list(ink)) if on_page else fitted(ink)


def fitted(ink: Ink, share: float = 0.8) -> Strokes:
    """The ink centred on the page, and scaled to span `share` of it."""
    if not ink:
        return ()
    # Halved first, so that the span of the largest finite coordinates is finite too.
    halves = np.concatenate(list(ink)) / 2
    low, high = halves.min(axis=0), halves.max(axis=0)
    span = float((high - low).max()) or 1.0
    centre = (low + high) / 2
    return _placed(ink, [((line / 2 - centre) / span * share + 0.5) * PAGE for line in ink])


def from_model(model: Ink) -> Strokes:
    """A template's ink, which lies in the unit square."""
    return _placed(model, [line * PAGE for line in model])


def _placed(ink: Ink, lines: list[NDArray[np.float64]]) -> Strokes:
    strokes = []
    for index, line in enumerate(lines):
        pressures, times = (
            channel[index].tolist() if channel else [None] * len(line)
            for channel in (ink.pressures, ink.times)
        )
        strokes.append(
            tuple(map(Point, line[:, 0].tolist(), line[:, 1].tolist(), pressures, times))
        )
    return tuple(strokes)


def touches(stroke: Stroke, start: Point, end: Point, radius: float) -> bool:
    """Whether a disc of `radius`, swept from `start` to `end`, meets the stroke."""
    line = np.array([complex(point.x, point.y) for point in (*stroke, stroke[-1])])
    origins, steps = line[:-1], np.diff(line)
    first, last = complex(start.x, start.y), complex(end.x, end.y)
    centres = np.linspace(first, last, int(2 * abs(last - first) / radius) + 2)
    offsets = centres[:, None] - origins
    along = (offsets * steps.conj()).real / np.maximum(np.abs(steps) ** 2, 1e-9)
    return bool((np.abs(offsets - along.clip(0, 1) * steps) <= radius).any())
