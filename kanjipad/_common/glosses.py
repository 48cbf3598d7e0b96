"""How a word and its entries are written out, on the card and on the command line alike."""

import re
from collections.abc import Iterator

from kanjipad_core import Entry, Word

_KANA = re.compile("([ぁ-ゖァ-ヴー]+)")


def furigana(word: Word) -> list[tuple[str, str]]:
    """Its parts, each with the kana that stand above it, if any: (開, ひら) and (いた, nothing)."""
    if word.reading == word.text:
        return [(word.text, "")]
    parts = [*filter(None, _KANA.split(word.text))]
    pattern = "".join(f"({part})" if _KANA.match(part) else "(.+?)" for part in parts)
    if not (found := re.fullmatch(pattern, word.reading)):
        return [(word.text, word.reading)]
    pairs = zip(parts, found.groups(), strict=True)
    return [(part, "" if kana == part else kana) for part, kana in pairs]


def headword(entry: Entry) -> str:
    kana = [reading for reading in entry.readings if reading != entry.word]
    more = " …" if kana[2:] else ""
    return f"{entry.word}【{'、'.join(kana[:2])}{more}】" if kana else entry.word


def remarks(entry: Entry) -> str:
    """The names of its inflections, and what is odd about its spelling."""
    return "; ".join(filter(None, (" › ".join(entry.inflections), entry.spelling_note)))


def senses(entry: Entry) -> Iterator[tuple[str, str]]:
    """Each one's part of speech, unless it is that of the one before, and its numbered meaning."""
    before = ""
    for number, (part, meaning) in enumerate(
        zip(entry.parts_of_speech, entry.meanings, strict=True), 1
    ):
        yield "" if part == before else part, f"{number}. {meaning}"
        before = part
