"""Offers to turn written kana into kanji. Runs on the worker's thread."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from kanjipad._model.ink.drawing import Conversion
from kanjipad._model.offers.answer import Character, Offer, Question, text_of
from kanjipad_core import Suggestion, split_words, to_kanji

_CONVERTIBLE = re.compile("[ぁ-ゖァ-ヶ○◯●〇]")
_KANJI = "\u3400-\u9fff"
# A circle that was read as one of its twins.
_CIRCLE = re.compile(f"(?<=[{_KANJI}])[0Oo](?=[{_KANJI}])|(?<=[{_KANJI}])[Oo]$|^[Oo](?=[{_KANJI}])")
_ALL_HIRAGANA = re.compile("[ぁ-ゖー]+")
_LONGEST_WORD = 8
_MOST_BEHIND = 9.0  # the best score, for the row. Beyond it, most are strings of odd kanji.
_MOST_FOR_A_SENTENCE = 3


def with_conversions(
    characters: Sequence[Character], conversions: Sequence[Conversion]
) -> tuple[Character, ...]:
    """One holds as long as its strokes are read as they were."""
    line = list(characters)
    for strokes, written, text in conversions:
        places = [at for at, one in enumerate(line) if set(one.strokes) <= set(strokes)]
        if "".join(line[at].text for at in places) == written:
            for at in places:
                line[at] = line[at]._replace(converted=text if at == places[0] else "")
    return tuple(line)


class Converter:
    """With `every`, also the unlikely conversions are offered."""

    def __init__(self, question: Question, limit: int, *, every: bool = False) -> None:
        self._preceding, self._chosen = question.preceding, question.chosen_spellings
        self._limit, self._every = limit, every

    def of_line(self, line: str) -> tuple[Offer, ...]:
        """To pick instead of it."""
        found = self._spellings(line, self._preceding)
        if not found:
            return ()
        is_kana = bool(_ALL_HIRAGANA.fullmatch(line)) and len(line) <= _LONGEST_WORD
        is_word = is_kana or len(split_words(line)) == 1
        if not (is_kana or (is_word and self._every)):  # What is well spelt has only worse ones.
            found = found[: [*found, line].index(line)]
        if is_word:
            return tuple(Offer(text, spellings=((line, text),)) for text in found if text != line)
        shown = found if self._every else found[:_MOST_FOR_A_SENTENCE]
        return tuple(Offer(text, spellings=_changes(found[0], text)) for text in shown)

    def of_word(self, line: Sequence[Character], place: int) -> tuple[Offer, ...]:
        """To change, in the line, the word that the character at `place` is part of."""
        span = _word_around(line, place)
        word, shown = "".join(one.text for one in line[span]), text_of(line[span])
        strokes = tuple(stroke for one in line[span] for stroke in one.strokes)
        found = self._spellings(word, self._preceding + text_of(line[: span.start]))
        return tuple(
            Offer(text, conversion=Conversion(strokes, word, text), spellings=((word, text),))
            for text in dict.fromkeys([*found, word])
            if text != shown
        )

    def _spellings(self, text: str, preceding: str) -> list[str]:
        text = _CIRCLE.sub("○", text)
        if not _CONVERTIBLE.search(text):
            return []
        found = to_kanji(text, self._limit + 1, preceding)
        least = -float("inf") if self._every else found[0].score - _MOST_BEHIND
        likely = (each.text for each in found if each.score > least)
        return [*dict.fromkeys([*self._as_chosen_before(text, preceding, found[0]), *likely])]

    def _as_chosen_before(self, text: str, preceding: str, best: Suggestion) -> Iterator[str]:
        """In a sentence, only where it fits: 空 for から must not take the particle's place."""
        if text in self._chosen:
            yield self._chosen[text]
        elif self._chosen:
            kept = {word.text for word in split_words(best.text)}
            words = (word.text for word in split_words(text))
            chosen = "".join(
                each if each in kept else self._chosen.get(each, each) for each in words
            )
            if chosen != text:
                (found,) = to_kanji(chosen, 1, preceding)
                yield from [found.text] if found.score > best.score - _MOST_BEHIND else []


def _changes(first: str, chosen: str) -> tuple[tuple[str, str], ...]:
    """The words, by their readings, in which the user has preferred `chosen` to the `first`."""
    usual = {word.text for word in split_words(first)}
    return tuple(
        (each.reading, each.text) for each in split_words(chosen) if each.text not in usual
    )


def _word_around(line: Sequence[Character], place: int) -> slice:
    """A circle is part of the run of kanji that it stands in."""
    marks = _CIRCLE.sub("○", "".join(one.text[0] for one in line))
    for run in re.finditer(f"[{_KANJI}]*[○◯●〇][{_KANJI}○◯●〇]*", marks):
        if run.start() <= place < run.end():
            return slice(*run.span())
    starts = [*accumulate((len(one.text) for one in line), initial=0)]
    end = 0
    for word in split_words("".join(one.text for one in line)):
        start, end = end, end + len(word.text)
        if start <= starts[place] < end:
            inside = [at for at in range(len(line)) if start <= starts[at] < end]
            return slice(inside[0], inside[-1] + 1)
    return slice(place, place + 1)
