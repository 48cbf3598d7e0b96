"""What the ways of typing have in common."""

import shutil
from abc import ABC, abstractmethod
from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from PySide6.QtGui import QGuiApplication

from kanjipad._common.log import log
from kanjipad._common.translation import tr
from kanjipad._desktop.clipboards.contents import text_contents
from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.steps import DesktopError, Steps, UnavailableError, pause, wait_until
from kanjipad._desktop.typists import programs

# Clipboard managers fetch a new copy at once, and some programs fetch twice for one paste.
_SETTLE_SECONDS = 0.06
_CLOSING_SECONDS = 1


class Key(Enum):
    """The values are X keysym names."""

    SPACE = "space"
    BACKSPACE = "BackSpace"
    RETURN = "Return"


class Target(NamedTuple):
    """The window that text would go to. Both are empty where the desktop does not tell."""

    window: int = 0
    program: str = ""


class Typist(ABC):
    """Its steps raise DesktopError, or UnavailableError if typing is over."""

    refuses_focus = True  # whether the pad's window must
    asks_consent = False
    token = ""  # with which the desktop gives its consent again without asking

    def start(self) -> Steps[None]:
        yield from ()

    def adapt(self, window: int) -> None:
        """The pad's window has its flags, and is about to be shown."""
        return

    def target(self) -> Target:
        return Target()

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
        program = self.target().program
        if programs.needs_keys(program):
            log.info("Typing: as keys, because a paste would replace the cell in %r", program)
            yield from self._leave_focus()
            yield from self._press_keys(text)
            return
        selects = programs.may_paste_primary(program)
        log.info("Typing: a paste into %r; the primary selection too: %s", program, selects)
        yield from self._clipboard.borrow(text_contents(text), selects=selects)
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
        """A list or a dialog of the pad's that has just closed has the focus a moment longer."""
        if not (yield from wait_until(lambda: not QGuiApplication.focusWindow(), _CLOSING_SECONDS)):
            raise no_other_window()

    def _press_keys(self, text: str) -> Steps[None]:
        """Needed only where the `target` is known."""
        raise NotImplementedError

    @abstractmethod
    def _press_paste(self) -> Steps[None]: ...

    @abstractmethod
    def _press(self, key: Key) -> Steps[None]: ...


def await_release(is_modifier_held: Callable[[], bool]) -> Steps[None]:
    """With Ctrl or Alt down, a key would be a command."""
    if not (yield from wait_until(lambda: not is_modifier_held())):
        raise DesktopError(tr("Nothing is typed while Shift, Ctrl or Alt is held."))


def no_other_window() -> DesktopError:
    return DesktopError(tr("No other window has the focus. Click where the text should go."))


def require_program(name: str) -> None:
    if not shutil.which(name):
        message = tr("Typing into other windows needs the program {name}.")
        raise UnavailableError(message.format(name=name))
