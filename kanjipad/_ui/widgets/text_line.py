"""Shows the model's text, and reports what is typed in it."""

from itertools import pairwise

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QLineEdit, QMenu

from kanjipad._common.translation import tr
from kanjipad._model.reference.forms import SEQUENCE, as_drawn
from kanjipad._model.text.line import Text
from kanjipad._ui import colours
from kanjipad._ui.fonts import japanese_font

_SIDE = 20
_LONGEST = 2**30  # or Qt cuts the text at 32,767 units


class TextLine(QLineEdit):
    """It keeps its caret and selection without the focus, because that is where a pick goes."""

    attended = Signal()  # `pointed_at` has changed
    paste_requested = Signal()
    menu_opening = Signal(QMenu)

    def __init__(self, text: Text) -> None:
        super().__init__()
        self._model = text
        self._is_showing = False
        self.pointed_at: int | None = None  # the index of a code point
        self.setObjectName("text")
        self.setAccessibleName(tr("Text"))
        self.setFont(japanese_font(_SIDE))
        self.setFixedHeight(34)
        self.setMaxLength(_LONGEST)
        self.setTextMargins(3, 0, 3, 0)
        self.setAcceptDrops(False)  # a dropped file is for the window to open
        text.changed.connect(self._show)
        for signal in (self.textChanged, self.cursorPositionChanged, self.selectionChanged):
            signal.connect(self._report)

    def event(self, event: QEvent) -> bool:
        # Qt would wait for the clipboard's owner, so pasting is for the window too.
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and event.matches(QKeySequence.StandardKey.Paste)
        ):
            return False
        if event.type() == QEvent.Type.Leave:
            self.point_at(None)
        return super().event(event)

    def point_at(self, place: QPoint | None) -> None:
        index = None
        if place is not None:
            # Qt finds the nearest gap, and half a character to the left that is the one before it.
            before, after = (self.cursorPositionAt(place + QPoint(x, 0)) for x in (-_SIDE // 2, 0))
            index = self._code_points(min(before, after))
        if index != self.pointed_at:
            self.pointed_at = index
            self.attended.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.point_at(None if event.buttons() else event.position().toPoint())
        super().mouseMoveEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.point_at(None)
        super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)  # Qt's own would wait for the clipboard's owner too.
        may_cut = self.hasSelectedText() and not self.isReadOnly()
        menu.addAction(tr("Cut"), self.cut).setEnabled(may_cut)
        menu.addAction(tr("Copy"), self.copy).setEnabled(self.hasSelectedText())
        menu.addAction(tr("Paste"), self.paste_requested.emit).setEnabled(not self.isReadOnly())
        menu.addAction(tr("Select all"), self.selectAll)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.menu_opening.emit(menu)
        menu.popup(event.globalPos())

    def focusInEvent(self, event: QFocusEvent) -> None:
        # For this reason, Qt neither selects everything nor drops the selection.
        super().focusInEvent(QFocusEvent(event.type(), Qt.FocusReason.ActiveWindowFocusReason))

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(QFocusEvent(event.type(), Qt.FocusReason.ActiveWindowFocusReason))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if SEQUENCE.search(self.text()):
            self._paint_variants()
        if not (self.hasFocus() or self.hasSelectedText()):
            caret = QRect(self.cursorRect().center().x() + 1, 0, 1, _SIDE + 2)
            caret.moveTop((self.height() - caret.height()) // 2)
            with QPainter(self) as painter:
                painter.fillRect(caret, colours.muted(self.palette()))

    def _paint_variants(self) -> None:
        """Over the usual forms, which Qt draws whatever the selector."""
        text, palette, middle = self.text(), self.palette(), self.height() // 2
        _, first, last = self._state()
        gaps = [self.cursorPositionAt(QPoint(x, middle)) for x in range(self.width())]
        with QPainter(self) as painter:
            painter.setClipRect(self.rect().adjusted(4, 0, -4, 0))
            # The nearest gap changes in the middle of a character.
            for x, (before, after) in enumerate(pairwise(gaps), 1):
                if before != after and (found := SEQUENCE.match(text, self._code_points(before))):
                    box = QRect(x - _SIDE // 2 + 1, middle - _SIDE // 2 - 1, _SIDE - 1, _SIDE + 3)
                    is_selected = first <= found.start() < last
                    painter.fillRect(box, palette.highlight() if is_selected else palette.base())
                    painter.setPen(
                        (palette.highlightedText() if is_selected else palette.text()).color()
                    )
                    where = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
                    painter.drawText(box, where, as_drawn(found[0]))

    def _state(self) -> tuple[str, int, int]:
        start = self.selectionStart() if self.hasSelectedText() else self.cursorPosition()
        end = start + self.selectionLength()
        return self.text(), self._code_points(start), self._code_points(end)

    def _code_points(self, units: int) -> int:
        # Qt counts UTF-16 units, and 𠮟 is two of them.
        return len(_utf16(self.text())[: 2 * units].decode("utf-16-le", "ignore"))

    def _report(self) -> None:
        if not (self._is_showing or self.isReadOnly()):
            self._model.edit(*self._state())

    def _show(self) -> None:
        text, start, end, _ = self._model.line
        if (text, start, end) != self._state():
            self._is_showing = True
            self.setText(text)
            first, last = (len(_utf16(text[:place])) // 2 for place in (start, end))
            self.setCursorPosition(first)
            if last > first:
                self.setSelection(first, last - first)
            self._is_showing = False


def _utf16(text: str) -> bytes:
    return text.encode("utf-16-le", "surrogatepass")
