"""Kinds of character, by the room that they take on a line."""

from enum import IntEnum
from functools import lru_cache

from kanjipad_core._characters import SMALL_KANA, script_of


class Kind(IntEnum):
    KANJI = 0
    KANA = 1
    SQUAT = 2
    NARROW = 3
    SMALL_KANA = 4
    ONE = 5
    DASH = 6
    STOP = 7
    MIDDLE_DOT = 8
    HIGH_MARK = 9
    TALL_LETTER = 10
    SHORT_LETTER = 11
    DESCENDER = 12
    UPRIGHT = 13
    OPENING = 14
    CLOSING = 15
    SIGN = 16


_MEMBERS = {
    Kind.SQUAT: "いつづへべぺヘベペハバパニエコゴユロ二八工口心",
    Kind.NARROW: "うくぐしじりらトドノミリ卜",
    Kind.SMALL_KANA: SMALL_KANA,
    Kind.ONE: "一",
    Kind.DASH: "ー〜～-~…",
    Kind.STOP: "。、.,",
    Kind.MIDDLE_DOT: "・",
    Kind.HIGH_MARK: "゛゜\"'`^°",
    Kind.SHORT_LETTER: "acemnorsuvwxz",
    Kind.DESCENDER: "gjpqy",
    Kind.UPRIGHT: "1Iil!！|:;()（）[]丨",
    Kind.OPENING: "「『",
    Kind.CLOSING: "」』",
}
_LISTED = {char: kind for kind, chars in _MEMBERS.items() for char in chars}
_BY_SCRIPT = {
    "kanji": Kind.KANJI,
    "hiragana": Kind.KANA,
    "katakana": Kind.KANA,
    "latin": Kind.TALL_LETTER,
    "digit": Kind.TALL_LETTER,
    "symbol": Kind.SIGN,
}
# In a column, these are written turned a quarter clockwise.
TURNED_IN_COLUMNS = "ー〜～…「」『』()（）【】"


@lru_cache(maxsize=1 << 14)
def kind_of(char: str) -> Kind:
    return _LISTED.get(char, _BY_SCRIPT[script_of(char)])
