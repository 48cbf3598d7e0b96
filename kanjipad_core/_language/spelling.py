"""What stays the same when a word is written in another way."""

import re
import unicodedata

KANJI = "々〆〇\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"  # for a character class
HAS_KANJI = re.compile(f"[{KANJI}]")
_TO_HIRAGANA = {code: code - ord("ァ") + ord("ぁ") for code in range(ord("ァ"), ord("ヶ") + 1)}
_VARIATION_SELECTORS = re.compile("[\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_KANA_REPEATED = re.compile("([ぁ-ゖァ-ヺ])([ゝゞヽヾ])")
_VOICED, _HALF_VOICED = "\u3099", "\u309a"


def normalised(text: str) -> str:
    """Without what changes only the look: full and half widths, and variation selectors."""
    return _VARIATION_SELECTORS.sub("", unicodedata.normalize("NFKC", text))


def in_hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def key_of(spelling: str) -> str:
    """What a word is found by. Hiragana and katakana are alike here, and so are the two cases."""
    return in_hiragana(normalised(spelling)).lower()


def vowel_of(kana: str) -> str:
    """あ for か. Empty for what has none."""
    last = unicodedata.name(kana, "")[-1:] if kana and kana != "っ" else ""
    return dict(zip("AIUEO", "あいうえお", strict=True)).get(last, "")


def unvoiced(kana: str) -> str:
    """The first of `kana` loses its voicing mark. The next two add one, if it can have it."""
    return unicodedata.normalize("NFD", kana[0])[0] + kana[1:]


def voiced(kana: str) -> str:
    return _marked(kana, _VOICED)


def half_voiced(kana: str) -> str:
    return _marked(kana, _HALF_VOICED)


def _marked(kana: str, mark: str) -> str:
    first = unicodedata.normalize("NFC", unvoiced(kana[0]) + mark)
    return first + kana[1:] if len(first) == 1 and first != "ゔ" else kana


def without_iteration_marks(text: str) -> str:
    """こころ for こゝろ. The length stays."""
    return _KANA_REPEATED.sub(
        lambda found: found[1] + (voiced if found[2] in "ゞヾ" else unvoiced)(found[1]), text
    )
