"""Find the words that a text begins with, and put them in order."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from kanjipad_core._language.dictionary import Entry
from kanjipad_core._language.dictionary.articles import (
    Article,
    KanaSpelling,
    Spelling,
    articles_with,
)
from kanjipad_core._language.dictionary.conjugations import Form
from kanjipad_core._language.dictionary.deinflection import deinflect
from kanjipad_core._language.dictionary.entries import entry_of
from kanjipad_core._language.dictionary.names import names_spelt
from kanjipad_core._language.dictionary.respelling import respellings
from kanjipad_core._language.lexicon.clauses import Morpheme, morphemes_of
from kanjipad_core._language.spelling import HAS_KANJI, key_of, normalised
from kanjipad_core._text import with_marks
from kanjipad_core._variants import standard_form

LONGEST_MATCH = 48
# In powers of ten: hiragana for katakana or the reverse, or 髙 for 高.
_RESPELLING_COST = 2.0
# A common word in kanji, such as 高さ or 初めて, is more than an inflection of a commoner one.
_COMMON_FREQUENCY, _OWN_WORD_BONUS = 36, 2.0

_SENSE_BONUS, _MOST_SENSES = 0.04, 5
_LONGEST_NOUN_IN_MASU = len("かます")
_JAPANESE = re.compile("[々-ー\u3400-\U0003ffff]")


class _Match(NamedTuple):
    likelihood: float
    number: int
    article: Article
    form: Spelling | KanaSpelling
    inflections: tuple[str, ...]


def words_beginning(text: str) -> list[Entry]:
    beginnings = [*accumulate(with_marks(text[: LONGEST_MATCH + 1]))][::-1]
    beginnings = [each for each in beginnings if len(each) <= LONGEST_MATCH]
    found = _by_article(beginnings)
    if not _JAPANESE.match(normalised(text[:1])):
        return list(found.values())
    first = morphemes_of(beginnings[0])[0]
    if first.spelling != first.text and HAS_KANJI.search(first.text):
        found = _with_mixed_spelling(found, beginnings, first)
    return _with_names(list(found.values()), beginnings[0], first.text)


def words_spelt(text: str) -> list[Entry]:
    """Those that explain all of `text`, the commonest first. Names are not among them."""
    return list(_by_article([text]).values())


def _by_article(texts: list[str]) -> dict[int, Entry]:
    entries: dict[int, Entry] = {}
    for text in texts:
        for match in sorted(_matches(text), key=lambda match: -match.likelihood):
            if match.number not in entries:
                entries[match.number] = entry_of(match.article, match.form, text, match.inflections)
    return entries


def _with_mixed_spelling(
    found: dict[int, Entry], beginnings: list[str], first: Morpheme
) -> dict[int, Entry]:
    """`first` has kana for some of its kanji, as しゅく題 has."""
    written = {
        first.spelling + each.removeprefix(first.text): each
        for each in beginnings
        if each.startswith(first.text)
    }
    for number, entry in _by_article(list(written)).items():
        if number not in found or len(found[number].matched) < len(written[entry.matched]):
            found[number] = replace(entry, matched=written[entry.matched])
    return dict(sorted(found.items(), key=lambda item: -len(item[1].matched)))


def _with_names(words: list[Entry], text: str, first_word: str) -> list[Entry]:
    """Only a whole text or word is taken for a name: 今日子供 does not begin with 今日子."""
    longest = len(words[0].matched) if words else 0
    names = [
        name
        for spelling in dict.fromkeys((text.rstrip("。、．，！？!?., \n"), first_word))
        if len(spelling) >= longest and (spelling == first_word or not _ends_in_hiragana(spelling))
        for name in names_spelt(spelling)
    ]
    return sorted([*words, *names], key=lambda entry: -len(entry.matched))


def _ends_in_hiragana(text: str) -> bool:
    return "ぁ" <= text[-1:] <= "ゖ"


def _matches(text: str) -> Iterator[_Match]:
    written = normalised(text)
    ways = {written: 0.0} | dict.fromkeys(respellings(written), _RESPELLING_COST)
    for way, way_cost in ways.items():
        for guess in deinflect(key_of(way)):
            for number, article in articles_with(guess.plain):
                for form in article.forms():
                    if key_of(form.text) == guess.plain and _is_of(guess.form, article, form.text):
                        likelihood = _likelihood(article, form, way, is_plain=not guess.form)
                        cost = guess.cost + way_cost
                        yield _Match(likelihood - cost, number, article, form, guess.inflections)


def _is_of(word_class: Form | None, article: Article, spelling: str) -> bool:
    if word_class is Form.MASU:
        # JMdict gives polite phrases, such as ございます, no class.
        is_long = len(spelling) > _LONGEST_NOUN_IN_MASU
        return not article.classes and spelling.endswith("ます") and is_long
    return word_class is None or word_class in article.classes


def _likelihood(
    article: Article, form: Spelling | KanaSpelling, written: str, *, is_plain: bool
) -> float:
    # Words that share a spelling share its count. The one with more senses is usually the commoner.
    likelihood = form.frequency / 10 + _SENSE_BONUS * min(len(article.senses), _MOST_SENSES)
    if form.oddity:
        likelihood -= _RESPELLING_COST
    if is_plain and isinstance(form, Spelling) and form.frequency >= _COMMON_FREQUENCY:
        likelihood += _OWN_WORD_BONUS
    if _is_respelt(written, normalised(form.text)):
        likelihood -= _RESPELLING_COST
    return likelihood


def _is_respelt(written: str, spelling: str) -> bool:
    """Whether the two differ in more than an ending."""
    for own, other in zip(written, spelling, strict=False):
        if own != other:
            return key_of(standard_form(own)) == key_of(other)
    return False
