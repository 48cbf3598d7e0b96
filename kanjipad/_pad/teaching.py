"""Tying the ink on the canvas to a character that the user names."""

import re
import sys

from kanjipad._common.translation import tr
from kanjipad._model.learning import Learn, Learning, Lesson
from kanjipad._ui.dialogs.dialog import TextQuestion
from kanjipad._ui.window import PadWindow
from kanjipad_core import is_one_character


def named_character(answer: str) -> str | None:
    """The character itself, or its code point for one that the user has no way to type."""
    if match := re.fullmatch(r"[Uu]\+([0-9A-Fa-f]{4,6})", answer):
        number = int(match[1], 16)
        answer = chr(number) if number <= sys.maxunicode else ""
    return answer if is_one_character(answer) else None


def ask_and_teach(window: PadWindow, learning: Learning, suggestion: str) -> None:
    ink = window.drawing.ink()

    def teach(answer: str) -> None:
        if char := named_character(answer):
            window.history.push(Learn(learning, Lesson(char, ink)))
            window.status.say(tr("Learned {char}").format(char=char))

    if not learning.enabled:
        window.warn(tr("Learning is off. Switch on “Learn my handwriting” in the menu."))
        return
    question = tr("Which character is this? Type or paste it, or give its code point (U+5B57).")
    TextQuestion(
        window, tr("Teach this ink"), question, lambda answer: bool(named_character(answer))
    ).ask(suggestion, teach)
