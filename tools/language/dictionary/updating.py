"""Bring JMdict's records up to date from a newer EDICT.

EDICT is JMdict flattened. It does not say which lines are one word, and lacks the senses' notes,
the finer priorities and spellings such as 𠮟る. Those stay as the older records have them.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from kanjipad_core._language.dictionary.articles import allows
from kanjipad_core._language.spelling import key_of
from tools.language.dictionary import frequencies
from tools.language.dictionary.edict import Line
from tools.language.dictionary.records import READING_ODDITIES, Meaning, Record, Written

_COMMON_PRIORITY = "spec1"
_Glosses = tuple[tuple[str, ...], ...]


def updated(records: Sequence[Record], lines: Iterable[Line]) -> Iterator[Record]:
    by_pair: dict[tuple[str, str], list[Record]] = defaultdict(list)
    for record in records:
        for pair in _pairs(record):
            by_pair[pair].append(record)
    lines_of: dict[int, list[Line]] = defaultdict(list)
    by_glosses: dict[_Glosses, list[Record]] = defaultdict(list)
    newer = []
    for pair, own in _grouped(lines).items():
        for line, owner in _paired(own, by_pair.get(pair, [])):
            if owner is None:
                newer.append(line)
            else:
                lines_of[id(owner)].append(line)
                by_glosses[_glosses(line.meanings)].append(owner)
    records = list(records)
    for line in sorted(newer, key=lambda line: (not line.is_common, bool(line.codes))):
        same = by_glosses[_glosses(line.meanings)]
        owner = next((each for each in same if _is_akin(line, lines_of[id(each)])), None)
        if owner is None:
            records.append(owner := Record([], [], []))
            same.append(owner)
        lines_of[id(owner)].append(line)
    return (_merged(each, lines_of[id(each)]) if id(each) in lines_of else each for each in records)


def _pairs(record: Record) -> Iterator[tuple[str, str]]:
    for reading in record.readings:
        spellings = [each.text for each in record.spellings if allows(reading.only, each.text)]
        yield from ((spelling, reading.text) for spelling in spellings or [""])


def _grouped(lines: Iterable[Line]) -> dict[tuple[str, str], list[Line]]:
    groups = defaultdict(list)
    for line in lines:
        groups[line.spelling, line.reading].append(line)
    return groups


def _paired(lines: list[Line], records: list[Record]) -> Iterator[tuple[Line, Record | None]]:
    """Homonyms go by what their meanings share."""
    lines, records = list(lines), list(records)
    while lines and records:
        pairs = ((line, record) for line in lines for record in records)
        line, record = max(pairs, key=lambda pair: _likeness(pair[0].meanings, pair[1].meanings))
        lines.remove(line)
        records.remove(record)
        yield line, record
    yield from ((line, None) for line in lines)


def _likeness(one: Sequence[Meaning], other: Sequence[Meaning]) -> float:
    ours, theirs = ({*re.findall(r"\w{3,}", str(_glosses(each)))} for each in (one, other))
    return len(ours & theirs) / max(len(ours | theirs), 1)


def _glosses(meanings: Sequence[Meaning]) -> _Glosses:
    return tuple(meaning.glosses for meaning in meanings)


def _is_akin(line: Line, others: list[Line]) -> bool:
    """Synonyms have the same glosses too."""
    return any(
        key_of(line.reading) == key_of(other.reading)
        or "" != line.spelling == other.spelling
        or (not line.spelling and "sk" in line.codes)
        for other in others
    )


def _merged(old: Record, lines: list[Line]) -> Record:
    pairs = {*_pairs(old), *((line.spelling, line.reading) for line in lines)}
    spellings = _forms(old.spellings, [line for line in lines if line.spelling], "spelling")
    readings = _forms(old.readings, lines, "reading")
    for reading in readings:
        own = [each.text for each in spellings if (each.text, reading.text) in pairs]
        reading.only = own if len(own) < len(spellings) else None
    places = {
        each.text: place for forms in (spellings, readings) for place, each in enumerate(forms)
    }
    lines.sort(key=lambda line: (places[line.reading], places.get(line.spelling, 0)))
    meanings = {each.glosses: each for line in lines for each in line.meanings}
    return Record(
        spellings,
        readings,
        [
            replace(
                each,
                note=_note(each, old),
                spellings=_having(each, lines, spellings, "spelling"),
                readings=_having(each, lines, readings, "reading"),
            )
            for each in meanings.values()
        ],
    )


def _forms(old: list[Written], lines: list[Line], side: str) -> list[Written]:
    forms = {each.text: replace(each) for each in old}
    for text in dict.fromkeys(getattr(line, side) for line in lines):
        own = [line for line in lines if getattr(line, side) == text]
        form = forms.setdefault(text, Written(text))
        # A line has the codes of both its forms.
        shared = [code for code in own[0].codes if all(code in line.codes for line in own)]
        form.codes = [code for code in shared if (code in READING_ODDITIES) == (side == "reading")]
        if any(line.is_common for line in own) and not frequencies.is_common(form.priorities):
            form.priorities = [*form.priorities, _COMMON_PRIORITY]
    return list(forms.values())


def _having(
    meaning: Meaning, lines: list[Line], forms: list[Written], side: str
) -> list[str] | None:
    """A form that EDICT lacks keeps every meaning."""
    having = {getattr(line, side) for line in lines if meaning.glosses in _glosses(line.meanings)}
    lacking = {getattr(line, side) for line in lines} - having - {""}
    is_kana_alone = side == "spelling" and "" in having
    return (
        [each.text for each in forms if each.text not in lacking]
        if lacking and not is_kana_alone
        else None
    )


def _note(meaning: Meaning, old: Record) -> str:
    same = (each for each in old.meanings if each.glosses[0] == meaning.glosses[0])
    return next((each.note for each in same), "")
