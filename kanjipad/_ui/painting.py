"""Painting strokes and the paper under them, in page coordinates."""

import math
from collections.abc import Iterable
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QPainter,
    QPainterPath,
    QPalette,
    QPen,
    QPixmap,
    QTransform,
)
from PySide6.QtWidgets import QWidget

from kanjipad._model.ink.strokes import PAGE, Box, Point, Stroke, fitted, pressure_of
from kanjipad._ui import colours
from kanjipad_core import Ink

_CORNER_RADIUS = 6.0
_OBLONG = 1.4  # Paper this much longer than wide is for a line, and gets one guide along it.
# How far from a point its corner is rounded. Sparse ink from a file keeps its sharp corners.
_SMOOTHING = 30.0
_WIDTH_STEPS = 24
_WEIGHTS = (0.3, 1.7)  # of the plain width, at no pressure and at full
_THUMBNAIL_INK_WIDTH = 36.0


class Trace:
    """A stroke as smooth curves, one for each run of equal width. It can grow point by point."""

    def __init__(self, points: Iterable[Point] = ()) -> None:
        self._runs: list[tuple[float, QPainterPath]] = []
        self._tip = QPointF()
        self._pressure = 0.0
        for point in points:
            self.add(point)

    def add(self, point: Point) -> None:
        place = QPointF(point.x, point.y)
        pressure = min(max(pressure_of(point), 0.0), 1.0)
        if not self._runs:
            self._tip, self._pressure = place, pressure
            self._runs.append((self._weight(), QPainterPath(place)))
            return
        step = place - self._tip
        length = math.hypot(step.x(), step.y())
        if not length:
            return
        # Pressure follows over a short distance, or sensor noise would show as beads.
        self._pressure += (pressure - self._pressure) * min(1.0, length / _SMOOTHING)
        weight, path = self._runs[-1]
        if self._weight() != weight:
            path = QPainterPath(path.currentPosition())
            self._runs.append((self._weight(), path))
        rounding = step * min(0.5, _SMOOTHING / length)
        path.quadTo(self._tip, self._tip + rounding)
        path.lineTo(place - rounding)
        self._tip = place

    def _weight(self) -> float:
        least, most = _WEIGHTS
        return least + (most - least) * round(self._pressure * _WIDTH_STEPS) / _WIDTH_STEPS

    def paint(self, painter: QPainter, colour: QColor, width: float) -> None:
        """`width` is that of ink at neutral pressure."""
        if not self._runs:
            return
        pen = QPen(colour, width, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
        for weight, path in self._runs:
            pen.setWidthF(width * weight)
            painter.strokePath(path, pen)
        painter.setPen(pen)
        end = self._runs[-1][1].currentPosition()
        if end == self._tip:
            painter.drawPoint(end)
        else:
            painter.drawLine(end, self._tip)


@lru_cache(maxsize=512)
def trace_of(stroke: Stroke) -> Trace:
    return Trace(stroke)


def rect_of(box: Box) -> QRectF:
    return QRectF(*box.as_area())


def box_from(rect: QRectF) -> Box:
    return Box(rect.left(), rect.top(), rect.right(), rect.bottom())


def page_transform(area: QRectF, zoom: float = 1.0) -> QTransform:
    """Maps the page to the largest square in the middle of `area`."""
    scale = zoom * max(min(area.width(), area.height()), 1.0) / PAGE
    corner = area.center() - QPointF(PAGE, PAGE) * scale / 2
    return QTransform(scale, 0, 0, scale, corner.x(), corner.y())


def blank_pixmap(size: QSize, widget: QWidget) -> QPixmap:
    """A transparent pixmap that is sharp on the screen that `widget` is on."""
    pixmap = QPixmap(size * widget.devicePixelRatioF())
    pixmap.setDevicePixelRatio(widget.devicePixelRatioF())
    pixmap.fill(Qt.GlobalColor.transparent)
    return pixmap


def paint_panel(
    painter: QPainter, area: QRectF, fill: QColor, border: QColor | QPen | Qt.PenStyle
) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(border)
    painter.setBrush(fill)
    painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), _CORNER_RADIUS, _CORNER_RADIUS)


def paint_paper(painter: QPainter, area: QRectF, palette: QPalette) -> None:
    """Paper over all of `area`, with guides through its middle."""
    paint_panel(painter, area, colours.paper(palette), colours.outline(palette))
    # Half-pixel places keep the lines one pixel wide.
    x, y = (math.floor(value) + 0.5 for value in area.center().toTuple())
    guide = QPen(colours.ink(palette, 0.13), 1)
    guide.setDashPattern([3, 5])
    painter.setPen(guide)
    if area.width() < _OBLONG * area.height():
        painter.drawLine(QLineF(x, area.top() + 3, x, area.bottom() - 3))
    if area.height() < _OBLONG * area.width():
        painter.drawLine(QLineF(area.left() + 3, y, area.right() - 3, y))


def thumbnail(ink: Ink, side: int, widget: QWidget) -> QPixmap:
    pixmap, palette = blank_pixmap(QSize(side, side), widget), widget.palette()
    area = QRectF(0, 0, side, side)
    with QPainter(pixmap) as painter:
        paint_paper(painter, area, palette)
        painter.setTransform(page_transform(area))
        for stroke in fitted(ink):
            Trace(stroke).paint(painter, colours.ink(palette), _THUMBNAIL_INK_WIDTH)
    return pixmap
