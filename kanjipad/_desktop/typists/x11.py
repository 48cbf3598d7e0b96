"""Typing on X11, with xdotool."""

from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.steps import Steps, run_program
from kanjipad._desktop.typists.typist import (
    Key,
    PastingTypist,
    Target,
    await_release,
    require_program,
)
from kanjipad._desktop.x11_connection import X11Connection

_KEY_DELAY_MS = 80  # A program must see each borrowed key before xdotool gives it back.


class X11Typist(PastingTypist):
    def __init__(self, clipboard: Clipboard) -> None:
        require_program("xdotool")
        super().__init__(clipboard)
        self._server = X11Connection()

    def target(self) -> Target:
        return Target(*self._server.focused())

    def close(self) -> None:
        self._server.close()

    def _press_paste(self) -> Steps[None]:
        return self._xdotool("key", "shift+Insert")

    def _press(self, key: Key) -> Steps[None]:
        return self._xdotool("key", key.value)

    def _press_keys(self, text: str) -> Steps[None]:
        for char in text:
            yield from self._xdotool("key", "--delay", str(_KEY_DELAY_MS), f"U{ord(char):04X}")

    def _xdotool(self, *arguments: str) -> Steps[None]:
        # Not --clearmodifiers, which also lifts the button of a stroke that has just begun.
        yield from await_release(self._server.is_modifier_held)
        yield from run_program(["xdotool", *arguments])
