"""One movement of the pen from down to up, in page coordinates."""

import time

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QPolygonF

from kanjipad._model.ink.strokes import Point
from kanjipad._ui.canvas.view import View

_TAP_PIXELS = 6


class Gesture:
    def __init__(self, view: View) -> None:
        self._view = view
        self.points: list[Point] = []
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
        return True
