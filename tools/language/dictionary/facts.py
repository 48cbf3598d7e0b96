"""The readings, meanings, stroke count and grade of each kanji, from KANJIDIC2."""

import gzip
from pathlib import Path
from xml.etree import ElementTree

from kanjipad._model.reference.facts import HEADER, LIST_SEPARATOR


def encode(kanjidic: Path) -> bytes:
    dictionary = ElementTree.fromstring(gzip.decompress(kanjidic.read_bytes()))
    lines = [HEADER, *sorted(_line(entry) for entry in dictionary.iter("character"))]
    return gzip.compress("\n".join(lines).encode(), mtime=0)


def _line(entry: ElementTree.Element) -> str:
    lists = (
        entry.findall(".//reading[@r_type='ja_on']"),
        entry.findall(".//reading[@r_type='ja_kun']"),
        [meaning for meaning in entry.iter("meaning") if "m_lang" not in meaning.attrib],
    )
    # Only the first stroke count is right; any others are common miscounts.
    fields = [entry.findtext(tag, "") for tag in ("literal", "misc/stroke_count", "misc/grade")]
    fields += [LIST_SEPARATOR.join(item.text or "" for item in items) for items in lists]
    return "\t".join(fields)
