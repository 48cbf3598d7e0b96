"""When a pick may teach, and which characters the user's answer to Teach names."""

import re
import sys
from typing import NamedTuple

from kanjipad._common.translation import tr
from kanjipad._model.answer import Answer, Offer
from kanjipad._model.by_reading import characters_read
from kanjipad._model.learning import Lesson
from kanjipad._model.strokes import to_ink
from kanjipad_core import (
    Ink,
    Recognizer,
    lookalikes,
    ordinary_form,
    split_characters,
    standard_form,
)

# In the default engine's log odds. A reading is sure if it leads the pick, and its score and that
# lead together are high: neat ink needs less of a lead than rough ink.
_LEAST_LEAD = 2.0
_SURE_SCORE_AND_LEAD = 16.0
_COMPARED = 30
_RANKED_BY_INK = 300


def lessons_of(offer: Offer, answer: Answer, recognizer: Recognizer) -> list[Lesson]:
    """The characters of a picked reading in which the user has overruled the recogniser."""
    sheet = answer.question.sheet
    offered = {character.strokes: character.text for character in answer.characters}
    corrected = {correction.strokes for correction in sheet.corrections if correction.char}
    lessons, end = [], 0
    for character in offer.characters:
        char, strokes = character.text, character.strokes
        place = offer.text.index(char, end)
        end = place + len(char)
        was_offered = strokes in offered and _is_alike(char, offered[strokes])
        if not strokes or (was_offered and strokes not in corrected):
            continue
        ink = to_ink([sheet.strokes[index] for index in strokes])
        # In a line, it may have been the context that misled, and the ink read rightly.
        was_alone = len(answer.characters) == len(offer.characters) == 1 and not corrected
        misread = was_alone or not _is_alike(char, recognizer.recognize(ink, 1)[0].char)
        if misread:
            lessons.append(Lesson(char, ink, place, overturns=sure_rival(char, ink)))
    return lessons


def _is_alike(char: str, other: str) -> bool:
    """Ink does not say which of two twins, or of 高 and 髙, is meant next time."""
    return standard_form(char) == standard_form(other) or other in lookalikes(char)


def sure_rival(char: str, ink: Ink) -> str:
    """The character that the ink, being well formed, surely is instead of `char`; if any.

    An untaught recogniser judges, so that a pick can always put a wrong lesson right.
    """
    found = Recognizer().recognize(ink, _COMPARED)
    picked = next((one for one in found if _is_alike(one.char, char)), found[-1])
    lead = found[0].score - picked.score
    return found[0].char * (lead > _LEAST_LEAD and found[0].score + lead > _SURE_SCORE_AND_LEAD)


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
        read.sort(key=lambda char: self._ranks.get(char, _RANKED_BY_INK))
        itself = ["".join(given)] if len(given) in (1, self._count) else []
        choices = itself + read if len(given) == 1 else read + itself
        if not choices:
            return Naming([], tr("That is several characters, and no character is read so."))
        return Naming(list(dict.fromkeys(choices)))
