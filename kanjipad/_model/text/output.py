"""Where picks go: the text line, the clipboard, standard output and the focused window."""

import os
import sys
from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, Signal

from kanjipad._common.translation import tr
from kanjipad._desktop.delivery import Delivery, Key
from kanjipad._model.lessons.learning import Lesson
from kanjipad._model.messages import Messages
from kanjipad._model.text.line import Text
from kanjipad._model.text.mirror import Mirror

_SHOWN_LENGTH = 14


class Output(QObject):
    """Says that text was copied or typed only once `delivery` has reported it."""

    finished = Signal()  # no more picks are wanted

    def __init__(
        self, text: Text, messages: Messages, delivery: Delivery, *, stdout: bool, once: bool
    ) -> None:
        super().__init__(text)
        self._text, self.messages, self._delivery = text, messages, delivery
        self._stdout, self._once = stdout, once
        self._mirror = Mirror(text, delivery)
        self._is_line_copied = False
        # What the last pick taught, to be told with its delivery.
        self._lessons: Sequence[Lesson] = ()
        self._has_taught = False
        self._has_picked = False
        self._failure = ""  # why the last copy did not arrive
        text.rewritten.connect(self._line_rewritten)
        text.typed_in.connect(self._line_typed_in)
        delivery.copied.connect(self._report_copy)
        delivery.typed.connect(lambda typed: self._report(tr("Typed {text}"), typed))
        delivery.picture_copied.connect(self._report_picture)
        delivery.not_copied.connect(self._copy_failed)
        delivery.not_typed.connect(self._fall_back)
        delivery.idle.connect(self._finish_if_done)

    @property
    def is_finished(self) -> bool:
        return self._once and self._has_picked

    def pick(self, text: str, lessons: Sequence[Lesson] = (), *, has_taught: bool = False) -> None:
        self._lessons, self._has_taught = lessons, has_taught
        with self._mirror.edit():
            self._text.add(text, lessons)
        self._has_picked = True
        if self._stdout and not _print(text):
            self.finished.emit()
        self._finish_if_done()

    def space(self) -> None:
        with self._mirror.edit():
            self._text.add(" ")

    def backspace(self) -> None:
        with self._mirror.edit(otherwise=Key.BACKSPACE):
            self._text.delete_back()

    def new_line(self) -> None:
        self._text.start_anew()
        self._mirror.press(Key.RETURN)

    def take_back(self, step: Callable[[], object], *, is_redo: bool) -> None:
        """Undo or redo an edit of the line, if the window that is typed into can follow."""
        if not self._mirror.take_back(step, is_redo=is_redo):
            self.messages.say(tr("That is in the other window now. Change it there."))

    def copy(self, text: str) -> None:
        """Nothing, or mere spaces, must not replace what the clipboard holds."""
        if text.strip():
            self._delivery.copy(text)

    def copy_line(self) -> None:
        self.copy(str(self._text))

    def copy_picture(self, kind: str, content: bytes) -> None:
        self._delivery.copy_picture(kind, content)

    def exit_status(self) -> int:
        """With `once`, it is a failure that there was no pick, or that it went nowhere."""
        if self._once and self._failure and not self._stdout:
            print(f"kanjipad: {self._failure}", file=sys.stderr)
            return 1
        return int(self._once and not self._has_picked)

    def _line_rewritten(self) -> None:
        if not str(self._text).strip():
            self.messages.say("")
        elif not self._delivery.is_typing:
            self.copy_line()

    def _line_typed_in(self) -> None:
        # Keep the copy of the line current, but never replace something else, such as a cut.
        if self._is_line_copied and self._delivery.holds_copy():
            self.copy_line()

    def _report_copy(self, text: str) -> None:
        self._is_line_copied, self._failure = True, ""
        self._report(tr("Copied {text}"), text)

    def _report(self, message: str, text: str) -> None:
        shown = text if len(text) <= _SHOWN_LENGTH else f"…{text[1 - _SHOWN_LENGTH :]}"
        has_taught = self._has_taught or any(one.is_learnt for one in self._lessons)
        note = tr("learnt") if has_taught else ""
        self._lessons, self._has_taught = (), False
        self.messages.say(" · ".join(filter(None, (message.format(text=shown), note))))

    def _report_picture(self, kind: str) -> None:
        self._is_line_copied = False
        self.messages.say(tr("Copied the writing as {format}").format(format=kind.upper()))

    def _copy_failed(self, reason: str) -> None:
        self._failure = reason
        self.messages.warn(reason)

    def _fall_back(self, reason: str) -> None:
        self.messages.warn(f"{reason} {tr('The text goes to the clipboard instead.')}")
        self.copy_line()

    def _finish_if_done(self) -> None:
        if self.is_finished and not self._delivery.busy:
            self.finished.emit()


def _print(text: str) -> bool:
    """Print a pick in UTF-8, whatever the locale. False if nobody reads the output any more."""
    try:
        sys.stdout.buffer.write(f"{text}\n".encode())
        sys.stdout.buffer.flush()
    except OSError:
        # Python flushes once more on exit, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return False
    return True
