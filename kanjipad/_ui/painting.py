"""Painting strokes and the paper under them, in page coordinates."""

import math
from collections.abc import Iterable
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QImage,
    QPainter,
    QPainterPath,
    QPalette,
    QPen,
    QPixmap,
    QTransform,
)
from PySide6.QtWidgets import QWidget

from kanjipad._model.drawing import Pixels
from kanjipad._model.strokes import PAGE, Point, Stroke, pressure_of
from kanjipad._ui import colours
from kanjipad_core.painting._modes import pressure_weight

_CORNER_RADIUS = 6.0
# Any closer to the edge of the paper, the edge of the page would only be clutter.
_NARROWEST_MARGIN = 20
# How far from a point its corner is rounded. Sparse ink from a file keeps its sharp corners.
_SMOOTHING = 30.0
_WIDTH_STEPS = 24
_PICTURE_SHARE = 0.9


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
        return pressure_weight(round(self._pressure * _WIDTH_STEPS) / _WIDTH_STEPS)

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


@lru_cache(maxsize=256)
def trace_of(stroke: Stroke) -> Trace:
    return Trace(stroke)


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


def paint_picture(painter: QPainter, picture: Pixels, page: QTransform, opacity: float) -> None:
    """In the middle of the page, on a grey that shows both black and white through clear pixels."""
    height, width, _ = picture.shape
    image = QImage(picture.data, width, height, 4 * width, QImage.Format.Format_RGBA8888)
    area = QRectF(QPointF(), QSizeF(width, height) * (_PICTURE_SHARE * PAGE / max(width, height)))
    area.moveCenter(QPointF(PAGE, PAGE) / 2)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.setOpacity(opacity)
    if picture[:, :, 3].min() < 255:
        painter.fillRect(page.mapRect(area), Qt.GlobalColor.gray)
    painter.drawImage(page.mapRect(area), image)
    painter.restore()


def paint_paper(painter: QPainter, area: QRectF, page: QTransform, palette: QPalette) -> None:
    """Paper over all of `area`, with a guide that shows where the page and its middle are."""
    paint_panel(painter, area, colours.paper(palette), colours.outline(palette))
    square = page.mapRect(QRectF(0, 0, PAGE, PAGE))
    # Half-pixel places keep the lines one pixel wide.
    left, middle, right, top, centre, bottom = (
        math.floor(value) + 0.5
        for start, side in ((square.left(), square.width()), (square.top(), square.height()))
        for value in (start, start + side / 2, start + side)
    )
    guide = QPen(colours.ink(palette, 0.13), 1)
    painter.setPen(guide)
    if left > area.left() + _NARROWEST_MARGIN:
        painter.drawLines([QLineF(x, top + 1, x, bottom - 2) for x in (left, right)])
    if top > area.top() + _NARROWEST_MARGIN:
        painter.drawLines([QLineF(left + 1, y, right - 2, y) for y in (top, bottom)])
    guide.setDashPattern([3, 5])
    painter.setPen(guide)
    painter.drawLine(QLineF(middle, top + 3, middle, bottom - 3))
    painter.drawLine(QLineF(left + 3, centre, right - 3, centre))
