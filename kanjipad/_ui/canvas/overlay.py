"""What is shown over the ink: which ink became which character, and the buttons for going on."""

from statistics import median

from PySide6.QtCore import QMarginsF, QObject, QPoint, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import QWidget

from kanjipad._model.ink.drawing import Sheet
from kanjipad._model.ink.strokes import Box, Stroke, Strokes
from kanjipad._model.offers.answer import Answer, Question
from kanjipad._ui import colours
from kanjipad._ui.canvas.character_labels import CharacterLabels
from kanjipad._ui.canvas.controls import Controls
from kanjipad._ui.canvas.view import View
from kanjipad._ui.painting import paint_panel, rect_of
from kanjipad._ui.widgets.buttons import FlatButton

_HIGHLIGHT_OPACITY = 0.12
_HIGHLIGHT_MARGIN = 5


class Overlay(QObject):
    """The pen passes through its buttons, so that they never spoil a stroke. A tap presses them."""

    def __init__(self, canvas: QWidget, view: View) -> None:
        super().__init__(canvas)
        self._canvas, self._view = canvas, view
        self.labels, self.controls = CharacterLabels(canvas), Controls(canvas)
        self.answer = Answer(Question(Sheet()))
        self.boxes: list[QRectF] = []  # of the characters, on the canvas
        self.character_size = 0.0  # on the page
        self.lit: FlatButton | None = None

    @property
    def is_line(self) -> bool:
        return len(self.answer.characters) > 1

    def on_page(self, read: Box) -> QRectF:
        box, picture = rect_of(read), self.answer.question.sheet.picture_to_read
        return box if picture is None else self._view.picture_transform(picture).mapRect(box)

    def lay_out(self, tool: str, *, is_hidden: bool = False) -> None:
        """`tool` names the button for the picture, if there is to be one."""
        answer, to_canvas = self.answer, self._view.transform()
        self.boxes = [to_canvas.mapRect(self.on_page(one.box)) for one in answer.characters]
        is_covered = is_hidden or not self._view.cover.isEmpty()
        count = len(self.boxes) if (self.is_line or answer.selected) and not is_covered else 0
        sizes = [max(one.box.width, one.box.height) for one in answer.characters]
        self.character_size = median(sizes or [0])
        self.labels.place(answer, self.boxes[:count])
        self.controls.show_only(set() if is_covered else {tool, *self._ways_to_scroll()})
        self._canvas.update()

    def button_at(self, place: QPoint) -> FlatButton | None:
        buttons = reversed(self._canvas.findChildren(FlatButton))
        return next((b for b in buttons if b.isVisible() and b.geometry().contains(place)), None)

    def point_at(self, place: QPoint | None) -> None:
        button = None if place is None else self.button_at(place)
        if button is not self.lit:
            for one in filter(None, (self.lit, button)):
                one.is_lit = one is button
            self.lit = button
            shapes = Qt.CursorShape
            self._canvas.setCursor(shapes.PointingHandCursor if button else shapes.CrossCursor)
            self._canvas.setToolTip(button.toolTip() if button else "")
            self._canvas.update()

    def paint(self, painter: QPainter) -> Strokes:
        """Returns the strokes that should stand out."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.labels.paint_brackets(painter)
        painter.setPen(QPen(colours.doubt(self._canvas.palette()), 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for missed in self.answer.left_out:
            painter.drawRect(
                self._view.transform().mapRect(self.on_page(missed)) + (QMarginsF() + 2)
            )
        tint = QColor(colours.accent(self._canvas.palette()))
        tint.setAlphaF(_HIGHLIGHT_OPACITY)
        marked: list[Stroke] = []
        lit = [index for index, label in enumerate(self.labels.shown) if label.is_lit]
        for index, (box, one) in enumerate(zip(self.boxes, self.answer.characters, strict=False)):
            if index == self.answer.question.selected or index in lit:
                paint_panel(
                    painter, box + (QMarginsF() + _HIGHLIGHT_MARGIN), tint, Qt.PenStyle.NoPen
                )
                marked += one.own
        return tuple(marked)

    def _ways_to_scroll(self) -> set[str]:
        is_down, canvas = self.answer.is_down, self._view.canvas
        if not self.is_line or self.answer.is_stacked:
            return set()
        back, on = self._view.scroll_range(is_down)
        last = self.boxes[-1]
        room = canvas.bottom() - last.bottom() if is_down else canvas.right() - last.right()
        is_full = room < median(max(box.size().toTuple()) for box in self.boxes)
        is_cut_off = on > 0 and (is_full or not self.answer.question.sheet.strokes)
        names = ("up", "down") if is_down else ("left", "right")
        return {
            name for name, is_open in zip(names, (back < 0, is_cut_off), strict=True) if is_open
        }
