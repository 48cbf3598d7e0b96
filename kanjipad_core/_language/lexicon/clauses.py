"""A stretch of text as the lattice sees it, and the lattice's nodes as morphemes of that text."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from kanjipad_core._language.lexicon.lattice import ANY_KANJI, NO_SOUND, Lattice
from kanjipad_core._language.lexicon.table import Grammar, Unknown, load_lexicon
from kanjipad_core._language.numerals import DIGITS, NUMERAL
from kanjipad_core._language.spelling import (
    HAS_KANJI,
    KANJI,
    in_hiragana,
    normalised,
    without_iteration_marks,
)
from kanjipad_core._text import with_marks
from kanjipad_core._variants import standard_form

_LONGEST = 200  # code points in one lattice
_CLAUSE = re.compile(
    rf"\s+|\S{{1,{_LONGEST}}}?(?:[。！？]+|(?=\s)|\Z)|\S{{1,{_LONGEST}}}[、，,を]|\S{{1,{_LONGEST}}}"
)
# In 三ヶ月, ヶ is a kanji.
_NOT_KANA = re.compile(f"[^ぁ-ゔァ-ヴー]|(?<=[0-9{KANJI}])ケ(?=[{KANJI}])")
# Three or more are a row of circles. Beside a numeral, 〇 is a zero.
_WILDCARDS = re.compile(
    "(?<![○◯●〇])[○◯●]{1,2}(?![○◯●〇])|(?<![○◯●〇二三四五六七八九一])〇(?![○◯●〇二三四五六七八九])"
)
_MOST_WILDCARDS = 4
_UNKNOWN = re.compile(
    f"(?P<number>{DIGITS})"
    r"|(?P<katakana>[ァ-ヺ][ァ-ヺー]*)"
    f"|(?P<letter>[ぁ-ゖー{KANJI}{ANY_KANJI}])"
    rf"|(?P<foreign>[^\W\d_ぁ-ー{KANJI}](?:['’-]?[^\W_ぁ-ー{KANJI}])*)"
    r"|(?P<sign>\s+|.)",
    re.DOTALL,
)
_UNKNOWN_WORDS = {
    "number": (Unknown.NUMBER, 2000),
    "numeral": (Unknown.NUMBER, 3000),
    "katakana": (Unknown.NOUN, 8000),
    "letter": (Unknown.NOUN, 16000),
    "foreign": (Unknown.NOUN, 5000),
    "sign": (Unknown.SIGN, 5000),
}


class Respelling(NamedTuple):
    """What it costs for a letter of a word to be written in each of these ways instead."""

    old_form: int
    hiragana: int
    katakana: int


_READING_COSTS = Respelling(old_form=500, hiragana=1500, katakana=3000)
_PHRASE_COST = 8000


class Morpheme(NamedTuple):
    text: str
    spelling: str  # The lexicon's, but with the kanji that were written.
    sounds: tuple[str, ...]  # of each character
    grammar: Grammar


def clauses(text: str) -> Iterator[str]:
    """Sentences, spaces, and parts of what is too long. They join up to `text`."""
    start = 0
    while found := _CLAUSE.match(text, start):
        end = found.end()
        if not found[0].isspace():  # A cut must not part a character from its marks.
            end += len(with_marks(text[end - 1 : end + _LONGEST])[0]) - 1
        yield text[start:end]
        start = end


def morphemes_of(clause: str) -> list[Morpheme]:
    read = Clause(clause, _READING_COSTS)
    read.lattice.split_phrases(_PHRASE_COST)
    return [*map(read.morpheme, read.lattice.best())]


def readings_of(spelling: str) -> list[str]:
    """Of the one word that is spelt so, the likeliest first."""
    read = Clause(spelling, _READING_COSTS)
    return ["".join(read.morpheme(node).sounds) for node in read.lattice.spanning()]


class Clause:
    """`preceding` stays as it is written. With `wildcards`, a circle stands for any kanji."""

    def __init__(
        self, text: str, costs: Respelling, *, preceding: str = "", wildcards: bool = False
    ) -> None:
        self._lexicon, self._text = load_lexicon(), preceding + text
        before = with_marks(preceding)
        self._characters = characters = [*before, *with_marks(text)]
        self._start = start = len(before)
        self._offsets = [*accumulate(map(len, characters), initial=0)]
        self._letters = letters = without_iteration_marks("".join(map(_letter, characters)))
        if wildcards:
            own = _WILDCARDS.sub(_any_kanji, letters[start:], _MOST_WILDCARDS)
            letters = letters[:start] + own
        sounds = NO_SOUND * start + in_hiragana(_NOT_KANA.sub(NO_SOUND, letters[start:]))
        usual = "".join(map(standard_form, letters))
        unknown = [*_unknown_words(letters)]
        self.lattice = Lattice(self._lexicon.trie, letters, usual, sounds, unknown, costs)

    def spellings(self, most: int) -> list[tuple[int, str]]:
        """The cheapest, with their costs, and without the preceding text."""
        found = self.lattice.alternatives(self._start, most, self._characters)
        return [(cost, text[self._offsets[self._start] :]) for cost, text in found]

    def morpheme(self, node: int) -> Morpheme:
        start, end, tag, units = self.lattice.step(node)
        text, grammar = self._written(start, end), self._lexicon.grammar(tag)
        spelling, sounds = "", list[str]()
        for number, after, is_respelt in units:
            (letter, sound), written = self._lexicon.unit(number), self._written(start, after)
            spelling += letter if is_respelt else written
            is_read = HAS_KANJI.match(written) or (letter in "ヶケヵ" and sound != "け")
            sounds += [sound] if is_read else self._letters[start:after]
            start = after
        return Morpheme(text, spelling or text, tuple(sounds or text), grammar)

    def _written(self, start: int, end: int) -> str:
        return self._text[self._offsets[start] : self._offsets[end]]


@lru_cache(maxsize=4096)
def _letter(character: str) -> str:
    """One code point for it."""
    if unicodedata.category(character[0]) == "Cc" and not character.isspace():
        return "\ufffd"  # and so never one of the lattice's own marks
    letter = normalised(character)
    return letter if len(letter) == 1 else character[0]


def _any_kanji(circles: re.Match[str]) -> str:
    return ANY_KANJI * len(circles[0])


def _unknown_words(letters: str) -> Iterator[tuple[int, int, int, int]]:
    for found in NUMERAL.finditer(letters):
        if len(found[0]) > 1 and not found[0].endswith("何"):
            yield *found.span(), *_UNKNOWN_WORDS["numeral"]
    for found in _UNKNOWN.finditer(letters):
        start, end = found.span()
        yield start, end, *_UNKNOWN_WORDS[str(found.lastgroup)]
        if found.lastgroup == "katakana":  # A known word may end or begin inside the run.
            yield from ((at, at + 1, *_UNKNOWN_WORDS["letter"]) for at in range(start, end))
