"""People's and places' names, found by their spelling."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from kanjipad_core._language.dictionary import Entry, rows
from kanjipad_core._language.lexicon.clauses import readings_of
from kanjipad_core._language.spelling import normalised
from kanjipad_core._variants import standard_form

FILE_NAME = "names.bin"
# Under ENAMDICT's codes, the more telling first.
KINDS = {
    "s": "surname",
    "p": "place name",
    "g": "given name",
    "m": "male given name",
    "f": "female given name",
    "u": "name",
}
_ROW_PREFIX = 2  # Names that begin alike share a row, which keeps the table of keys small.


class Name(NamedTuple):
    reading: str  # empty for one in kana
    kinds: str
    foreign: str  # how one in katakana is spelt abroad


def names_spelt(text: str) -> list[Entry]:
    """One entry for each set of kinds, the one with the likeliest reading first."""
    spelling = normalised(text)
    found = _names(spelling) or _names("".join(map(standard_form, spelling)))
    if len(found) > 1:
        usual = readings_of(spelling)
        found.sort(key=lambda name: [*usual, name.reading].index(name.reading))
    readings: dict[str, list[str]] = {}
    for name in found:
        kinds = ", ".join(label for code, label in KINDS.items() if code in name.kinds)
        meaning = f"{name.foreign} ({kinds})" if name.foreign else kinds
        readings.setdefault(meaning, []).append(name.reading or spelling)
    return [
        Entry(spelling, tuple(own), (meaning,), text, ("proper noun",), is_name=True)
        for meaning, own in readings.items()
    ]


def _names(spelling: str) -> list[Name]:
    start, rest = spelling[:_ROW_PREFIX], spelling[_ROW_PREFIX:]
    for _, (key, names) in rows.rows_with(FILE_NAME, start):
        if key == start:
            fields = (line.split("\t") for line in names.split("|"))
            return [Name(*name) for ending, *name in fields if ending == rest]
    return []


def encode(names: Mapping[str, list[Name]], date: str) -> bytes:
    found = [
        (start, "|".join(_lines(spellings, names)))
        for start, spellings in groupby(sorted(names), key=lambda each: each[:_ROW_PREFIX])
    ]
    return rows.encode(found, ([start] for start, _ in found), date)


def _lines(spellings: Iterator[str], names: Mapping[str, list[Name]]) -> Iterator[str]:
    for spelling in spellings:
        yield from ("\t".join((spelling[_ROW_PREFIX:], *name)) for name in names[spelling])
