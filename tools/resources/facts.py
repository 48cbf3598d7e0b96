"""The readings, meanings, stroke count and grade of each kanji, from KANJIDIC2."""

import gzip
from pathlib import Path
from xml.etree import ElementTree

from kanjipad._common.bundle import FACTS_FILE
from kanjipad._model.reference.facts import HEADER, LIST_SEPARATOR
from tools.resources import RESOURCES

KANJIDIC = Path("/usr/share/edict/kanjidic2.xml.gz")


def build() -> list[Path]:
    if not KANJIDIC.exists():
        raise SystemExit("The facts need Debian's kanjidic-xml.")
    dictionary = ElementTree.fromstring(gzip.decompress(KANJIDIC.read_bytes()))
    lines = [HEADER, *sorted(_line(entry) for entry in dictionary.iter("character"))]
    target = RESOURCES / FACTS_FILE
    target.write_bytes(gzip.compress("\n".join(lines).encode(), mtime=0))
    return [target]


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
