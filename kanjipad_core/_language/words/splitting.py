"""Morphemes joined into the words that a reader looks up: 食べ, られ and た are one."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate

from kanjipad_core._language import numerals
from kanjipad_core._language.lexicon.clauses import Morpheme, clauses, morphemes_of
from kanjipad_core._language.lexicon.table import Role
from kanjipad_core._language.spelling import normalised
from kanjipad_core._language.words import Word
from kanjipad_core._language.words.fitting import fitting_entries

_ENDINGS = (Role.AUXILIARY, Role.DEPENDENT, Role.CONNECTIVE)
_SMALL_COUNT = re.compile(f"[一二三四五六七八九十何]+[{''.join(numerals.COUNTERS)}]")
_AFTER_NAN = ("だ", "です", "でし", "の", "と", "て")
_AFTER_MINUTES = ("間", "後", "前", "くらい", "ぐらい", "ほど")
_LOOK_AHEAD = 3


def words_of(text: str) -> Iterator[Word]:
    for clause in clauses(text):
        groups: list[list[Morpheme]] = []
        for morpheme in morphemes_of(clause):
            if not (groups and _continues(groups[-1][-1], morpheme)):
                groups.append([])
            groups[-1].append(morpheme)
        before, end = "", 0
        for group in groups:
            end += sum(len(morpheme.text) for morpheme in group)
            yield (word := _word(group, before, clause[end : end + _LOOK_AHEAD]))
            before = word.reading


def _continues(last: Morpheme, morpheme: Morpheme) -> bool:
    role = morpheme.grammar.first
    if last.grammar.is_stem:
        return role in _ENDINGS or (role is Role.SUFFIX and morpheme.text in ("さ", "げ"))
    match last.grammar.last:
        case Role.CONNECTIVE:
            return role is Role.DEPENDENT and last.text[-1] in "てで"
        case Role.SURU_NOUN:
            return role is Role.SURU
        case Role.PREFIX:
            return role is Role.COUNTER
        case Role.NUMBER:
            return role is Role.COUNTER or (
                role is Role.NUMBER and _is_numeral(last) and _is_numeral(morpheme)
            )
    return morpheme.text == "まい" or (last.text == "ん" and morpheme.text.startswith("でし"))


def _is_numeral(morpheme: Morpheme) -> bool:
    return bool(numerals.NUMERAL.match(normalised(morpheme.text)))


def _word(group: Sequence[Morpheme], before: str, after: str) -> Word:
    """`before` is the reading of the word before, and `after` the text that follows."""
    texts = [*accumulate(morpheme.text for morpheme in group)]
    spellings = accumulate(morpheme.spelling for morpheme in group)
    sounds = [sound for morpheme in group for sound in morpheme.sounds]
    text, reading, role = texts[-1], "".join(sounds), group[0].grammar.first
    plain = normalised(text)
    if plain == "何":
        reading = "なん" if after.startswith(_AFTER_NAN) else reading
    elif (numeral := numerals.NUMERAL.match(plain)) and (
        role is Role.NUMBER or _is_a_count(plain, before, after)
    ):
        counter, role = plain[numeral.end() :], Role.NUMBER
        reading = numerals.reading_of(numeral[0], counter, sounds[len(sounds) - len(counter) :])
        if reading == "いちにち" and before.endswith("がつ"):
            reading = "ついたち"
        elif counter == "分" and after[:1] == "の" and numerals.NUMERAL.match(after[1:]):
            reading = numerals.reading_of(numeral[0]) + "ぶん"
    beginnings = tuple(zip(texts, spellings, strict=True))[::-1]
    return Word(text, reading, partial(fitting_entries, beginnings, reading, role))


def _is_a_count(text: str, before: str, after: str) -> bool:
    """Though the lexicon has it as a word or a name, as it has 五分 and 一日."""
    if text == "十分":  # and not "enough"
        return before.endswith(("じ", "じかん", "やく")) or after.startswith(_AFTER_MINUTES)
    return bool(_SMALL_COUNT.fullmatch(text))
