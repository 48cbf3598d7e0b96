"""Reads ink as one character or as a line, whichever it is. Runs on the worker's thread."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kanjipad._common.translation import tr
from kanjipad._model.answer import ROW_LENGTH, Answer, Character, Groups, Kind, Offer, Question
from kanjipad._model.cuts import joins, splits
from kanjipad._model.drawing import Correction
from kanjipad._model.rows import unwrapped
from kanjipad._model.strokes import PAGE_BOX, Box, box_of
from kanjipad_core import ENGINES, Candidate, Reading, Recognizer, script_of

_MOST_SPLITS = 3
_MOST_BEGINNINGS = 6
_MOST_ENDINGS = 3
_COMPARED = 40
_FLATTEST_KANJI = 3  # width over height, or the reverse, of the first strokes of one
_MOST_KANJI_STROKES = 34
# The default engine's scores are log odds. Real ink of one character seldom scores less.
_WHOLE_CHARACTER_SCORE = 20.0
_LIKELY_BEGINNING_SCORE = 6.0  # of `complete`; a word seldom scores more


class InkReader:
    """`engine` reads a lone character. Everything else is the default `recognizer`'s work."""

    def __init__(self, question: Question, recognizer: Recognizer, engine: Recognizer) -> None:
        self._question, self._recognizer, self._engine = question, recognizer, engine
        self._sheet = question.sheet
        self._places = [stroke.places for stroke in self._sheet.strokes]
        self._boxes: dict[tuple[int, ...], Box] = {}  # readings share most of their characters

    def answer(self) -> Answer:
        readings = self._readings(ROW_LENGTH)
        if readings and len(readings[0].segments) > 1:
            matches = tuple(map(self._offer, readings))
            is_down = readings[0].direction == "down"
            return Answer(self._question, matches, best=matches[0], is_down=is_down)
        found = self._as_one_character(ROW_LENGTH)
        matches = self._lone_offers(found)
        doubt = tr("Rejected: no match is close") if found and found[0].rejected else ""
        return Answer(self._question, matches, best=matches[0] if matches else None, doubt=doubt)

    def with_extras(self, answer: Answer) -> Answer:
        if answer.selected:
            return replace(answer, extras=self._cuts(answer), extras_kind=Kind.CUTS)
        if len(answer.characters) > 1:
            return replace(answer, extras=self._continuations(answer), extras_kind=Kind.BEGINNINGS)
        first = {offer.text for offer in answer.matches[:1]}
        groups = self._larger(self._places, ROW_LENGTH + 1).values()
        mixed = _interleaved(*groups)
        return replace(answer, extras=tuple(Offer(text) for text in mixed if text not in first))

    def more(self, answer: Answer, limit: int) -> Groups:
        """Longer lists of every kind."""
        if character := answer.selected:
            places = [self._places[index] for index in character.strokes]
            found = self._engine.recognize(places, limit, scripts=self._question.scripts)
            texts = (candidate.char for candidate in found)
            return {Kind.MATCHES: character.offers(texts)}
        is_line = len(answer.characters) > 1
        may_be_one = self._may_be_one or not is_line
        lone = self._lone_offers(self._as_one_character(limit)) if may_be_one else ()
        words = tuple(self._offer(r) for r in self._readings(limit // 2) if len(r.segments) > 1)
        groups = {Kind.MATCHES: lone, Kind.WORDS: words[:ROW_LENGTH]}
        if is_line:
            groups = {Kind.WORDS: words, Kind.MATCHES: lone[:ROW_LENGTH]}
        if may_be_one:
            for kind, larger in self._larger(self._places, limit).items():
                groups[kind] = tuple(map(Offer, larger))
        return groups

    @cached_property
    def _may_be_one(self) -> bool:
        box = box_of(self._sheet.strokes)
        short, long = sorted((box.width, box.height))
        return len(self._places) <= _MOST_KANJI_STROKES and long <= _FLATTEST_KANJI * short

    @cached_property
    def _line(self) -> list[NDArray[np.float64]]:
        line = unwrapped(self._sheet.strokes)
        if line and self._may_be_one:
            found = self._recognizer.recognize(self._places, 1)
            if found[0].score > _WHOLE_CHARACTER_SCORE:
                return self._places
        return line or self._places

    @property
    def _hints(self) -> dict[str, Any]:
        return {"preceding": self._question.preceding, "scripts": self._question.scripts}

    def _readings(self, limit: int, more: Sequence[Correction] = ()) -> list[Reading]:
        if len(self._places) == 1 or self._question.engine != ENGINES[0]:
            return []
        fixed = [(one.strokes, one.char) for one in self._sheet.corrected(more).corrections]
        return self._recognizer.recognize_line(
            self._line, limit, area=self._sheet.area.as_area(), fixed=fixed, **self._hints
        )

    def _offer(self, reading: Reading) -> Offer:
        characters = (
            self._character(segment.strokes, [candidate.char for candidate in segment.candidates])
            for segment in reading.segments
        )
        return Offer(reading.text, tuple(characters))

    def _character(self, strokes: Iterable[int], candidates: Sequence[str]) -> Character:
        indices = tuple(sorted(strokes))
        if indices not in self._boxes:
            self._boxes[indices] = box_of(self._sheet.strokes[index] for index in indices)
        return Character(candidates[0], indices, self._boxes[indices], tuple(candidates))

    def _as_one_character(self, limit: int) -> list[Candidate]:
        return self._engine.recognize(self._places, limit, area=PAGE_BOX.as_area(), **self._hints)

    def _lone_offers(self, found: Sequence[Candidate]) -> tuple[Offer, ...]:
        everything = tuple(range(len(self._places)))
        given = [c.char for c in self._sheet.corrections if c.char and c.strokes == everything]
        texts = list(dict.fromkeys([*given, *(candidate.char for candidate in found)]))
        if not texts:
            return ()
        whole = self._character(everything, texts)
        return tuple(Offer(text, (whole._replace(text=text),)) for text in texts[: len(found)])

    def _larger(self, places: list[NDArray[np.float64]], limit: int) -> dict[Kind, list[str]]:
        searches = {
            Kind.BEGINNINGS: self._recognizer.complete,
            Kind.CONTAINING: self._recognizer.containing,
        }
        return {
            kind: [found.char for found in search(places, limit, scripts=self._question.scripts)]
            for kind, search in searches.items()
        }

    def _continuations(self, answer: Answer) -> tuple[Offer, ...]:
        """The kanji that all the ink may begin, then the line finished or taken further."""
        scripts = self._question.scripts
        whole = (
            self._recognizer.complete(self._places, _MOST_BEGINNINGS, scripts=scripts)
            if self._may_be_one
            else []
        )
        begun = [found.char for found in whole if found.score > _LIKELY_BEGINNING_SCORE]
        text, characters = answer.matches[0].text, answer.characters
        # A half-written character may have been read as two.
        cuts = range(len(characters) - 1, max(len(characters) - 3, 0), -1)
        finished = [line for cut in cuts for line in self._finished(characters, cut)]
        further = self._recognizer.suggest(self._question.preceding + text, ROW_LENGTH)
        lines = dict.fromkeys([*finished[:_MOST_ENDINGS], *(text + more.text for more in further)])
        return tuple(Offer(line) for line in (*begun, *lines) if line != text)

    def _finished(self, characters: Sequence[Character], cut: int) -> list[str]:
        """The text before `cut`, with each kanji that suits it and begins like the rest."""
        before = "".join(character.text for character in characters[:cut])
        places = [self._places[index] for one in characters[cut:] for index in one.strokes]
        if len(places) > _MOST_KANJI_STROKES:
            return []
        begun = self._recognizer.complete(places, _COMPARED, scripts=self._question.scripts)
        likely = {found.char for found in begun if found.score > _LIKELY_BEGINNING_SCORE}
        suited = (
            self._recognizer.suggest(self._question.preceding + before, _COMPARED) if likely else []
        )
        return [
            before + s.text for s in suited if s.text in likely and script_of(s.text) == "kanji"
        ]

    def _cuts(self, answer: Answer) -> tuple[Offer, ...]:
        """The best ways to split the selected character, and to join it to a neighbour."""
        characters, index = answer.characters, answer.question.selected or 0
        in_two = self._tried(splits(self._sheet.strokes, characters[index]), tr("split"))
        return (*in_two[:_MOST_SPLITS], *self._tried(joins(characters, index), tr("join")))

    def _tried(self, cuts: Iterable[tuple[Correction, ...]], tag: str) -> list[Offer]:
        """Each with the text that it leads to, the likeliest first."""
        scored = []
        for cut in cuts:
            strokes = {index for correction in cut for index in correction.strokes}
            for reading in self._readings(1, cut):
                changed = (s for s in reading.segments if strokes.issuperset(s.strokes))
                text = "".join(segment.candidates[0].char for segment in changed)
                scored.append((reading.score, Offer(text, (), cut, tag)))
        return [offer for _, offer in sorted(scored, key=lambda pair: -pair[0])]


def _interleaved(*lists: list[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, chain.from_iterable(zip_longest(*lists)))))
