"""What the canvas shows instead of its own ink: the model, the user's strokes and their marks."""

from PySide6.QtCore import QLineF, QMarginsF, QObject, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF, QTransform
from PySide6.QtWidgets import QWidget

from kanjipad._model.ink.strokes import Stroke, Strokes
from kanjipad._model.study import feedback
from kanjipad._model.study.practice import Practice, Stage
from kanjipad._ui import colours
from kanjipad._ui.canvas.backdrop import Nib
from kanjipad._ui.canvas.view import View
from kanjipad._ui.fonts import small_font
from kanjipad._ui.painting import page_transform, paint_panel, paint_paper
from kanjipad._ui.widgets.stroke_animation import Playback

_MODEL_WIDTH = 44.0
_BADGE_RADIUS = 7.5


class PracticeSurface(QObject):
    """`ink_view` is the canvas's own, in which checked ink lies."""

    def __init__(self, canvas: QWidget, ink_view: View, practice: Practice) -> None:
        super().__init__(canvas)
        self._canvas, self._ink_view, self._practice = canvas, ink_view, practice
        self.playback = Playback(canvas)
        self.playback.finished.connect(practice.touch)
        practice.changed.connect(self._changed)

    def view(self) -> View:
        """The page alone, wherever the canvas's own view has scrolled to."""
        view = View()
        view.resize(QRectF(self._canvas.rect()))
        return view

    def paint(self, painter: QPainter, nib: Nib) -> None:
        practice, palette, area = (
            self._practice,
            self._canvas.palette(),
            QRectF(self._canvas.rect()),
        )
        is_check = practice.stage is Stage.CHECK
        page = self._ink_view.transform() if is_check else page_transform(area)
        paint_paper(painter, area, palette)
        if practice.stage is Stage.WATCH:
            self.playback.paint(painter, page, _MODEL_WIDTH)
            return
        model, count = practice.model, len(practice.strokes)
        if practice.stage is Stage.TRACE:
            Nib(_MODEL_WIDTH).paint(painter, model, page, colours.ink(palette, 0.12))
        if practice.shows_next_stroke:
            hint = colours.blend(colours.paper(palette), colours.accent(palette), 0.35)
            Nib(_MODEL_WIDTH).paint(painter, [model[count]], page, hint)
        nib.paint(painter, practice.around, page, colours.ink(palette, 0.25))
        strokes = (*practice.strokes, *(practice.miss[:1] if practice.miss else ()))
        wrong = {index for fault in practice.faults for index in fault.written}
        shades = [
            colours.warning(palette) if index in wrong else colours.ink(palette)
            for index in range(len(strokes))
        ]
        for stroke, shade in zip(strokes, shades, strict=True):
            nib.paint(painter, [stroke], page, shade)
        taken: list[QPointF] = []
        for index, (stroke, shade) in enumerate(zip(strokes, shades, strict=True)):
            if is_check:
                self._paint_badge(painter, _badge_place(stroke, page, taken), index + 1, shade)
        if practice.shows_next_stroke:
            start = _badge_place(model[count], page, taken)
            self._paint_badge(painter, start, count + 1, colours.accent(palette))
        self._paint_marks(painter, strokes, page)

    def _changed(self) -> None:
        if self._practice.stage is Stage.WATCH:
            self.playback.play(self._practice.model)
        else:
            self.playback.stop()
        self._canvas.update()

    def _paint_marks(self, painter: QPainter, strokes: Strokes, page: QTransform) -> None:
        """Each under its stroke's end, as far as there is room."""
        palette, taken = self._canvas.palette(), list[QRectF]()
        room = QRectF(self._canvas.rect()) - (QMarginsF() + 3)
        painter.setFont(small_font(12))
        for fault in self._practice.faults:
            if not fault.written:
                continue
            text, end = feedback.mark(fault), strokes[fault.written[0]][-1]
            box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 10, 19)
            box.moveCenter(page.map(QPointF(end.x, end.y)) + QPointF(0, box.height()))
            box.moveLeft(max(min(box.left(), room.right() - box.width()), room.left()))
            box.moveTop(max(min(box.top(), room.bottom() - box.height()), room.top()))
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                paint_panel(painter, box, colours.paper(palette), colours.warning(palette))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def _paint_badge(self, painter: QPainter, centre: QPointF, number: int, shade: QColor) -> None:
        corner, palette = QPointF(_BADGE_RADIUS, _BADGE_RADIUS), self._canvas.palette()
        disc = QRectF(centre - corner, centre + corner)
        painter.setFont(small_font(9))
        painter.setPen(QPen(shade, 1))
        painter.setBrush(colours.paper(palette))
        painter.drawEllipse(disc)
        painter.setPen(colours.ink(palette))
        painter.drawText(disc, Qt.AlignmentFlag.AlignCenter, str(number))


def _badge_place(stroke: Stroke, page: QTransform, taken: list[QPointF]) -> QPointF:
    """The stroke's start or, where that is `taken`, a little way along it. It is then taken too."""
    path = QPainterPath()
    path.addPolygon(page.map(QPolygonF([QPointF(point.x, point.y) for point in stroke])))
    start = page.map(QPointF(stroke[0].x, stroke[0].y))
    along = (path.pointAtPercent(path.percentAtLength(d)) for d in range(0, int(path.length()), 3))
    free = (p for p in along if all(QLineF(p, q).length() > 2 * _BADGE_RADIUS for q in taken))
    taken.append(next(free, start))
    return taken[-1]
