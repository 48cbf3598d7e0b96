"""Turns the core's readings of the ink into offers. Runs on the worker's thread."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, zip_longest
from operator import attrgetter

from kanjipad._common.translation import tr
from kanjipad._model.chances import CONCEIVABLE, LIKELY, POSSIBLE, REMOTE, SLIGHT, SURE
from kanjipad._model.ink.drawing import Correction
from kanjipad._model.ink.strokes import Box, Strokes, box_of
from kanjipad._model.offers.answer import (
    ROW_LENGTH,
    Answer,
    Character,
    Groups,
    Offer,
    OfferKind,
    Question,
    text_of,
)
from kanjipad._model.offers.conversions import Converter, with_conversions
from kanjipad._model.offers.stretches import stretch_offers
from kanjipad._model.reference.forms import other_forms
from kanjipad_core import Candidate, Reading, Recognizer, Segment

_SPARE_READINGS = 3  # so that a lone character keeps its full row, though words are among them
_NEIGHBOURS = 2
_READINGS_FOR_A_STRETCH = 4
_MOST_BEGINNINGS = 6
_FLATTEST_KANJI = 3  # width over height, or the reverse, of the first strokes of one
_MOST_KANJI_STROKES = 34
_SENTENCE_ENDS = "。！？!?"


class InkReader:
    """`engine` reads the ink. What it may become is the default `recognizer`'s work."""

    def __init__(self, question: Question, recognizer: Recognizer, engine: Recognizer) -> None:
        self._question, self._recognizer, self._engine = question, recognizer, engine
        self._sheet = question.sheet
        self._places = [stroke.places for stroke in self._sheet.strokes]
        self._indices = {stroke: index for index, stroke in enumerate(self._sheet.strokes)}
        # By the id of a segment, which is kept so that the id is. Readings share most of theirs.
        self._characters: dict[int, tuple[Segment, Character]] = {}

    def answer(self) -> Answer:
        readings = self._row_readings
        if not readings:
            return Answer(self._question)
        best = readings[0]
        matches = self._offers(_worth_showing(readings if _is_line(best) else _lone(readings)))
        doubt = tr("Rejected: no match is close") if best.rejected else ""
        is_down = _is_line(best) and best.direction == "down"
        return Answer(
            self._question, matches, best=matches[0], reading=best, is_down=is_down, doubt=doubt
        )

    def with_extras(self, answer: Answer) -> Answer:
        if answer.selected:
            groups = self._for_selected(answer, ROW_LENGTH)
            others = [
                offer for offers in zip_longest(*groups.values()) for offer in offers if offer
            ]
            return replace(answer, extras=tuple(others), extras_kind=OfferKind.STRETCHES)
        if len(answer.characters) > 1:
            text = answer.matches[0].text
            if conversions := Converter(self._question, ROW_LENGTH).of_line(text):
                return replace(answer, extras=conversions, extras_kind=OfferKind.CONVERSIONS)
            further = self._continuations(text)
            return replace(answer, extras=further, extras_kind=OfferKind.BEGINNINGS)
        if not answer.matches:
            return answer
        best, larger = self._row_readings[0], self._larger(ROW_LENGTH + 1)
        chances = [(Offer(each.char), each.probability) for each in chain(*larger.values())]
        if best.probability > SURE:  # Its row is not filled up with what merely resembles it.
            chances = [each for each in chances if each[1] > REMOTE]
        word = _lines(self._row_readings)[:1]
        doubt = max(1 - best.probability, SLIGHT)  # The others' chances are for a wrong `best` too.
        chances += [(Offer(each.text, tag=tr("word")), each.probability / doubt) for each in word]
        chances.sort(key=lambda each: -each[1])
        extras = dict.fromkeys(offer for offer, _ in chances if offer.text != best.text)
        begun = [each.char for each in larger[OfferKind.BEGINNINGS] if each.probability > POSSIBLE]
        return replace(
            answer, extras=tuple(extras), begun=() if best.probability > SURE else tuple(begun)
        )

    def more(self, answer: Answer, limit: int) -> Groups:
        """Longer lists of every kind."""
        if character := answer.selected:
            places, scripts = [each.places for each in character.own], self._question.scripts
            alone = self._engine.recognize(places, limit, scripts=scripts)
            in_place = self._characters_of(self._readings(limit)[0])
            same = (one.candidates for one in in_place if one.strokes == character.strokes)
            found = [*next(same, ()), *alone]
            return {
                OfferKind.MATCHES: character.offers(each.char for each in found),
                **self._for_selected(answer, limit, every=True),
            }
        everything, text = self._sheet.strokes, answer.matches[0].text
        conversions = Converter(self._question, limit, every=True).of_line(text)
        if len(answer.characters) > 1:
            groups = {
                OfferKind.WORDS: self._offers(_lines(self._readings(limit // 2))),
                OfferKind.CONVERSIONS: conversions,
            }
            if not self._may_be_one:
                return groups
            groups[OfferKind.MATCHES] = self._offers(
                self._readings(ROW_LENGTH, [Correction(everything)])
            )
        else:
            words = _lines([*self._row_readings, *self._readings(ROW_LENGTH, recut=everything)])
            groups = {
                OfferKind.MATCHES: self._offers(_lone(self._readings(limit))),
                OfferKind.CONVERSIONS: conversions,
                OfferKind.FORMS: tuple(map(Offer, other_forms(text))),
                OfferKind.WORDS: self._offers({each.text: each for each in words}.values()),
            }
        for kind, larger in self._larger(limit).items():
            groups[kind] = tuple(Offer(found.char) for found in larger)
        return groups

    @cached_property
    def _may_be_one(self) -> bool:
        box = box_of(self._sheet.strokes)
        short, long = sorted((box.width, box.height))
        return len(self._places) <= _MOST_KANJI_STROKES and long <= _FLATTEST_KANJI * short

    @cached_property
    def _row_readings(self) -> list[Reading]:
        return self._readings(ROW_LENGTH + _SPARE_READINGS)

    def _readings(
        self, limit: int, corrections: Sequence[Correction] = (), *, recut: Strokes = ()
    ) -> list[Reading]:
        """The `corrections` hold besides the user's, and in place of those that they clash with."""
        question, index = self._question, self._indices.__getitem__
        fixed = self._sheet.corrected(corrections).corrections
        return self._engine.recognize_line(
            self._places,
            limit,
            area=self._sheet.area.as_area(),
            preceding=question.preceding,
            scripts=question.scripts,
            fixed=[([*map(index, each.strokes)], each.char) for each in fixed if each.strokes],
            recut=[*map(index, recut)] or None,
        )

    def _offers(self, readings: Iterable[Reading]) -> tuple[Offer, ...]:
        conversions = self._sheet.conversions
        lines = (with_conversions(self._characters_of(each), conversions) for each in readings)
        return tuple(Offer(text_of(line), line) for line in lines)

    def _characters_of(self, reading: Reading) -> tuple[Character, ...]:
        return tuple(map(self._character, reading.segments))

    def _character(self, segment: Segment) -> Character:
        if known := self._characters.get(id(segment)):
            return known[1]
        first, (left, top, width, height) = segment.candidates[0], segment.box
        stroke = self._sheet.strokes.__getitem__
        character = Character(
            first.char,
            tuple(map(stroke, segment.strokes)),
            Box(left, top, left + width, top + height),
            segment.candidates,
            tuple(map(stroke, segment.ignored)),
            first.probability < SURE,
            first.unfinished,
        )
        self._characters[id(segment)] = segment, character
        return character

    def _larger(self, limit: int) -> dict[OfferKind, list[Candidate]]:
        """The likelier kind first."""
        places, scripts = self._places, self._question.scripts
        kinds = {
            OfferKind.BEGINNINGS: self._recognizer.complete(places, limit, scripts=scripts),
            OfferKind.CONTAINING: self._recognizer.containing(places, limit, scripts=scripts),
        }
        return dict(sorted(kinds.items(), key=lambda kind: [-c.probability for c in kind[1][:1]]))

    def _continuations(self, text: str) -> tuple[Offer, ...]:
        """The kanji that all the ink may begin, and then the line taken further."""
        question, begun = self._question, []
        if self._may_be_one:
            begun = self._recognizer.complete(
                self._places, _MOST_BEGINNINGS, scripts=question.scripts
            )
        further = next_words(self._recognizer, question.preceding + text, ROW_LENGTH)
        return (
            *(Offer(each.char) for each in begun if each.probability > POSSIBLE),
            *(Offer(text + each) for each in further),
        )

    def _for_selected(self, answer: Answer, limit: int, *, every: bool = False) -> Groups:
        """The likelier reason for the user's tap first."""
        line, place = answer.characters, answer.question.selected or 0
        converter = Converter(self._question, limit, every=every)
        misread = {OfferKind.STRETCHES: self._stretches(answer, limit)}
        kana = {OfferKind.CONVERSIONS: converter.of_word(line, place)}
        shown = () if every else [offer.text for offer in answer.matches[:ROW_LENGTH]]
        others = (form for form in other_forms(line[place].text) if form not in shown)
        forms = {OfferKind.FORMS: line[place].offers(others)}
        return (misread | kana if line[place].is_doubtful else kana | misread) | forms

    def _stretches(self, answer: Answer, limit: int) -> tuple[Offer, ...]:
        """Other readings of the selected character together with its neighbours, and other cuts."""
        shown, place = answer.characters, answer.question.selected or 0
        near = range(place - _NEIGHBOURS, place + _NEIGHBOURS + 1)
        # Doubts elsewhere in the line would use up the list.
        far = [one.corrected_to(one.text) for at, one in enumerate(shown) if at not in near]
        words = self._readings(_READINGS_FOR_A_STRETCH * limit, far)
        cuts = self._readings(limit, far, recut=shown[place].strokes)
        ranked = sorted([*words, *cuts], key=attrgetter("score"), reverse=True)
        return stretch_offers(shown, place, map(self._characters_of, ranked))[:limit]


def next_words(recognizer: Recognizer, text: str, limit: int) -> list[str]:
    """None where anything may follow."""
    is_open = text.strip() and text.rstrip()[-1] not in _SENTENCE_ENDS
    return [each.text for each in recognizer.suggest(text, limit)] if is_open else []


def _worth_showing(readings: Sequence[Reading]) -> list[Reading]:
    """The best, and those with a real chance. Few people care which full stop they get."""
    best, *others = readings

    def has_chance(reading: Reading) -> bool:
        if not _is_line(reading):
            return reading.segments[0].candidates[0].probability > SLIGHT
        differs_in_signs = _letters(reading.text) == _letters(best.text)
        return reading.probability > best.probability * (
            LIKELY if differs_in_signs else CONCEIVABLE
        )

    return [best, *filter(has_chance, others)]


def _letters(text: str) -> list[str]:
    return [char for char in text if char.isalnum()]


def _is_line(reading: Reading) -> bool:
    return len(reading.segments) > 1


def _lines(readings: Iterable[Reading]) -> list[Reading]:
    return [reading for reading in readings if _is_line(reading)]


def _lone(readings: Iterable[Reading]) -> list[Reading]:
    return [reading for reading in readings if not _is_line(reading)]
