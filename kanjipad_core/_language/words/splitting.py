"""Morphemes joined into the words that a reader looks up: 食べ, られ and た are one."""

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


def words_of(text: str) -> Iterator[Word]:
    for clause in clauses(text):
        groups: list[list[Morpheme]] = []
        for morpheme in morphemes_of(clause):
            if not (groups and _continues(groups[-1][-1], morpheme)):
                groups.append([])
            groups[-1].append(morpheme)
        before = ""
        for group in groups:
            yield (word := _word(group, before))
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
            return role is Role.COUNTER or (role is Role.NUMBER and _is_numeral(morpheme))
    return morpheme.text == "まい" or (last.text == "ん" and morpheme.text.startswith("でし"))


def _is_numeral(morpheme: Morpheme) -> bool:
    return bool(numerals.NUMERAL.match(normalised(morpheme.text)))


def _word(group: Sequence[Morpheme], before: str) -> Word:
    """`before` is the reading of the word before."""
    texts = [*accumulate(morpheme.text for morpheme in group)]
    spellings = accumulate(morpheme.spelling for morpheme in group)
    sounds = [sound for morpheme in group for sound in morpheme.sounds]
    text, reading, role = texts[-1], "".join(sounds), group[0].grammar.first
    if role is Role.NUMBER and (numeral := numerals.NUMERAL.match(normalised(text))):
        counter = normalised(text)[numeral.end() :]
        counter_reading = "".join(sounds[len(sounds) - len(counter) :])
        reading = numerals.reading_of(numeral[0], counter, counter_reading)
        if reading == "いちにち" and before.endswith("がつ"):
            reading = "ついたち"
    beginnings = tuple(zip(texts, spellings, strict=True))[::-1]
    return Word(text, reading, partial(fitting_entries, beginnings, reading, role))
