"""A kanji's other forms: old and new ones, and variation sequences.

After the header, each line of the file has the forms of one kanji, separated by spaces.
"""

import re
from functools import cache

from kanjipad._common.bundle import FORMS_FILE, bundled, damaged

HEADER = "kanjipad-forms 1"
# Qt ignores a variation selector, so the font has each sequence at a private code point too.
FIRST_PRIVATE = 0xF0000
SEQUENCE = re.compile(".[\U000e0100-\U000e01ef]")


def other_forms(char: str) -> list[str]:
    """The everyday one first. Raises DataError."""
    return [form for form in _groups().get(char[:1], ()) if form != char]


def as_drawn(text: str) -> str:
    """`text` for painting in the pad's font, and for nothing else."""
    return SEQUENCE.sub(lambda found: _private().get(found[0], found[0]), text)


def private_codes(groups: list[list[str]]) -> dict[str, str]:
    sequences = (form for group in groups for form in group if SEQUENCE.match(form))
    return {form: chr(code) for code, form in enumerate(sequences, FIRST_PRIVATE)}


@cache
def load_forms() -> list[list[str]]:
    try:
        header, *lines = bundled(FORMS_FILE).read_text("utf-8").splitlines()
    except (OSError, ValueError):
        raise damaged(FORMS_FILE) from None
    if header != HEADER:
        raise damaged(FORMS_FILE)
    return [line.split() for line in lines]


@cache
def _groups() -> dict[str, list[str]]:
    return {form[0]: group for group in load_forms() for form in group}


@cache
def _private() -> dict[str, str]:
    return private_codes(load_forms())
