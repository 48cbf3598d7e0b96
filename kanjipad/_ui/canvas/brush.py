"""Strokes as a brush would leave them, painted by the core."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import QMarginsF, QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QTransform

from kanjipad._model.ink.strokes import BRUSH_REACH, PAGE_BOX, Stroke, Strokes, box_of, to_ink
from kanjipad._ui.painting import box_from, rect_of
from kanjipad_core import Painting


@lru_cache(maxsize=2)
def brush_width(character: Strokes) -> float:
    """The more ink a character has, the finer the brush."""
    return Painting(to_ink(character), area=PAGE_BOX.as_area()).stroke_width


def paint_brush(
    painter: QPainter, strokes: Sequence[Stroke], width: float, page: QTransform, colour: QColor
) -> None:
    """`painter` must be untransformed. The marks are made at its device's own resolution."""
    if not strokes:
        return
    ratio = painter.device().devicePixelRatioF()
    to_pixels = QTransform.fromScale(ratio, ratio)
    reached = page.mapRect(rect_of(box_of(strokes)) + (QMarginsF() + BRUSH_REACH))
    pixels = to_pixels.mapRect(reached & QRectF(painter.window())).toAlignedRect()
    if pixels.isEmpty():
        return
    crop = (page * to_pixels).inverted()[0].mapRect(QRectF(pixels))
    painting = Painting(to_ink(strokes), area=PAGE_BOX.as_area(), stroke_width=width)
    greys = painting.pixels(max(pixels.width(), pixels.height()), crop=box_from(crop).as_area())
    rows, columns = greys.shape
    image = QImage(greys.data, columns, rows, columns, QImage.Format.Format_Indexed8)
    image.setColorTable(_fading(colour.rgb()))
    image.setDevicePixelRatio(ratio)
    painter.drawImage(QPointF(pixels.topLeft()) / ratio, image)


@lru_cache(maxsize=4)
def _fading(rgb: int) -> list[int]:
    return [(255 - grey) << 24 | rgb & 0xFFFFFF for grey in range(256)]
