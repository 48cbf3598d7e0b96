"""Where picks go: the text line, the clipboard, standard output and the focused window."""

import os
import sys

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication

from kanjipad._common.translation import tr
from kanjipad._desktop import clipboard
from kanjipad._desktop.typist import BACKSPACE, RETURN, SPACE, Typist, UnavailableError
from kanjipad._ui.window import PadWindow


class Output(QObject):
    finished = Signal()  # no more picks are wanted

    def __init__(self, window: PadWindow, *, stdout: bool, once: bool) -> None:
        super().__init__(window)
        self._window, self._line = window, window.line
        self._stdout, self._once = stdout, once
        self._typist: Typist | None = None
        self._copied = ""
        self.has_picked = False
        self._line.rewritten.connect(self._line_rewritten)
        self._line.textEdited.connect(self._line_typed_in)
        self._line.returnPressed.connect(self.new_line)

    def pick(self, char: str) -> None:
        if self._once and self.has_picked:
            return
        self.has_picked = True
        self._line.add(char)
        if self._typist:
            self._window.status.say(tr("Typed {text}").format(text=char))
            self._typist.send(char)
        still_read = not self._stdout or _print(char)
        if self._once and self._typist:
            self._typist.idle.connect(self.finished)
        elif self._once or not still_read:
            self.finished.emit()

    def space(self) -> None:
        self._line.add(" ")
        self._press(SPACE)

    def backspace(self) -> None:
        self._line.delete_back()
        self._press(BACKSPACE)

    def new_line(self) -> None:
        self._line.start_anew()
        self._window.canvas.setFocus()
        self._press(RETURN)

    def _press(self, key: str) -> None:
        if self._typist:
            self._typist.send(key, is_key=True)

    def copy(self, text: str) -> None:
        if text:
            self._copied = text
            clipboard.copy(text)
            self._window.status.say(tr("Copied {text}").format(text=text))

    def copy_line(self) -> None:
        self.copy(self._line.text())

    def _line_rewritten(self) -> None:
        if not self._line.text():
            self._window.status.settle()
        elif not self._typist:
            self.copy_line()

    def _line_typed_in(self) -> None:
        # Keep the copy of the line current, but never replace something else, such as a cut.
        if self._copied and QGuiApplication.clipboard().text() == self._copied:
            self.copy_line()

    def type_into_focus(self, on: bool) -> bool:
        """Returns whether picks are typed from now on. If they cannot be, the user is told why."""
        if self._typist:
            self._typist.close()
            self._typist.deleteLater()
            self._typist = None
        if on:
            try:
                self._typist = Typist(self)
                self._typist.failed.connect(self._fall_back)
            except UnavailableError as reason:
                self._fall_back(str(reason))
        refuse_focus = self._typist is not None and clipboard.platform() == "xcb"
        self._window.set_flag(Qt.WindowType.WindowDoesNotAcceptFocus, refuse_focus)
        return self._typist is not None

    def _fall_back(self, reason: str) -> None:
        self.copy_line()
        self._window.warn(f"{reason} {tr('The text goes to the clipboard instead.')}")

    def close(self) -> None:
        if self._typist:
            self._typist.close()
        clipboard.outlive_process()


def _print(char: str) -> bool:
    """Print a pick in UTF-8, whatever the locale. False if nobody reads the output any more."""
    try:
        sys.stdout.buffer.write(f"{char}\n".encode())
        sys.stdout.buffer.flush()
    except OSError:
        # Python flushes once more on exit, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return False
    return True
