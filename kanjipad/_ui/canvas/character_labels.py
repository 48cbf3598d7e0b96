"""A label beside each character of a line, which says what it was read as."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QObject, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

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
        self.is_selected = self.is_outline = False
        self.bracket = QLineF()  # along its ink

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
        border = colours.accent(palette) if self.is_selected else colours.outline(palette)
        with QPainter(self) as painter:
            self.paint_face(painter, palette.window().color(), QPen(border, 1 + self.is_selected))
            painter.setPen(colours.ink(palette, 0.85))
            painter.setFont(japanese_font(round(self.height() * 0.7)))
            where = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
            painter.drawText(QRectF(self.rect()), where, self.text())


class CharacterLabels(QObject):
    """Above a row and left of a column, clear of the writing hand, if there is room for them."""

    chosen = Signal(int)

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._made: list[CharacterLabel] = []
        self.shown: list[CharacterLabel] = []

    def place(
        self, texts: Sequence[str], boxes: Sequence[QRectF], *, is_down: bool, is_picture: bool
    ) -> None:
        for index in range(len(self._made), len(texts)):
            self._made.append(CharacterLabel(self._canvas))
            self._made[-1].clicked.connect(lambda _=False, index=index: self.chosen.emit(index))
        for label in self._made[len(texts) :]:
            label.hide()
        self.shown = self._made[: len(texts)]
        spans = [mirrored(box) if is_down else box for box in boxes]
        rows = _rows(spans)
        canvas = QRectF(self._canvas.rect())
        canvas = mirrored(canvas) if is_down else canvas
        is_below = bool(spans) and _fits_only_below(spans, canvas)
        for row in rows:
            squares = _squares([spans[index] for index in row], canvas, is_below=is_below)
            for index, square in zip(row, squares, strict=True):
                self.shown[index].stand_at(square, spans[index], is_down=is_down)
        for label, text, box in zip(self.shown, texts, boxes, strict=True):
            # Labels would hide a picture's other rows, so its characters are the buttons.
            label.is_outline = is_picture and len(rows) > 1
            if label.is_outline:
                label.setGeometry(box.toRect())
            label.setText(text)
            label.setAccessibleName(text)
            label.show()

    def paint_brackets(self, painter: QPainter) -> None:
        pen = QPen(colours.ink(self._canvas.palette(), 0.22), 2, c=Qt.PenCapStyle.RoundCap)
        painter.setPen(pen)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for label in self.shown:
            if label.is_outline:
                painter.setPen(QPen(colours.accent(self._canvas.palette()), 0.5))
                painter.drawRect(label.geometry())
            else:
                painter.drawLine(label.bracket)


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
