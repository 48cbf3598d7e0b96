"""Reads ink as one character or as a line, whichever it is. Runs on the worker's thread."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kanjipad._common.translation import tr
from kanjipad._model.ink.drawing import Correction
from kanjipad._model.ink.strokes import PAGE_BOX, Box, box_of
from kanjipad._model.offers.answer import (
    ROW_LENGTH,
    Answer,
    Character,
    Groups,
    Kind,
    Offer,
    Question,
)
from kanjipad._model.offers.cuts import joins, splits
from kanjipad._model.offers.rows import unwrapped
from kanjipad._model.reference.words import is_word
from kanjipad_core import ENGINES, Candidate, Reading, Recognizer, Segment, script_of

_MOST_SPLITS = 3
_MOST_BEGINNINGS = 6
_MOST_ENDINGS = 3
_COMPARED = 40
_FLATTEST_KANJI = 3  # width over height, or the reverse, of the first strokes of one
_MOST_KANJI_STROKES = 34
_MOST_RADICAL_STROKES = 12
_SPLITS_READ = 2
_STRAY_STROKES = "一ーノ丶ヽ`/\\"  # what one straight stroke of a kanji reads as
_BEFORE_A_WORD = 3  # beginnings that keep their places in the dashed row
_SENTENCE_ENDS = "。！？!?"
# Scores are log odds. Real ink of one character seldom scores less, and a word seldom more.
_WHOLE_CHARACTER_SCORE = 8.0
_NO_CHARACTER_SCORE = 3.0
_POSSIBLE_BEGINNING_SCORE = 0.0  # the same, of `complete`
_LIKELY_BEGINNING_SCORE = 1.5
_SURE_BEGINNING_SCORE = 2.5
_CERTAIN_BEGINNING_SCORE = 3.8
_PLAIN_PIECE_SCORE = 5.0
# These put the scores of `containing` on the scale of `complete`'s.
_PART_WEIGHT, _PART_COST = 0.4, 1.0


class InkReader:
    """`engine` reads a lone character. Everything else is the default `recognizer`'s work."""

    def __init__(self, question: Question, recognizer: Recognizer, engine: Recognizer) -> None:
        self._question, self._recognizer, self._engine = question, recognizer, engine
        self._sheet = question.sheet
        self._places = [stroke.places for stroke in self._sheet.strokes]
        self._boxes: dict[tuple[int, ...], Box] = {}  # readings share most of their characters

    def answer(self) -> Answer:
        readings = self._row_readings
        if readings and len(readings[0].segments) > 1 and not self._is_half_written(readings[0]):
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
        larger = self._larger(ROW_LENGTH + 1)
        merged = sorted(chain(*larger.values()), key=lambda found: -found.score)
        if self._is_whole_character:  # its row is not filled up with what merely resembles it
            merged = [found for found in merged if found.score > _POSSIBLE_BEGINNING_SCORE]
        first = {offer.text for offer in answer.matches[:1]}
        extras = [Offer(t) for t in dict.fromkeys(found.char for found in merged) if t not in first]
        if self._beginning_score <= _LIKELY_BEGINNING_SCORE:
            extras[:0] = self._close_words()[:1]
        else:  # a word that was taken for the beginning of a kanji stays within reach
            overruled = [r.text for r in self._row_readings if len(r.segments) > 1]
            words = [Offer(text, tag=tr("word")) for text in overruled[:1] if is_word(text)]
            extras[_BEFORE_A_WORD:_BEFORE_A_WORD] = words
        begun = (c.char for c in larger[Kind.BEGINNINGS] if c.score > _SURE_BEGINNING_SCORE)
        return replace(
            answer, extras=tuple(extras), begun=() if self._is_whole_character else tuple(begun)
        )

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
        if is_line:
            groups = {Kind.WORDS: words, Kind.MATCHES: lone[:ROW_LENGTH]}
        else:
            by_text = {offer.text: offer for offer in (*self._close_words(), *words)}
            groups = {Kind.MATCHES: lone, Kind.WORDS: tuple(by_text.values())[:ROW_LENGTH]}
        if may_be_one:
            for kind, larger in self._larger(limit).items():
                groups[kind] = tuple(Offer(found.char) for found in larger)
        return groups

    @cached_property
    def _may_be_one(self) -> bool:
        box = box_of(self._sheet.strokes)
        short, long = sorted((box.width, box.height))
        return len(self._places) <= _MOST_KANJI_STROKES and long <= _FLATTEST_KANJI * short

    @cached_property
    def _lone_score(self) -> float:
        return self._recognizer.recognize(self._places, 1)[0].score

    @property
    def _is_whole_character(self) -> bool:
        return self._lone_score > _WHOLE_CHARACTER_SCORE

    @cached_property
    def _beginning_score(self) -> float:
        begun = self._recognizer.complete(self._places, 1, scripts=self._question.scripts)
        return begun[0].score if begun else -np.inf

    def _is_half_written(self, reading: Reading) -> bool:
        """The top of 答 reads as ケケ, and must not flicker into a line on the way to the rest."""
        is_short = len(self._places) <= _MOST_RADICAL_STROKES
        if self._sheet.corrections or not (is_short or self._may_be_one):
            return False
        if self._beginning_score <= _LIKELY_BEGINNING_SCORE:
            return False
        if is_word(reading.text):
            return self._beginning_score > _CERTAIN_BEGINNING_SCORE
        return self._beginning_score > _SURE_BEGINNING_SCORE or any(
            len(segment.strokes) == 1 and segment.candidates[0].char in _STRAY_STROKES
            for segment in reading.segments
        )

    @cached_property
    def _line(self) -> list[NDArray[np.float64]]:
        line = unwrapped(self._sheet.strokes)
        return line.places if line and self._is_row(line.first_row) else self._places

    def _is_row(self, indices: Sequence[int]) -> bool:
        """The top of 鬱 or 答 has the shape of a row too."""
        if not self._may_be_one:
            return True
        if self._is_whole_character or self._beginning_score > _SURE_BEGINNING_SCORE:
            return False
        if (
            self._lone_score < _NO_CHARACTER_SCORE
            and self._beginning_score < _POSSIBLE_BEGINNING_SCORE
        ):
            return True
        places, area = [self._places[index] for index in indices], self._sheet.area.as_area()
        top = self._recognizer.recognize_line(places, 1, area=area, **self._hints)
        return bool(top) and len(top[0].segments) > 1

    @property
    def _hints(self) -> dict[str, Any]:
        return {"preceding": self._question.preceding, "scripts": self._question.scripts}

    @cached_property
    def _row_readings(self) -> list[Reading]:
        return self._readings(ROW_LENGTH)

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

    def _larger(self, limit: int) -> dict[Kind, list[Candidate]]:
        """With their scores on one scale, and the likelier kind first."""
        scripts = self._question.scripts
        containing = self._recognizer.containing(self._places, limit, scripts=scripts)
        kinds = {
            Kind.BEGINNINGS: self._recognizer.complete(self._places, limit, scripts=scripts),
            Kind.CONTAINING: [
                Candidate(found.char, _PART_WEIGHT * found.score - _PART_COST)
                for found in containing
            ],
        }
        return dict(sorted(kinds.items(), key=lambda kind: [-one.score for one in kind[1][:1]]))

    def _close_words(self) -> tuple[Offer, ...]:
        """Words of the dictionary that the ink may be: narrow 牛乳 has the outline of one kanji."""
        if self._sheet.corrections or self._is_whole_character:
            return ()
        cuts = splits(self._sheet.strokes, range(len(self._places)))[:_SPLITS_READ]
        readings = [reading for cut in cuts for reading in self._readings(_SPLITS_READ, cut)]
        readings.sort(key=lambda reading: -reading.score)
        readings += self._row_readings
        texts = dict.fromkeys(reading.text for reading in readings if self._is_plain_word(reading))
        return tuple(Offer(text, tag=tr("word")) for text in texts)

    def _is_plain_word(self, reading: Reading) -> bool:
        """The dictionary has so many words that any two scraps of ink can spell one."""

        def is_plain(segment: Segment) -> bool:
            [found] = self._recognizer.recognize([self._places[i] for i in segment.strokes], 1)
            return found.char == segment.candidates[0].char and found.score > _PLAIN_PIECE_SCORE

        segments = reading.segments
        return len(segments) > 1 and is_word(reading.text) and all(map(is_plain, segments))

    def _continuations(self, answer: Answer) -> tuple[Offer, ...]:
        """The kanji that all the ink may begin, then the line finished or taken further."""
        scripts, text, characters = (
            self._question.scripts,
            answer.matches[0].text,
            answer.characters,
        )
        whole = (
            self._recognizer.complete(self._places, _MOST_BEGINNINGS, scripts=scripts)
            if self._may_be_one
            else []
        )
        begun = [found.char for found in whole if found.score > _LIKELY_BEGINNING_SCORE]
        # A half-written character may have been read as two.
        cuts = range(len(characters) - 1, max(len(characters) - 3, 0), -1)
        finished = [line for cut in cuts for line in self._finished(characters, cut)]
        wanted = 0 if text[-1] in _SENTENCE_ENDS else ROW_LENGTH
        further = self._recognizer.suggest(self._question.preceding + text, wanted)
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
        in_two = self._tried(splits(self._sheet.strokes, characters[index].strokes))
        by_text = {offer.text: offer for offer in reversed(in_two)}
        distinct = [
            offer._replace(tag=tr("split")) for offer in in_two if by_text[offer.text] is offer
        ]
        joined = self._tried(joins(characters, index))
        return (*distinct[:_MOST_SPLITS], *(_tagged_as_join(one, characters) for one in joined))

    def _tried(self, cuts: Iterable[tuple[Correction, ...]]) -> list[Offer]:
        """Each with the text that it leads to, the likeliest first."""
        scored = []
        for cut in cuts:
            strokes = {index for correction in cut for index in correction.strokes}
            for reading in self._readings(1, cut):
                changed = (s for s in reading.segments if strokes.issuperset(s.strokes))
                text = "".join(segment.candidates[0].char for segment in changed)
                scored.append((reading.score, Offer(text, (), cut)))
        return [offer for _, offer in sorted(scored, key=lambda pair: -pair[0])]


def _tagged_as_join(offer: Offer, characters: Sequence[Character]) -> Offer:
    """Two joins may read alike, so each says what it joins."""
    [join] = offer.corrections
    parts = [one.text for one in characters if one.strokes[0] in join.strokes]
    return offer._replace(tag=("+" if len(parts) == 2 else "").join(parts))
