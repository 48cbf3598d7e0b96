"""Reads a picture as one character or as text, whichever it is. Runs on the worker's thread."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import compress

from kanjipad._common.problems import explain
from kanjipad._common.translation import tr
from kanjipad._model.ink.drawing import Pixels
from kanjipad._model.ink.strokes import Box
from kanjipad._model.offers.answer import (
    ROW_LENGTH,
    Answer,
    Character,
    Groups,
    Offer,
    OfferKind,
    Question,
)
from kanjipad._model.reference.forms import other_forms
from kanjipad_core import PictureError, Reading, Recognizer


class PictureReader:
    def __init__(self, question: Question, recognizer: Recognizer, picture: Pixels) -> None:
        self._question, self._recognizer, self._picture = question, recognizer, picture
        height, width, _ = picture.shape
        self._part = question.sheet.part or Box(0, 0, width, height)

    def answer(self) -> Answer:
        question = self._question
        try:
            readings = self._readings(ROW_LENGTH)
            if not readings:
                return Answer(question)
            if readings[0].rejected and not any(map(str.isalnum, readings[0].text)):
                raise PictureError("the picture shows at most a doubtful sign", "not text")
            is_line = len(readings[0].segments) > 1
            matches = self._corrected(readings) if is_line else self._lone_corrected()
        except PictureError as error:
            return Answer(question, problem=explain(error))
        doubt = ""
        left_out = tuple(map(self._in_picture, readings[0].left_out))
        if left_out:
            doubt = tr("The marked part was left out. Drag over it to read it.")
        elif readings[0].rejected:
            doubt = tr("Hard to read. Drag over a part, or write over it.")
        is_down = readings[0].direction == "down"
        if (place := question.selected) is not None and is_line:
            matches = (self._with_more_candidates(matches[0], place), *matches[1:])
        return Answer(
            question, matches, best=matches[0], is_down=is_down, left_out=left_out, doubt=doubt
        )

    def with_extras(self, answer: Answer) -> Answer:
        if not (character := answer.selected):
            return answer
        forms = character.offers(other_forms(character.text))
        return replace(answer, extras=forms, extras_kind=OfferKind.FORMS)

    def more(self, answer: Answer, limit: int) -> Groups:
        if character := answer.selected:
            texts = (offer.text for offer in self._lone(character.box, limit))
            return {OfferKind.MATCHES: character.offers(texts)}
        if len(answer.characters) > 1:
            return {OfferKind.WORDS: self._corrected(self._readings(limit // 2))}
        return {OfferKind.MATCHES: self._lone(self._part, limit)}

    def _cropped(self, box: Box) -> Pixels:
        left, top, right, bottom = (max(round(edge), 0) for edge in box)
        return self._picture[top:bottom, left:right]

    def _readings(self, limit: int) -> list[Reading]:
        preceding, scripts = self._question.preceding, self._question.scripts
        return self._recognizer.recognize_picture_line(
            self._cropped(self._part), limit, preceding=preceding, scripts=scripts
        )

    def _lone(self, box: Box, limit: int) -> tuple[Offer, ...]:
        preceding, scripts = self._question.preceding, self._question.scripts
        found = self._recognizer.recognize_picture(
            self._cropped(box), limit, preceding=preceding, scripts=scripts
        )
        return tuple(
            Offer(each.char, (Character(each.char, (), box, tuple(found)),)) for each in found
        )

    def _lone_corrected(self) -> tuple[Offer, ...]:
        offers = self._lone(self._part, ROW_LENGTH)
        if not (offers and (char := self._given(self._part))):
            return offers
        first = Offer(char, (offers[0].characters[0]._replace(text=char),))
        return (first, *(offer for offer in offers if offer.text != char))

    def _with_more_candidates(self, line: Offer, place: int) -> Offer:
        """In a line a character keeps only a few. Read alone, it has a full row."""
        characters = list(line.characters)
        for one in characters[place : place + 1]:
            with suppress(PictureError):
                for alone in self._lone(one.box, ROW_LENGTH)[:1]:
                    candidates = one.candidates + alone.characters[0].candidates
                    characters[place] = one._replace(candidates=candidates)
        return line._replace(characters=tuple(characters))

    def _given(self, box: Box) -> str | None:
        """The user's correction there. Boxes shift a little when another part is read."""
        corrections = self._question.sheet.corrections
        return next(
            (one.char for one in corrections if one.box and one.box.is_much_like(box)), None
        )

    def _corrected(self, readings: Iterable[Reading]) -> tuple[Offer, ...]:
        """A reading that is cut otherwise where the user has corrected is left out."""
        lines = [self._characters(reading) for reading in readings]
        counts = [sum(bool(self._given(one.box)) for one in line) for line in lines]
        offers: dict[str, Offer] = {}
        for line in compress(lines, [count == max(counts) for count in counts]):
            mended = tuple(one._replace(text=self._given(one.box) or one.text) for one in line)
            text = "".join(character.text for character in mended)
            offers.setdefault(text, Offer(text, mended))
        return tuple(offers.values())

    def _characters(self, reading: Reading) -> list[Character]:
        return [
            Character(each.candidates[0].char, (), self._in_picture(each.box), each.candidates)
            for each in reading.segments
        ]

    def _in_picture(self, area: tuple[float, float, float, float]) -> Box:
        left, top = area[0] + self._part.left, area[1] + self._part.top
        return Box(left, top, left + area[2], top + area[3])
