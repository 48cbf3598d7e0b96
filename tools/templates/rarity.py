"""How unlikely each character is to be the one meant, from 0 (everyday) to about 1."""

import math
import unicodedata
from xml.etree import ElementTree

from kanjipad_core import script_of, standard_form
from tools.templates import kanjidic

_BY_SCRIPT = {
    "kanji": 0.9,  # those that KANJIDIC2 lacks: radicals and parts
    "hiragana": 0.0,
    "katakana": 0.0,
    "digit": 0.1,
    "latin": 0.1,
    "symbol": 0.5,
}
_EXCEPTIONS = {
    "々ー": 0.1,
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ": 0.35,
    # Each stands for its capital too, which has the same ink. x and z must yield to メ and て.
    "cpsuvw": 0.02,
    "、。「」（）？！?!…〜:;": 0.4,
    "〇〆": 0.4,
    "ヂヅ": 0.4,  # Modern spelling has ジ and ズ for nearly all of them.
    "ゔ": 0.9,
    "ヷヸヹヺ": 1.0,
    "髙﨑𠮷德濵栁": 0.55,  # in common surnames
    "3": 0.3,  # A quick ろ or 了 has its ink.
    "丨": 0.6,
    "丶丿": 0.7,  # Any rarer, and their own ink would not find them.
    "ゑヰヱ": 0.7,
    "ゐ": 0.85,  # A る with a large bowl has its ink.
    # Signs with the ink of an everyday character.
    "〒○□×+-=/\\|<>^_`'\"~()#〈〉〔〕°〃♯♭": 0.75,
    "●■▲▼◆★": 0.9,
    "ゎゕゖヮヵゝゞヽヾ゛゜.,・": 0.7,
    # In JIS X 0208, but as the names of strokes and radicals more than as words.
    "曰俥亻刂忄扌氵犭礻衤艹辶阝亅亠儿冂冖冫几凵勹匕匚匸卩厂厶囗夂夊宀尢尸屮巛幺广廴廾弋彑彡彳攴攵爿疒癶禺耒艸虍襾豸辷釆隶髟鬥乂丱": 0.9,  # noqa: E501
}
_RARITIES = {char: value for chars, value in _EXCEPTIONS.items() for char in chars}
_OLD_FORM = 0.75
_COMPATIBILITY_KANJI = 1.0
_LAST_FIRST_LEVEL_ROW = 47
_RANKED_KANJI = 2500


def rarity_of(char: str) -> float:
    if char in _RARITIES:
        return _RARITIES[char]
    if not unicodedata.is_normalized("NFC", char):
        return _COMPATIBILITY_KANJI
    entry = kanjidic.entries().get(char)
    if entry is None:
        return _BY_SCRIPT[script_of(char)]
    is_unusual_form = standard_form(char) != char and not char.encode("shift_jis", "ignore")
    return max(_kanji_rarity(entry), _OLD_FORM if is_unusual_form else 0)


def _kanji_rarity(entry: ElementTree.Element) -> float:
    grade = int(entry.findtext("misc/grade", "99"))
    jis = entry.findtext("codepoint/cp_value[@cp_type='jis208']")
    if grade <= 8:  # jōyō
        rarity = 0.3
    elif grade <= 10 or (jis and int(jis.split("-")[-2]) <= _LAST_FIRST_LEVEL_ROW):
        rarity = 0.45
    else:
        rarity = 0.7 if jis else 0.85
    if rank := entry.findtext("misc/freq"):
        # Zipf's law, flattened for the few hundred commonest.
        return min(rarity, 0.35 * math.log1p(int(rank) / 300) / math.log1p(_RANKED_KANJI / 300))
    return rarity
