"""The dictionary's words in a text. Every function here raises DataError."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kanjipad_core import Entry, look_up, script_of, split_characters

_LONGEST_WORD = 24
_LOOK_BACK = 60
_PARTICLES = "がをはにでとものへ"
_NUMBER_OR_LATIN = re.compile("[0-9０-９]+|[A-Za-z]+")


class Word(NamedTuple):
    start: int
    text: str  # as it is written, inflected
    entries: list[Entry]  # none for text that the dictionary lacks


def words_of(text: str, start: int = 0) -> Iterator[Word]:
    """Each is the longest that begins where the one before ends."""
    while start < len(text):
        rest = text[start : start + _LONGEST_WORD]
        entries = look_up(rest)
        if entries and _hides_particle(entries[0], text[:start], rest):
            entries = look_up(rest[0] if rest[0] in _PARTICLES else entries[0].matched[:-1])
        first = next((char for char in split_characters(rest) if rest.startswith(char)), rest[0])
        matched = entries[0].matched if entries else first
        if (run := _NUMBER_OR_LATIN.match(rest)) and run.end() > len(matched):
            matched = run[0]  # 1800 does not begin with the word for eighteen
        yield Word(start, matched, [entry for entry in entries if entry.matched == matched])
        start += len(matched)


def _hides_particle(entry: Entry, before: str, rest: str) -> bool:
    """Whether the longest match is likely an accident: がいい in 天気がいい, 今日は in 今日は雨."""
    if rest[0] in _PARTICLES:
        follows_noun = bool(before) and script_of(before[-1]) in ("kanji", "katakana")
        return follows_noun and script_of(entry.word[0]) != "hiragana"
    if entry.matched[-1] in _PARTICLES and script_of(entry.word[-1]) == "katakana":
        return script_of(rest[0]) == "katakana"  # パンと is not パント
    goes_on = rest[len(entry.matched) :][:1].isalpha()
    return goes_on and entry.matched.endswith("は") and script_of(rest[0]) == "kanji"


def word_at(text: str, place: int) -> str:
    """The word, or else the character, that the code point at `place` is part of."""
    words = words_of(text, max(place - _LOOK_BACK, 0))
    return next((w.text for w in words if 0 <= place - w.start < len(w.text)), "").strip()


def glossary(text: str) -> list[Entry]:
    """Every entry for a text that is one word; else one for each word but numbers and lone kana."""
    words = list(words_of(text))
    if len(words) == 1:
        return words[0].entries
    telling = (w for w in words if w.entries and (len(w.text) > 1 or script_of(w.text) == "kanji"))
    return [word.entries[0] for word in telling if not word.text.isdecimal()]
