"""Which characters the user's answer to Teach names."""

import re
import sys
from typing import NamedTuple

from kanjipad._common.translation import tr
from kanjipad._model.reference.by_reading import characters_read
from kanjipad_core import Ink, Recognizer, ordinary_form, split_characters, standard_form

_RANKED_BY_INK = 300


class Naming(NamedTuple):
    choices: list[str]
    refusal: str = ""  # why there is none


class Namer:
    """Finds what the user means by an answer, for ink that was read as `count` characters."""

    def __init__(self, ink: Ink, count: int, recognizer: Recognizer) -> None:
        self._count = count
        found = recognizer.recognize(ink, _RANKED_BY_INK)
        self._ranks = {candidate.char: rank for rank, candidate in enumerate(found)}

    def named(self, answer: str) -> Naming:
        """The answer itself, a code point's character, or those with it as their reading."""
        answer = answer.strip()
        if not answer:
            return Naming([])
        if re.fullmatch(r"([Uu]\+[0-9A-Fa-f]{4,6}\s*)+", answer):
            numbers = [int(digits, 16) for digits in re.findall(r"\+(\w+?)\s*(?=[Uu]|$)", answer)]
            if max(numbers) > sys.maxunicode:
                return Naming([], tr("No character has that code point."))
            answer = "".join(map(chr, numbers))
        given = [ordinary_form(char) for char in split_characters(answer)]
        if not given:
            return Naming([], tr("That does not show by itself. Give the character it belongs to."))
        read = characters_read(answer)
        # The dictionary has no readings for some forms that names use, such as 髙.
        read += [char for char in self._ranks if standard_form(char) in read]
        read.sort(key=lambda char: self._ranks.get(char, _RANKED_BY_INK))
        itself = ["".join(given)] if len(given) in (1, self._count) else []
        choices = itself + read if len(given) == 1 else read + itself
        if not choices:
            return Naming([], tr("That is several characters, and no character is read so."))
        return Naming(list(dict.fromkeys(choices)))
