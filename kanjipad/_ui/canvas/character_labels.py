"""A label beside each character of a line, which says what it was read as."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QObject, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from kanjipad._common.translation import tr
from kanjipad._model.offers.answer import Answer, Character
from kanjipad._model.reference.forms import as_drawn
from kanjipad._ui import colours
from kanjipad._ui.canvas.view import mirrored
from kanjipad._ui.fonts import japanese_font
from kanjipad._ui.widgets.buttons import FlatButton

_SIDES = (14, 24)  # the least and the most, in pixels
_GAP = 12  # from the ink, which leaves room for a voicing mark
_EDGE = 3


class CharacterLabel(FlatButton):
    def __init__(self, canvas: QWidget) -> None:
        super().__init__()
        self.lie_on(canvas)
        self.setObjectName("character")
        self.is_selected = self.is_doubtful = self.is_outline = False
        self.bracket = QLineF()  # along its ink

    def present(self, character: Character, *, is_selected: bool) -> None:
        text, self.is_doubtful = character.text, character.is_doubtful
        self.is_selected = is_selected
        self.setText(text)
        self.setAccessibleName(
            tr("{char}, doubtful").format(char=text) if self.is_doubtful else text
        )
        self.show()

    def stand_at(self, square: QRectF, span: QRectF, *, is_down: bool) -> None:
        """Both are given as in a row. `span` is around its ink."""
        line = QRectF(span.left() + 1, round(square.center().y()), span.width() - 2, 0)
        if is_down:
            square, line = mirrored(square), mirrored(line)
        self.setGeometry(square.toRect())
        self.bracket = QLineF(line.topLeft(), line.bottomRight())

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.is_outline:
            return
        palette = self.palette()
        fill, border = palette.window().color(), QPen(colours.outline(palette))
        if self.is_doubtful:
            fill, border = (
                colours.blend(fill, colours.doubt(palette), 0.25),
                QPen(colours.doubt(palette), 2),
            )
        if self.is_selected:
            border = QPen(colours.accent(palette), 2)
        with QPainter(self) as painter:
            self.paint_face(painter, fill, border)
            painter.setPen(colours.ink(palette, 0.85))
            painter.setFont(japanese_font(round(self.height() * 0.7)))
            where = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
            painter.drawText(QRectF(self.rect()), where, as_drawn(self.text()))


class CharacterLabels(QObject):
    """Above a row and left of a column, clear of the writing hand, if there is room for them."""

    chosen = Signal(int)

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._made: list[CharacterLabel] = []
        self.shown: list[CharacterLabel] = []

    def place(self, answer: Answer, boxes: Sequence[QRectF]) -> None:
        """For as many of its characters as there are `boxes`."""
        is_down, is_picture = answer.is_down, answer.question.sheet.picture_to_read is not None
        if answer.is_stacked:
            boxes = _along_top(len(boxes), answer.question.selected, self._canvas.width())
        for index in range(len(self._made), len(boxes)):
            self._made.append(CharacterLabel(self._canvas))
            self._made[-1].clicked.connect(lambda _=False, index=index: self.chosen.emit(index))
        for label in self._made[len(boxes) :]:
            label.hide()
        self.shown = self._made[: len(boxes)]
        spans = [mirrored(box) if is_down else box for box in boxes]
        rows = _rows(spans)
        canvas = QRectF(self._canvas.rect())
        canvas = mirrored(canvas) if is_down else canvas
        is_below = bool(spans) and _fits_only_below(spans, canvas)
        for row in rows:
            squares = _squares([spans[index] for index in row], canvas, is_below=is_below)
            for index, square in zip(row, squares, strict=True):
                self.shown[index].stand_at(square, spans[index], is_down=is_down)
        for index, (label, box) in enumerate(zip(self.shown, boxes, strict=True)):
            # Labels would hide a picture's other rows, so its characters are the buttons.
            label.is_outline = is_picture and len(rows) > 1
            if label.is_outline:
                label.setGeometry(box.toRect())
            label.present(answer.characters[index], is_selected=index == answer.question.selected)

    def paint_brackets(self, painter: QPainter) -> None:
        palette = self._canvas.palette()
        sure, doubtful = (
            QPen(colour, 2, c=Qt.PenCapStyle.RoundCap)
            for colour in (colours.ink(palette, 0.22), colours.doubt(palette))
        )
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for label in self.shown:
            if label.is_outline:
                painter.setPen(QPen(colours.accent(palette), 0.5))
                painter.drawRect(label.geometry())
            else:
                painter.setPen(doubtful if label.is_doubtful else sure)
                painter.drawLine(label.bracket)


def _along_top(count: int, selected: int | None, width: int) -> list[QRectF]:
    """In place of a stack's own boxes. The selected one shows, or else the last."""
    pitch = _SIDES[1] + 2
    shown = count if selected is None else min(selected + 2, count)
    left = min(_EDGE, width - _EDGE - shown * pitch)
    top = _EDGE + _SIDES[1] + _GAP
    return [QRectF(left + index * pitch, top, pitch, pitch) for index in range(count)]


def _fits_only_below(spans: Sequence[QRectF], canvas: QRectF) -> bool:
    above = min(span.top() for span in spans)
    below = canvas.bottom() - max(span.bottom() for span in spans)
    return above < _EDGE + _SIDES[1] <= below


def _squares(spans: Sequence[QRectF], canvas: QRectF, *, is_below: bool) -> list[QRectF]:
    """One for each character of a row. None overlaps another, or sticks out while its ink shows."""
    pitch = (spans[-1].right() - spans[0].left()) / len(spans)
    side = min(max(int(pitch) - 1, _SIDES[0]), _SIDES[1])
    if is_below:
        top = min(max(span.bottom() for span in spans) + _GAP, canvas.bottom() - _EDGE - side)
    else:
        top = max(min(span.top() for span in spans) - _GAP - side, _EDGE)
    lefts, free = [], -float("inf")
    for span in spans:
        if span.left() >= 0:
            free = max(free, _EDGE)
        lefts.append(max(span.center().x() - side / 2, free))
        free = lefts[-1] + side
    taken = float("inf")
    for index, span in reversed(list(enumerate(spans))):
        if span.right() <= canvas.right():
            taken = min(taken, canvas.right() - _EDGE)
        lefts[index] = taken = min(lefts[index], taken - side)
    return [QRectF(left, top, side, side) for left in lefts]


def _rows(spans: Sequence[QRectF]) -> list[range]:
    """A new row begins where a character lies well before the last."""
    starts = [
        index
        for index, (last, span) in enumerate(pairwise(spans), 1)
        if span.center().x() < last.left() - max(last.width(), span.width()) / 2
    ]
    return [range(*ends) for ends in pairwise([0, *starts, len(spans)]) if spans]
