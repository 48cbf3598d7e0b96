"""The line that picks are added to."""

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QUndoCommand, QUndoStack
from PySide6.QtWidgets import QLineEdit

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboard import has_picture
from kanjipad._ui.fonts import japanese_font


class TextLine(QLineEdit):
    """The pad's own edits of it share one history with the ink."""

    rewritten = Signal()  # by one of those edits, or by undoing it

    def __init__(self, history: QUndoStack) -> None:
        super().__init__()
        self._history = history
        self.setObjectName("text")
        self.setAccessibleName(tr("Text"))
        self.setFont(japanese_font(20))
        self.setFixedHeight(34)
        self.setTextMargins(3, 0, 3, 0)
        self.setAcceptDrops(False)  # a dropped file is for the window to open

    def event(self, event: QEvent) -> bool:
        # Pasting a picture is for the window too.
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and event.matches(QKeySequence.StandardKey.Paste)
            and has_picture(QGuiApplication.clipboard().mimeData())
            and not QGuiApplication.clipboard().text()
        ):
            return False
        return super().event(event)

    def preceding(self) -> str:
        return self._around_selection()[0]

    def add(self, text: str) -> None:
        before, after = self._around_selection()
        self._rewrite(before + text, after)

    def delete_back(self) -> None:
        before, after = self._around_selection()
        self._rewrite(before if self.hasSelectedText() else before[:-1], after)

    def start_anew(self) -> None:
        self._rewrite("", "")

    def _rewrite(self, before: str, after: str) -> None:
        if before + after != self.text() or self.hasSelectedText():
            self._history.push(_Rewrite(self, before + after, len(_utf16(before)) // 2))

    def _around_selection(self) -> tuple[str, str]:
        # Qt counts UTF-16 units, and 𠮟 is two of them.
        start = self.selectionStart() if self.hasSelectedText() else self.cursorPosition()
        units, end = _utf16(self.text()), start + self.selectionLength()
        before, after = units[: 2 * start], units[2 * end :]
        return before.decode("utf-16-le", "ignore"), after.decode("utf-16-le", "ignore")


def _utf16(text: str) -> bytes:
    return text.encode("utf-16-le", "surrogatepass")


class _Rewrite(QUndoCommand):
    def __init__(self, line: TextLine, text: str, cursor: int) -> None:
        super().__init__()
        self._line = line
        self._old, self._new = (line.text(), line.cursorPosition()), (text, cursor)

    def redo(self) -> None:
        self._change(self._old[0], *self._new)

    def undo(self) -> None:
        self._change(self._new[0], *self._old)

    def _change(self, expected: str, text: str, cursor: int) -> None:
        # What the user has typed in the meantime is never thrown away.
        if self._line.text() == expected:
            self._line.setText(text)
            self._line.setCursorPosition(cursor)
            self._line.rewritten.emit()
