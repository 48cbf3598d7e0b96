"""Read EDICT and ENAMDICT, which have a line for each spelling with each of its readings."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from kanjipad_core._language.dictionary.names import KINDS, Name
from kanjipad_core._language.spelling import HAS_KANJI, normalised
from tools.language.dictionary.records import LABELS, READING_ODDITIES, SPELLING_ODDITIES, Meaning

_LINE = re.compile(r"^(\S+) (?:\[(\S+)\] )?/(.*)", re.MULTILINE)
_CODES = re.compile(r"\(([\w,:-]+)\) ")
_ORIGIN = re.compile(r" \((?:[a-z]{3}|wasei):[^()/]*\)(?=/)")  # of a loanword
_OF_FORMS = {"ateji", "gikun", *SPELLING_ODDITIES, *READING_ODDITIES}
_PART_OF_SPEECH = re.compile(
    r"(adj|adv|aux|n|v[1245knrsz]\w*)(-\w+)?|v[it]|v-unspec|conj|cop|ctr|exp|int|num|pn|pref|prt|suf|unc"
)
# Fields that are newer than the packaged XML, which declares the rest.
_NEWER_CODES = """
boxing cards chmyth civeng dent figskt film internet jpmyth kabuki manga min mining motor noh org
politics prowres psyanal rommyth ship ski stockm surg tv vet
"""
_COMMON = "(P)"


class Line(NamedTuple):
    spelling: str  # empty for a word in kana
    reading: str
    codes: list[str]  # of the two
    meanings: list[Meaning]
    is_common: bool


def fields_of(text: str) -> Iterator[tuple[str, str, str]]:
    """Each line's word, its reading if it has one, and its glosses."""
    return iter(_LINE.findall(text.partition("\n")[2]))


def date_of(text: str) -> str:
    found = re.search(r"Created: ([\d-]+)", text.partition("\n")[0])
    if not found:
        raise SystemExit("A file of the EDRDG's should give its date in its first line.")
    return found[1]


def read_edict(text: str, declared: Collection[str]) -> Iterator[Line]:
    """`declared` are JMdict's codes. Other words in brackets belong to a gloss."""
    known = {*declared, *_OF_FORMS, *LABELS, *_NEWER_CODES.split()}
    for word, reading, rest in fields_of(text):
        fields = _ORIGIN.sub("", rest).rstrip("/").split("/")
        of_forms, meanings = list[str](), list[Meaning]()
        for field in fields:
            codes, is_numbered, gloss = _parsed(field, known)
            parts = tuple(filter(_PART_OF_SPEECH.fullmatch, codes))
            if is_numbered or not meanings:
                of_forms += [code for code in codes if code in _OF_FORMS]
                labels = tuple(code for code in codes if code not in (*parts, *_OF_FORMS))
                meanings.append(Meaning((gloss,), parts, labels))
            elif field != _COMMON:
                meanings[-1].glosses += (field,)
        if all(meaning.parts_of_speech and meaning.glosses[0] for meaning in meanings):
            spelling = word if reading else ""
            yield Line(spelling, reading or word, of_forms, meanings, _COMMON in fields)


def _parsed(field: str, known: Collection[str]) -> tuple[list[str], bool, str]:
    """Its codes, whether a sense's number follows the first of them, and its gloss."""
    codes: list[str] = []
    is_numbered = False
    while found := _CODES.match(field):
        own = found[1].replace(":", "").split(",")
        if codes and found[1].isdecimal() and not is_numbered:
            is_numbered = True
        elif all(code in known for code in own):
            codes += own
        else:
            break
        field = field[found.end() :]
    return codes, is_numbered, field


def read_names(text: str) -> dict[str, list[Name]]:
    """People's and places' names by their spelling, but no full names, and none in hiragana."""
    names: dict[str, list[Name]] = defaultdict(list)
    for word, reading, rest in fields_of(text):
        is_foreign = re.fullmatch("[ァ-ー]+", word)
        if is_foreign:  # A famous person may be known by one name, as ニーチェ is.
            rest = rest.replace("(h) ", "(u) ")
        senses = [
            (kinds, gloss)
            for codes, gloss in re.findall(r"(?:^|/)\(([a-z,]+)\) (?:\(\d+\) )?([^/|]*)", rest)
            if (kinds := [code for code in codes.split(",") if code in KINDS])
        ]
        if senses and (is_foreign or (reading and HAS_KANJI.search(word))):
            codes = "".join(code for code in KINDS if any(code in kinds for kinds, _ in senses))
            names[normalised(word)].append(Name(reading, codes, senses[0][1] if is_foreign else ""))
    return names
