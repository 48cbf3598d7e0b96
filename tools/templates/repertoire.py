"""The kanji that must be candidates."""

from kanjipad_core import ordinary_form, script_of
from kanjipad_core._text import is_encoded_in_japan

_FOR_NAMES = "𠮷"
_KANJI_CODES = (range(0x3400, 0xA000), range(0xF900, 0xFB00), range(0x20000, 0x2A6E0))


def required_kanji() -> list[str]:
    """Those of JIS X 0213 and of code page 932."""
    every = (chr(code) for codes in _KANJI_CODES for code in codes)
    wanted = (char for char in every if is_encoded_in_japan(char) or char in _FOR_NAMES)
    return [char for char in wanted if script_of(char) == "kanji" and ordinary_form(char) == char]
