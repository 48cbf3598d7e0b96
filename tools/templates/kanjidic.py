"""The entries of KANJIDIC2."""

import gzip
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

PATH = Path("/usr/share/edict/kanjidic2.xml.gz")


@cache
def entries() -> dict[str, ElementTree.Element]:
    if not PATH.is_file():
        raise SystemExit(f"{PATH} is missing: install Debian's kanjidic-xml")
    with gzip.open(PATH) as file:
        found = ElementTree.parse(file).iter("character")
        return {entry.findtext("literal", ""): entry for entry in found}


def stroke_counts(char: str) -> list[int]:
    """The right count, then the common miscounts. Empty for a character that it lacks."""
    entry = entries().get(char)
    return [] if entry is None else [int(count.text or 0) for count in entry.iter("stroke_count")]
