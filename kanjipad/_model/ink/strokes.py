"""Strokes as the pad holds them: on a square page, whatever the size of the window."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import Ink

PAGE = 1000.0
# The pressure at which ink has its plain width. Pens that sense no pressure report it too.
NEUTRAL_PRESSURE = 0.5
BRUSH_REACH = 85.0  # how far the widest brush reaches from its line
FEWEST_LINE_STROKES = 8  # Fewer may be one flat character, such as 一.
_OPENED_LINE_HEIGHT = 0.25  # of the page
_LONGEST_OPENED_LINE = 150.0  # in its own heights


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def as_area(self) -> tuple[float, float, float, float]:
        return self.left, self.top, self.width, self.height

    def contains(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def is_much_like(self, other: "Box") -> bool:
        """Whether most of what the two take up is in both."""
        shared, both = self.within(other), self.union(other)
        return shared is not None and 2 * shared.width * shared.height > both.width * both.height

    def union(self, other: "Box") -> "Box":
        return Box(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def within(self, other: "Box") -> "Box | None":
        """The part that lies inside `other`, if any does."""
        part = Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))
        return part if part.width > 0 and part.height > 0 else None


PAGE_BOX = Box(0.0, 0.0, PAGE, PAGE)


class Point(NamedTuple):
    x: float
    y: float
    pressure: float | None = None
    time: float | None = None  # in milliseconds


class Stroke(tuple[Point, ...]):
    """Two are the same only if they are one object, so a correction can name its strokes.

    It keeps what is worked out from its points, so that a long line costs a pen-up little.
    """

    __eq__, __ne__, __hash__ = object.__eq__, object.__ne__, object.__hash__

    @cached_property
    def places(self) -> NDArray[np.float64]:
        return np.array([point[:2] for point in self], np.float64)

    @cached_property
    def box(self) -> Box:
        return Box(*self.places.min(axis=0).tolist(), *self.places.max(axis=0).tolist())


Strokes: TypeAlias = tuple[Stroke, ...]


def box_of(strokes: Iterable[Stroke]) -> Box:
    lefts, tops, rights, bottoms = zip(*(stroke.box for stroke in strokes), strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def to_ink(strokes: Sequence[Stroke]) -> Ink:
    points = [point for stroke in strokes for point in stroke]
    times = pressures = None
    if points and all(point.time is not None for point in points):
        start = points[0].time or 0.0
        times = [[(point.time or 0.0) - start for point in stroke] for stroke in strokes]
    if any(point.pressure is not None for point in points):
        pressures = [[pressure_of(point) for point in stroke] for stroke in strokes]
    return Ink([stroke.places for stroke in strokes], times=times, pressures=pressures)


def pressure_of(point: Point) -> float:
    return NEUTRAL_PRESSURE if point.pressure is None else point.pressure


def area_around(strokes: Sequence[Stroke]) -> tuple[float, float, float, float]:
    """The page, widened to take in any ink at or beyond its edges."""
    box = box_of(strokes)
    reached = Box(*(edge - BRUSH_REACH for edge in box[:2]), *(e + BRUSH_REACH for e in box[2:]))
    return reached.union(PAGE_BOX).as_area()


def from_ink(ink: Ink) -> Strokes:
    """Ink that was written on a page like ours stays as it is; any other is fitted to the page."""
    if not ink:
        return ()
    points = np.concatenate(list(ink))
    # Other programs' pages are much smaller, so their ink never reaches the middle of ours.
    on_page = points.min() >= 0 and PAGE / 2 < points.max() <= PAGE
    if on_page:
        return _placed(ink, list(ink))
    strokes = fitted(ink)
    box = box_of(strokes)
    thin, long = sorted((box.width, box.height))
    if len(strokes) < FEWEST_LINE_STROKES or thin >= _OPENED_LINE_HEIGHT * PAGE:
        return strokes
    # A line runs off the page, so that its characters are as large as written ones.
    return fitted(ink, _OPENED_LINE_HEIGHT * long / max(thin, long / _LONGEST_OPENED_LINE))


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
            Stroke(map(Point, line[:, 0].tolist(), line[:, 1].tolist(), pressures, times))
        )
    return tuple(strokes)


def touches(stroke: Stroke, start: Point, end: Point, radius: float) -> bool:
    """Whether a disc of `radius`, swept from `start` to `end`, meets the stroke."""
    left, top, right, bottom = stroke.box
    if (
        max(start.x, end.x) < left - radius
        or min(start.x, end.x) > right + radius
        or max(start.y, end.y) < top - radius
        or min(start.y, end.y) > bottom + radius
    ):
        return False
    line = np.array([complex(point.x, point.y) for point in (*stroke, stroke[-1])])
    origins, steps = line[:-1], np.diff(line)
    first, last = complex(start.x, start.y), complex(end.x, end.y)
    centres = np.linspace(first, last, int(2 * abs(last - first) / radius) + 2)
    offsets = centres[:, None] - origins
    along = (offsets * steps.conj()).real / np.maximum(np.abs(steps) ** 2, 1e-9)
    return bool((np.abs(offsets - along.clip(0, 1) * steps) <= radius).any())
