"""The paper, the picture and the finished strokes, painted once and kept."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QPen, QPixmap, QTransform
from PySide6.QtWidgets import QWidget

from kanjipad._common.translation import tr
from kanjipad._model.ink.drawing import Pixels, Sheet
from kanjipad._model.ink.strokes import BRUSH_REACH, Stroke, Strokes
from kanjipad._ui import colours
from kanjipad._ui.canvas.brush import paint_brush
from kanjipad._ui.canvas.view import View
from kanjipad._ui.fonts import small_font
from kanjipad._ui.painting import blank_pixmap, paint_paper, rect_of, trace_of

_TRACED_PICTURE_OPACITY = 0.2
_FADED_STRENGTH = 0.1
_MOST_FADED = 30  # More would be a grey blot.
_VEIL_OPACITY = 0.6  # over what lies outside the chosen part


class Nib(NamedTuple):
    width: float  # on the page
    is_brush: bool = False

    def paint(
        self, painter: QPainter, strokes: Sequence[Stroke], page: QTransform, colour: QColor
    ) -> None:
        if self.is_brush:
            paint_brush(painter, strokes, self.width, page, colour)
            return
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setTransform(page)
        for stroke in strokes:
            trace_of(stroke).paint(painter, colour, self.width)
        painter.restore()


class Backdrop:
    """A new stroke is added to what is there, so a pen-up costs the same on any length of line."""

    def __init__(self, canvas: QWidget, view: View) -> None:
        self._canvas, self._view = canvas, view
        self._pixmap = QPixmap()
        self._look: object = None
        self._strokes: Strokes = ()
        self._picture: Pixels | None = None

    def pixmap(
        self, sheet: Sheet, nib: Nib, faded: frozenset[Stroke], *, is_written_on: bool
    ) -> QPixmap:
        canvas, page, palette = self._canvas, self._view.transform(), self._canvas.palette()
        is_faded = is_written_on and sheet.picture is not None
        has_hint = sheet.is_blank and not is_written_on
        screen = canvas.size(), canvas.devicePixelRatioF(), palette.cacheKey()
        look = screen, page, nib, sheet.part, is_faded, has_hint, faded
        is_continued = sheet.strokes[: len(self._strokes)] == self._strokes
        if not (is_continued and look == self._look and sheet.picture is self._picture):
            self._look, self._picture, self._strokes = look, sheet.picture, ()
            self._pixmap = blank_pixmap(canvas.size(), canvas)
            with QPainter(self._pixmap) as painter:
                paint_paper(painter, QRectF(canvas.rect()), palette)
                if has_hint:
                    self._paint_hint(painter)
                if sheet.picture is not None:
                    self._paint_picture(painter, sheet, sheet.picture, is_faded=is_faded)
        if new := sheet.strokes[len(self._strokes) :]:
            near = page.inverted()[0].mapRect(QRectF(canvas.rect())) + (QMarginsF() + BRUSH_REACH)
            seen = [s for s in new if near.intersects(rect_of(s.box) + (QMarginsF() + 1))]
            with QPainter(self._pixmap) as painter:
                under = [stroke for stroke in seen if stroke in faded][-_MOST_FADED:]
                nib.paint(painter, under, page, colours.ink(palette, _FADED_STRENGTH))
                nib.paint(painter, [s for s in seen if s not in faded], page, colours.ink(palette))
        self._strokes = sheet.strokes
        return self._pixmap

    def _paint_hint(self, painter: QPainter) -> None:
        area = QRectF(self._canvas.rect())
        painter.setPen(colours.ink(self._canvas.palette(), 0.55))
        painter.setFont(small_font(14))
        upper_half = area.adjusted(0, 0, 0, -area.height() / 2 - 8)
        where = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
        painter.drawText(upper_half, where, tr("Write a character, a word or a sentence"))

    def _paint_picture(
        self, painter: QPainter, sheet: Sheet, picture: Pixels, *, is_faded: bool
    ) -> None:
        height, width, _ = picture.shape
        image = QImage(picture.data, width, height, 4 * width, QImage.Format.Format_RGBA8888)
        to_canvas = self._view.picture_transform(picture) * self._view.transform()
        area, palette = to_canvas.mapRect(QRectF(image.rect())), self._canvas.palette()
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.setOpacity(_TRACED_PICTURE_OPACITY if is_faded else 1)
        if picture[:, :, 3].min() < 255:
            painter.fillRect(area, Qt.GlobalColor.gray)  # it shows both black and white
        painter.drawImage(area, image)
        if sheet.part and not is_faded:
            part, outside = to_canvas.mapRect(rect_of(sheet.part)), QPainterPath()
            outside.addRect(area)
            outside.addRect(part)
            painter.setOpacity(_VEIL_OPACITY)
            painter.fillPath(outside, colours.paper(palette))
            painter.setPen(QPen(colours.accent(palette), 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(part)
