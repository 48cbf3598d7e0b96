"""Find the words that a text begins with, and put them in order."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from kanjipad_core._language.dictionary import Entry
from kanjipad_core._language.dictionary.conjugations import Form
from kanjipad_core._language.dictionary.deinflection import deinflect
from kanjipad_core._language.dictionary.words import (
    Article,
    KanaSpelling,
    Spelling,
    key_of,
    normalised,
    words_with,
)
from kanjipad_core._variants import standard_form

LONGEST_MATCH = 48
# In powers of ten: hiragana for katakana or the reverse, or 髙 for 高.
_RESPELLING_COST = 2.0
# A common word in kanji, such as 高さ or 初めて, is more than an inflection of a commoner one.
_COMMON_FREQUENCY, _OWN_WORD_BONUS = 36, 2.0

_LONGEST_NOUN_IN_MASU = len("かます")


class _Match(NamedTuple):
    likelihood: float
    number: int
    word: Article
    form: Spelling | KanaSpelling


def words_beginning(text: str) -> list[Entry]:
    entries: dict[int, Entry] = {}
    for end in range(min(len(text), LONGEST_MATCH), 0, -1):
        if not _is_mark(text[end : end + 1]):
            for match in sorted(_matches(text[:end]), key=lambda match: -match.likelihood):
                if match.number not in entries:
                    entries[match.number] = _entry(match.word, match.form, text[:end])
    return list(entries.values())


def _is_mark(unit: str) -> bool:
    """Whether it belongs to the character before, as a voicing mark of either width does."""
    return bool(unit) and unicodedata.category(unicodedata.normalize("NFKC", unit)[0])[0] == "M"


def _matches(text: str) -> Iterator[_Match]:
    written = normalised(text)
    for key in dict.fromkeys(map(key_of, (written, "".join(map(standard_form, written))))):
        for cost, plain, word_class in deinflect(key):
            for number, word in words_with(plain):
                for form in word.forms():
                    if key_of(form.text) == plain and _inflects_as(word, form.text, word_class):
                        likelihood = _likelihood(form, written, is_plain=not word_class) - cost
                        yield _Match(likelihood, number, word, form)


def _inflects_as(word: Article, spelling: str, word_class: Form | None) -> bool:
    if word_class is Form.MASU:
        # JMdict gives polite phrases, such as ございます, no class.
        return (
            not word.classes and spelling.endswith("ます") and len(spelling) > _LONGEST_NOUN_IN_MASU
        )
    return word_class is None or word_class in word.classes


def _likelihood(form: Spelling | KanaSpelling, written: str, *, is_plain: bool) -> float:
    is_own_word = is_plain and isinstance(form, Spelling) and form.frequency >= _COMMON_FREQUENCY
    is_respelt = _is_respelt(written, normalised(form.text))
    return form.frequency / 10 + _OWN_WORD_BONUS * is_own_word - _RESPELLING_COST * is_respelt


def _is_respelt(written: str, spelling: str) -> bool:
    """Whether the two differ in more than an ending."""
    for own, other in zip(written, spelling, strict=False):
        if own != other:
            return key_of(standard_form(own)) == key_of(other)
    return False


def _entry(word: Article, form: Spelling | KanaSpelling, matched: str) -> Entry:
    if isinstance(form, Spelling):
        headword = form.text
        fitting = [reading for reading in word.readings if _applies(reading.only, headword)]
        readings = [reading.text for reading in fitting if not reading.is_irregular]
        readings = readings or [reading.text for reading in fitting or word.readings]
    else:
        spellings = [each.text for each in word.spellings if _applies(form.only, each.text)]
        headword = spellings[0] if spellings and not word.is_usually_kana else form.text
        readings = [form.text]
    senses = [sense for sense in word.senses if _applies(sense.only, headword, *readings)]
    meanings = tuple(sense.meaning for sense in senses or word.senses)
    return Entry(headword, tuple(readings), meanings, matched)


def _applies(only: list[str] | None, *forms: str) -> bool:
    return only is None or any(form in only for form in forms)
