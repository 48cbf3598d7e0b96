"""What the ways of typing have in common."""

import shutil
from abc import ABC, abstractmethod
from enum import Enum

from PySide6.QtGui import QGuiApplication

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboards.contents import text_contents
from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.steps import DesktopError, Steps, UnavailableError, pause, wait_until

# Clipboard managers fetch a new copy at once, and some programs fetch twice for one paste.
_SETTLE_SECONDS = 0.06


class Key(Enum):
    """The values are X keysym names."""

    SPACE = "space"
    BACKSPACE = "BackSpace"
    RETURN = "Return"


class Typist(ABC):
    """Its steps raise DesktopError, or UnavailableError if typing is over."""

    refuses_focus = True  # whether the pad's window must
    asks_consent = False
    token = ""  # with which the desktop gives its consent again without asking

    def start(self) -> Steps[None]:
        yield from ()

    @abstractmethod
    def type_text(self, text: str) -> Steps[None]: ...

    @abstractmethod
    def press(self, key: Key) -> Steps[None]: ...

    def close(self) -> None:
        return


class PastingTypist(Typist):
    """Copies the text and presses Shift+Insert, which pastes in terminals too.

    Browsers drop or cut short some characters that are sent as keys, but everything takes a paste.
    The text counts as typed once a program has fetched it.
    """

    def __init__(self, clipboard: Clipboard) -> None:
        self._clipboard = clipboard

    def type_text(self, text: str) -> Steps[None]:
        yield from self._clipboard.hold(text_contents(text), count_reads=True)
        yield from self._let_copy_spread()
        yield from self._leave_focus()
        before = self._clipboard.reads()
        yield from self._press_paste()
        if not (yield from wait_until(lambda: before is None or self._clipboard.reads() != before)):
            raise DesktopError(tr("The other window did not take the text."))
        yield from pause(_SETTLE_SECONDS)

    def press(self, key: Key) -> Steps[None]:
        yield from self._leave_focus()
        yield from self._press(key)

    def _let_copy_spread(self) -> Steps[None]:
        yield from pause(_SETTLE_SECONDS)

    def _leave_focus(self) -> Steps[None]:
        yield from ()
        if QGuiApplication.focusWindow():
            raise no_other_window()

    @abstractmethod
    def _press_paste(self) -> Steps[None]: ...

    @abstractmethod
    def _press(self, key: Key) -> Steps[None]: ...


def no_other_window() -> DesktopError:
    return DesktopError(tr("No other window has the focus. Click where the text should go."))


def require_program(name: str) -> None:
    if not shutil.which(name):
        message = tr("Typing into other windows needs the program {name}.")
        raise UnavailableError(message.format(name=name))
