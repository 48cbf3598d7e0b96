"""Typing on X11, with xdotool."""

from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.steps import Steps, run_program
from kanjipad._desktop.typists.typist import Key, PastingTypist, require_program

_PRESS = ["xdotool", "key", "--clearmodifiers"]


class X11Typist(PastingTypist):
    def __init__(self, clipboard: Clipboard) -> None:
        require_program("xdotool")
        super().__init__(clipboard)

    def _press_paste(self) -> Steps[None]:
        return run_program([*_PRESS, "shift+Insert"])

    def _press(self, key: Key) -> Steps[None]:
        return run_program([*_PRESS, key.value])
