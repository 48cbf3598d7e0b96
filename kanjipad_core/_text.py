"""Text as a reader sees it: visible characters, each with the code point that people expect."""

import unicodedata

_INVISIBLE = ("Cc", "Cf", "Cs", "Zl", "Zp", "Zs")
_BLANK_LETTERS = "\u115f\u1160\u3164\uffa0\u2800"
_JOINER = "\u200d"
_VOICING_MARKS = "\u3099\u309a"
_HALF_WIDTH_VOICING_MARKS = "\uff9e\uff9f"
_HALF_WIDTH_KANA = range(0xFF66, 0xFF9E)
_SKIN_TONES = range(0x1F3FB, 0x1F400)
_EMOJI_TAGS = range(0xE0020, 0xE0080)
_FLAG_LETTERS = range(0x1F1E6, 0x1F200)
_KANGXI_RADICALS = range(0x2F00, 0x2FD6)
_COMPATIBILITY_KANJI = (range(0xF900, 0xFB00), range(0x2F800, 0x2FA20))
# Radical signs, each with the ordinary kanji of the same shape. ⺌ and ⺍ have none.
_RADICALS = dict(
    zip(
        "⺃⺅⺆⺇⺉⺋⺎⺏⺐⺒⺓⺔⺕⺖⺗⺘⺙⺛⺞⺟⺠⺡⺢⺣⺤⺦⺨⺫⺭⺲⺹⺾⻂⻃⻄⻌⻍⻏⻑⻒⻖⻘⻝⻟⻤⻨⻩⻫⻭⻯⻲",
        "乚亻冂𠘨刂㔾兀尣尢巳幺彑彐忄㣺扌攵旡歺母民氵氺灬爫丬犭罒礻罒耂艹衤覀西辶辶阝長镸阝青食飠鬼麦黄斉歯竜亀",
        strict=True,
    )
)


def split_characters(text: str) -> list[str]:
    """The visible characters of `text`, each with its marks or variation selector.

    Kana are composed with their voicing marks. Spaces, control characters and marks that follow
    no character are left out.
    """
    characters: list[str] = []
    is_open = False
    for unit in text:
        if is_open and _continues(characters[-1], unit):
            characters[-1] = _composed(characters[-1], unit)
        elif is_open := _shows(unit):
            characters.append(unit)
    return characters


def with_marks(text: str) -> list[str]:
    """All of `text`, unchanged, cut where a character begins."""
    characters: list[str] = []
    for unit in text:
        is_plain = "ぁ" <= unit <= "ゖ" or "一" <= unit <= "鿿"  # which only saves time
        if characters and not is_plain and _continues(characters[-1], unit):
            characters[-1] += unit
        else:
            characters.append(unit)
    return characters


def is_one_character(text: object) -> bool:
    """Whether `text` is one visible character and nothing else."""
    if not isinstance(text, str) or not text or not _shows(text[0]):
        return False
    return all(_continues(text[:end], text[end]) for end in range(1, len(text)))


def ordinary_form(char: str) -> str:
    """The code point that searches find, for one that merely repeats it: 氵 for U+2EA1.

    Any other character stays, as do the old forms that Japan's character sets tell apart.
    """
    if not isinstance(char, str) or len(char) != 1 or char < "\u2e80":
        return char
    if ord(char) in _KANGXI_RADICALS:
        return unicodedata.normalize("NFKC", char)
    if any(ord(char) in block for block in _COMPATIBILITY_KANJI) and not is_encoded_in_japan(char):
        return unicodedata.normalize("NFC", char)
    return _RADICALS.get(char, char)


def is_encoded_in_japan(char: str) -> bool:
    """Whether JIS X 0213 or Windows' code page 932 has it."""
    return any(char.encode(codec, "ignore") for codec in ("shift_jis_2004", "cp932"))


def _is_mark(unit: str) -> bool:
    return unicodedata.category(unit)[0] == "M"


def _shows(unit: str) -> bool:
    is_blank = unicodedata.category(unit) in _INVISIBLE or unit in _BLANK_LETTERS
    return not (is_blank or _is_mark(unit))


def _continues(character: str, unit: str) -> bool:
    if unit in _HALF_WIDTH_VOICING_MARKS:
        return ord(character[-1]) in _HALF_WIDTH_KANA
    if _is_mark(unit) or ord(unit) in _SKIN_TONES or ord(unit) in _EMOJI_TAGS:
        return True
    if unicodedata.category(character[0]) != "So":
        return False
    is_flag = len(character) == 1 and {ord(character), ord(unit)} <= {*_FLAG_LETTERS}
    return is_flag or unit == _JOINER or (character[-1] == _JOINER and _shows(unit))


def _composed(character: str, unit: str) -> str:
    # No blanket NFC, which would rewrite a compatibility kanji.
    if unit in _VOICING_MARKS or character < "\u2e80":
        composed = unicodedata.normalize("NFC", character + unit)
        if len(composed) == 1:
            return composed
    return character + unit
