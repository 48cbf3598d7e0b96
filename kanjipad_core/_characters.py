"""Scripts, kana sizes, and characters that share their ink."""

import unicodedata

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._text import is_one_character

SCRIPTS = ("kanji", "hiragana", "katakana", "latin", "digit", "symbol")

_SCRIPT_RANGES = (
    (0x4E00, 0x9FFF, "kanji"),
    (0x3041, 0x3096, "hiragana"),
    (0x309D, 0x309F, "hiragana"),
    (0x30A1, 0x30FA, "katakana"),
    (0x30FC, 0x30FF, "katakana"),
    (0x31F0, 0x31FF, "katakana"),
    (0xFF66, 0xFF9F, "katakana"),
    (0x0041, 0x005A, "latin"),
    (0x0061, 0x007A, "latin"),
    (0xFF21, 0xFF3A, "latin"),
    (0xFF41, 0xFF5A, "latin"),
    (0x0030, 0x0039, "digit"),
    (0xFF10, 0xFF19, "digit"),
    (0x2E80, 0x2FDF, "kanji"),  # radicals
    (0x3005, 0x3007, "kanji"),  # 々〆〇
    (0x3400, 0x4DBF, "kanji"),
    (0xF900, 0xFAFF, "kanji"),
    (0x20000, 0x3FFFF, "kanji"),
)

SMALL_KANA = "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ"
LARGE_KANA = "あいうえおつやゆよわかけアイウエオツヤユヨワカケ"
OTHER_SIZE = dict(zip(SMALL_KANA + LARGE_KANA, LARGE_KANA + SMALL_KANA, strict=True))

VOICING_STROKES = {"\u3099": 2, "\u309a": 1}

# Only size or context tells the members of a group apart.
_SAME_INK = (
    "一ー 二ニ 口ロ 力カ 工エ 夕タ 八ハ 卜ト へヘ べベ ぺペ 0oO〇。゜ 1lI "
    "cC pP sS uU vV wW xX zZ ?？ !！ ・."
)
TWIN_GROUPS = {char: group for group in _SAME_INK.split() for char in group}
# Signs that are written like an everyday character, which is then the likelier. Print differs.
EVERYDAY_TWINS = dict(zip("+-_=□■/<〈^×○●°|丨𠆢", "十一一二口口ノくくへx00011人", strict=True))


def script_of(char: str) -> str:
    """The member of SCRIPTS that the single character `char` belongs to."""
    if len(char) != 1 and not is_one_character(char):
        raise ValueError(f"expected a single character, not {char!r}")
    code = ord(char[0])
    return next((name for low, high, name in _SCRIPT_RANGES if low <= code <= high), "symbol")


def script_indices(text: str) -> NDArray[np.intp]:
    """The index into SCRIPTS of each character."""
    codes = np.frombuffer(text.encode("utf-32-le"), "<u4")
    inside = [(low <= codes) & (codes <= high) for low, high, _ in _SCRIPT_RANGES]
    indices = [SCRIPTS.index(name) for _, _, name in _SCRIPT_RANGES]
    return np.select(inside, indices, SCRIPTS.index("symbol")).astype(np.intp)


def is_small_kana(char: str) -> bool:
    return len(char) == 1 and char in SMALL_KANA


def full_size(char: str) -> str:
    return OTHER_SIZE[char] if is_small_kana(char) else char


def lookalikes(char: str) -> tuple[str, ...]:
    """The other characters that are written with the same ink: ロ for 口, っ for つ."""
    if len(char) != 1:
        return ()
    # NFC maps a compatibility kanji to the ordinary one.
    twins = TWIN_GROUPS.get(full_size(char), unicodedata.normalize("NFC", full_size(char)))
    sizes = "".join(OTHER_SIZE.get(twin, "") for twin in twins)
    return tuple(other for other in twins + sizes if other != char)
