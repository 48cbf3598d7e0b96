"""What KANJIDIC2 says about a kanji.

The file is gzipped UTF-8. After the header, each line has a kanji and the fields of `Facts`,
separated by tabs.
"""

import gzip
import re
import unicodedata
import zlib
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from kanjipad._common.bundle import FACTS_FILE, bundled, damaged

HEADER = "kanjipad-facts 1"
LIST_SEPARATOR = "|"


class Facts(NamedTuple):
    stroke_count: int
    grade: int | None
    on_readings: list[str]
    kun_readings: list[str]
    meanings: list[str]


def facts_of(char: str) -> Facts | None:
    """None for a character that the dictionary lacks. Raises DataError if its file is damaged."""
    lines = _lines()
    # A compatibility kanji with no entry of its own reads like the kanji that it stands for.
    line = lines.get(char[0]) or lines.get(unicodedata.normalize("NFKC", char[0]))
    return _parsed(line) if line else None


def facts_matching(pattern: re.Pattern[str]) -> Iterator[tuple[str, Facts]]:
    """Of each kanji whose line in the file has the pattern. Raises DataError."""
    return ((char, _parsed(line)) for char, line in _lines().items() if pattern.search(line))


def _parsed(line: str) -> Facts:
    _, stroke_count, grade, *lists = line.split("\t")
    on, kun, meanings = (items.split(LIST_SEPARATOR) if items else [] for items in lists)
    return Facts(int(stroke_count), int(grade) if grade else None, on, kun, meanings)


@cache
def _lines() -> dict[str, str]:
    try:
        header, *lines = gzip.decompress(bundled(FACTS_FILE).read_bytes()).decode().split("\n")
    except (OSError, EOFError, zlib.error, UnicodeDecodeError):
        raise damaged(FACTS_FILE) from None
    if header != HEADER:
        raise damaged(FACTS_FILE)
    return {line[0]: line for line in lines}
