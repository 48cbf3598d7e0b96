"""Strokes as a brush would leave them, painted by the core."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QTransform

from kanjipad._model.strokes import PAGE, WRITING_AREA, Stroke, to_ink
from kanjipad_core._arguments import Area
from kanjipad_core.painting import DEFAULT_MODE, _modes, _output, _placing


class BrushMarks:
    """What `strokes` look like. The more `finished` ink the page holds, the finer the brush."""

    def __init__(self, strokes: Sequence[Stroke], finished: Sequence[Stroke]) -> None:
        radius = _modes.brush_radius([_placed(stroke) for stroke in finished])
        self._tracks = _modes.tracks([_placed(stroke) for stroke in strokes], DEFAULT_MODE, radius)

    def _bounds(self, page: QTransform) -> QRect:
        if not self._tracks:
            return QRect()
        discs = np.concatenate(self._tracks) * PAGE
        places, radii = discs[:, :2], discs[:, 2:]
        low, high = (places - radii).min(axis=0).tolist(), (places + radii).max(axis=0).tolist()
        on_page = QRectF(QPointF(*low), QPointF(*high))
        return page.mapRect(on_page).toAlignedRect().adjusted(-1, -1, 1, 1)

    def paint(self, painter: QPainter, page: QTransform, colour: QColor, within: QRect) -> None:
        """`painter` must be untransformed. The marks are made at its device's own resolution."""
        ratio = painter.device().devicePixelRatioF()
        to_pixels = QTransform.fromScale(ratio, ratio)
        pixels = to_pixels.mapRect(QRectF(self._bounds(page) & within)).toAlignedRect()
        if pixels.isEmpty():
            return
        origin = page.dx() * ratio - pixels.left(), page.dy() * ratio - pixels.top()
        shape = pixels.height(), pixels.width()
        cover = _output.cover(self._tracks, page.m11() * PAGE * ratio, shape, origin)
        image = QImage(cover.data, shape[1], shape[0], shape[1], QImage.Format.Format_Indexed8)
        image.setColorTable(_fading(colour.rgb()))
        image.setDevicePixelRatio(ratio)
        painter.drawImage(QPointF(pixels.topLeft()) / ratio, image)


def pen_weight(strokes: Sequence[Stroke], width: float) -> float:
    """The weight at which the core's pen is `width` wide on the page."""
    radius = _modes.brush_radius([_placed(stroke) for stroke in strokes]) * _modes.PEN_SHARE
    return width / (2 * radius * PAGE)


@lru_cache(maxsize=4)
def _fading(rgb: int) -> list[int]:
    return [alpha << 24 | rgb & 0xFFFFFF for alpha in range(256)]


@lru_cache(maxsize=256)
def _placed(stroke: Stroke) -> _modes.Stroke:
    return _placing.placed(to_ink([stroke]), Area(*WRITING_AREA))[0][0]
