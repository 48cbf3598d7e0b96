"""Finding a character by its reading, in kana or rōmaji, for those who have no input method."""

import re
import unicodedata

from kanjipad._model.reference.facts import facts_matching

_HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ゖ") + 1)))
_KATAKANA = "".join(map(chr, range(ord("ァ"), ord("ヶ") + 1)))
_TO_HIRAGANA = str.maketrans(_KATAKANA, _HIRAGANA)
_TO_KATAKANA = str.maketrans(_HIRAGANA, _KATAKANA)
_LONG_VOWELS = str.maketrans(
    dict(zip("āīūēōâîûêô", ["aa", "ii", "uu", "ei", "ou"] * 2, strict=True))
)
# From Hepburn's spelling to that of the kana's Unicode names, in this order.
_RESPELLINGS = (
    (r"m(?=[bpm])", "n"),
    (r"nn(?![aiueoy])", "n'"),
    (r"tch", "cch"),
    (r"([b-df-hj-mp-tv-z])(?=\1)", "っ"),
    (r"shi", "si"),
    (r"chi", "ti"),
    (r"tsu", "tu"),
    (r"fu", "hu"),
    (r"ji", "zi"),
    (r"sh", "sy"),
    (r"ch", "ty"),
    (r"jy?", "zy"),
    (r"([bdghkmnprstz])y(?=[auo])", r"\1ixy"),
)
_UNGRADED = 99


def characters_read(reading: str) -> list[str]:
    """The kana themselves, then the kanji, those taught first first. Raises DataError."""
    kana = to_hiragana(reading)
    is_one_kana = len(kana) == 1 and kana in _HIRAGANA
    return [kana, kana.translate(_TO_KATAKANA)] * is_one_kana + _kanji_read(kana)


def to_hiragana(reading: str) -> str:
    """Whatever is neither kana nor rōmaji stays as it is."""
    text = unicodedata.normalize("NFKC", reading).lower().translate(_LONG_VOWELS)
    for pattern, spelling in _RESPELLINGS:
        text = re.sub(pattern, spelling, text)
    kana = re.sub(r"(x?)([b-df-hj-np-tvwyz]?[aiueo]|n)'?", _kana, text)
    return kana.translate(_TO_HIRAGANA)


def is_read_with(kana: str, reading: str) -> bool:
    """Whether `reading`, in either syllabary, has what `to_hiragana` gave."""
    kana = kana.replace("-", "ー")
    return kana in reading or kana.translate(_TO_KATAKANA) in reading


def _kana(syllable: re.Match[str]) -> str:
    try:
        return unicodedata.lookup(f"HIRAGANA LETTER {'SMALL ' * len(syllable[1])}{syllable[2]}")
    except KeyError:
        return syllable[0]


def _kanji_read(kana: str) -> list[str]:
    if not kana or not set(kana) <= set(_HIRAGANA):
        return []
    # A dot marks where the kanji ends: た.べる is found as たべる and as た.
    pattern = re.compile(rf"[\t|]-?(?:{'[.]?'.join(kana)}|{kana.translate(_TO_KATAKANA)})[-.|\t]")
    found = sorted((facts.grade or _UNGRADED, char) for char, facts in facts_matching(pattern))
    return [char for _, char in found]
