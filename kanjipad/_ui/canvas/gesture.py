"""One movement of the pen from down to up, in page coordinates."""

import time
from enum import Enum, auto

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QPolygonF

from kanjipad._model.ink.strokes import Point, Strokes, touches
from kanjipad._ui.canvas.view import View
from kanjipad._ui.painting import Trace

_ERASER_RADIUS = 28.0
_TAP_PIXELS = 6


class Purpose(Enum):
    WRITE = auto()
    ERASE = auto()
    CHOOSE_PART = auto()


class Gesture:
    def __init__(self, purpose: Purpose, view: View, strokes: Strokes) -> None:
        self.purpose, self._view, self._strokes = purpose, view, strokes
        self.points: list[Point] = []
        self.trace = Trace()
        self.erased: set[int] = set()
        self.on_canvas = QRectF()  # around all its points
        self._is_outside = False

    @property
    def is_tap(self) -> bool:
        return max(self.on_canvas.size().toTuple()) <= _TAP_PIXELS

    def tail(self) -> QRectF:
        return QPolygonF([QPointF(point.x, point.y) for point in self.points[-3:]]).boundingRect()

    def extend(self, place: QPointF, pressure: float | None) -> bool:
        """`place` is on the canvas. Returns whether it adds a point."""
        width, height = self._view.canvas.size().toTuple()
        inside = QPointF(min(max(place.x(), 0), width), min(max(place.y(), 0), height))
        was_outside, self._is_outside = self._is_outside, inside != place
        if was_outside and self._is_outside:
            return False  # the stroke waits at the edge until the pen returns or lifts
        spot = self._view.transform().inverted()[0].map(inside)
        last = self.points[-1] if self.points else None
        if pressure is None and last:
            pressure = last.pressure
        now = round(time.monotonic() * 1000)
        point = Point(round(spot.x(), 1), round(spot.y(), 1), pressure, now)
        if last and (last.x, last.y) == (point.x, point.y):
            return False
        self.points.append(point)
        self.on_canvas |= QRectF(inside, QSizeF(0.01, 0.01))
        if self.purpose is Purpose.WRITE:
            self.trace.add(point)
        elif self.purpose is Purpose.ERASE:
            self.erased.update(
                index
                for index, stroke in enumerate(self._strokes)
                if touches(stroke, last or point, point, _ERASER_RADIUS)
            )
        return True
