"""Which of the dictionary's entries fit a word where it stands."""

from dataclasses import replace
from functools import lru_cache

from kanjipad_core._language import numerals
from kanjipad_core._language.dictionary import Entry
from kanjipad_core._language.dictionary.deinflection import deinflect
from kanjipad_core._language.dictionary.names import names_spelt
from kanjipad_core._language.dictionary.search import LONGEST_MATCH, words_beginning, words_spelt
from kanjipad_core._language.lexicon.table import Role
from kanjipad_core._language.spelling import HAS_KANJI, key_of, normalised, unvoiced

# Words, of which the name of a fitting part of speech has one.
_PARTS_OF_SPEECH = {
    Role.NOUN: ("noun", "な adjective", "takes"),
    Role.SURU_NOUN: ("する",),
    Role.NAME: ("proper",),
    Role.NUMBER: ("numeral", "counter"),
    Role.COUNTER: ("counter", "suffix"),
    Role.SUFFIX: ("suffix", "counter"),
    Role.PREFIX: ("prefix",),
    Role.VERB: (" verb",),
    Role.SURU: (" verb",),
    Role.ADJECTIVE: ("い adjective",),
    Role.DEPENDENT: (" verb", "い adjective"),
    Role.AUXILIARY: ("auxiliary", "い adjective"),
    Role.COPULA: ("copula", "auxiliary"),
    Role.CONNECTIVE: ("particle",),
    Role.PARTICLE: ("particle",),
    Role.OTHER: ("adverb", "conjunction", "interjection", "before a noun", "expression"),
}


@lru_cache(maxsize=1024)
def fitting_entries(
    beginnings: tuple[tuple[str, str], ...], reading: str, role: Role
) -> tuple[Entry, ...]:
    """`beginnings` are the word and ever less of it, as written and as the lexicon spells it."""
    for text, spelling in beginnings:
        may_be_listed = role is not Role.SIGN and len(text) <= LONGEST_MATCH
        if may_be_listed and (found := _entries(text, spelling, role)):
            return _in_order(found, key_of(reading), role)
    text = beginnings[0][0]
    found = words_beginning(text) if HAS_KANJI.match(text) else []  # for a compound, its first part
    return tuple(each for each in found if each.matched == found[0].matched)


def _entries(text: str, spelling: str, role: Role) -> list[Entry]:
    found = [*words_spelt(spelling), *(words_spelt(text) if spelling != text else ())]
    if role is Role.NUMBER and not found:  # What is left to explain is the counter.
        found = words_spelt(numerals.NUMERAL.sub("", normalised(spelling), 1))
    if role is Role.NAME or not found:
        found += names_spelt(spelling)
    unique = {(each.word, each.meanings): replace(each, matched=text) for each in found}
    return list(unique.values())


def _in_order(entries: list[Entry], reading: str, role: Role) -> tuple[Entry, ...]:
    plain = {unvoiced(guess.plain) for guess in deinflect(reading[:LONGEST_MATCH])}

    def is_read(kana: str) -> bool:
        own = unvoiced(key_of(kana))
        return own in plain or (role is Role.NUMBER and reading.endswith(own[1:]))

    def misfit(entry: Entry) -> tuple[bool, ...]:
        is_in_role = any(
            word in part for part in entry.parts_of_speech for word in _PARTS_OF_SPEECH[role]
        )
        return not any(map(is_read, entry.readings)), entry.is_name, not is_in_role

    if any(not misfit(entry)[0] for entry in entries):  # Other people's names say nothing.
        entries = [entry for entry in entries if not (entry.is_name and misfit(entry)[0])]
    return tuple(
        replace(entry, readings=tuple(sorted(entry.readings, key=lambda kana: not is_read(kana))))
        for entry in sorted(entries, key=misfit)
    )
