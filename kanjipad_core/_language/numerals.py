"""How numbers are read, alone and with a counter."""

import re
import unicodedata
from collections.abc import Sequence

from kanjipad_core._language.spelling import half_voiced, unvoiced, voiced

DIGITS = r"\d+(?:,\d{3}(?!\d))*(?:\.\d+)*"
NUMERAL = re.compile(f"(?:{DIGITS}|[〇一二三四五六七八九十百千万億兆何])+")

_KANJI_DIGITS = "〇一二三四五六七八九"
_DIGIT_READINGS = ("れい", "いち", "に", "さん", "よん", "ご", "ろく", "なな", "はち", "きゅう")
_PLACES = {"千": (1000, "せん"), "百": (100, "ひゃく"), "十": (10, "じゅう")}
_MYRIADS = {"兆": (10**12, "ちょう"), "億": (10**8, "おく"), "万": (10**4, "まん")}
_LONGEST = 16

# Each counter whose reading after a number is not left to the lexicon.
_LISTED = """
本ほん 匹ひき 杯はい 分ふん 発はつ 泊はく 歩ほ 票ひょう 品ひん 編へん 遍へん 人にん
日にち 月がつ 年ねん 時じ 円えん 回かい 階かい 個こ 件けん 軒けん 歳さい 才さい
冊さつ 足そく 頭とう 点てん 着ちゃく 羽わ 名めい 台だい 枚まい 度ど 番ばん 週しゅう
秒びょう 倍ばい 割わり つつ 晩ばん 粒つぶ 皿さら 口くち 箱はこ 組くみ 桁けた 袋ふくろ
"""
COUNTERS = {word[0]: word[1:] for word in _LISTED.split()}
_NATIVE_COUNTER = re.compile("[晩粒皿口箱組桁袋束房]|通り|切れ")  # They take ひと and ふた.
_COUNTER_MARK = re.compile("[カヵケヶ箇][月所国条]")
_WHOLE_WORDS = {
    "人": "ひとり ふたり",
    "つ": "ひとつ ふたつ みっつ よっつ いつつ むっつ ななつ やっつ ここのつ",
    "日": "いちにち ふつか みっか よっか いつか むいか なのか ようか ここのか とおか",
}
_ODD_WORDS = {
    "十四日": "じゅうよっか",
    "二十日": "はつか",
    "二十四日": "にじゅうよっか",
    "二十歳": "はたち",
}
# Before these counters, the last digit has another of its readings.
_OTHER_DIGITS = {
    "よん": {"よ": "人年時円", "し": "月"},
    "なな": {"しち": "時月日"},
    "きゅう": {"く": "時月日"},
}
_VOICED_AFTER_N = ("ほん", "ひき", "はい", "ひゃく", "せん", "そく")
_VOICED_COUNTERS = "階軒"
_DOUBLING = {"いち": "kstph", "はち": "kstph", "じゅう": "kstph", "ろく": "kph", "ゃく": "kph"}


def in_kanji(digits: str) -> str:
    """二十四 for 24."""
    if len(digits) > _LONGEST or digits.startswith("0"):
        return "".join(_KANJI_DIGITS[int(digit)] for digit in digits)
    number, text = int(digits), ""
    for kanji, (value, _) in (_MYRIADS | _PLACES).items():
        count, number = divmod(number, value)
        if count:
            text += kanji if count == 1 and kanji in _PLACES else in_kanji(str(count)) + kanji
    return text + _KANJI_DIGITS[number] if number else text


def reading_of(numeral: str, counter: str = "", sounds: Sequence[str] = ()) -> str:
    """`sounds` are the lexicon's for the counter's letters. They serve for unlisted ones."""
    if re.fullmatch(f"[{_KANJI_DIGITS}]{{3,}}|.〇", numeral):  # 二〇二六 is written as 2026 is.
        numeral = numeral.translate(str.maketrans(_KANJI_DIGITS, "0123456789"))
    kanji = re.sub(r"\d[\d.]*", _spelt_out, numeral.replace(",", ""))
    first, rest = counter[:1], "".join(sounds[1:])
    own = "か" if _COUNTER_MARK.match(counter) else COUNTERS.get(first, "".join(sounds[:1]))
    if _NATIVE_COUNTER.match(counter):
        return {"一": "ひと", "二": "ふた"}.get(kanji, _spoken(kanji)) + own + rest
    if (whole := _whole_word(kanji, first)) and counter != "人前":
        return whole + rest
    return _joined(_spoken(kanji), own, first) + rest


def _spelt_out(number: re.Match[str]) -> str:
    whole, *fractions = unicodedata.normalize("NFKC", number[0]).split(".")
    digits = ("".join(_KANJI_DIGITS[int(digit)] for digit in each) for each in fractions)
    return "点".join([in_kanji(whole), *digits])


def _whole_word(kanji: str, counter: str) -> str:
    words = dict(zip("一二三四五六七八九十", _WHOLE_WORDS.get(counter, "").split(), strict=False))
    return words.get(kanji) or _ODD_WORDS.get(kanji + counter, "")


def _spoken(kanji: str) -> str:
    reading = ""
    for place, char in enumerate(kanji):
        if char in _KANJI_DIGITS:
            reading += _DIGIT_READINGS[_KANJI_DIGITS.index(char)]
        elif char == "何":
            reading += "なん"
        elif char in _PLACES and not (place and kanji[place - 1] in f"{_KANJI_DIGITS}何"):
            reading += _PLACES[char][1]
        else:
            reading = _joined(reading, (_PLACES | _MYRIADS).get(char, (0, "てん"))[1], char)
    return reading


def _joined(number: str, counter: str, kanji: str) -> str:
    """With the changes of sound where the two meet: いっぽん, さんぼん, よにん."""
    if not (number and counter):
        return number + counter
    for digit, others in _OTHER_DIGITS.items():
        for other, counters in others.items():
            if number.endswith(digit) and kanji in counters:
                return number.removesuffix(digit) + other + counter
    consonant = unicodedata.name(counter[0], "").rpartition(" ")[2][:1].lower()
    is_loanword = not "ぁ" <= counter[0] <= "ゖ"
    if is_loanword and not (number.endswith("じゅう") and consonant in "kstp"):
        return number + counter
    if any(number.endswith(end) and consonant in each for end, each in _DOUBLING.items()):
        return number[:-1] + "っ" + (half_voiced(counter) if consonant == "h" else counter)
    if number.endswith("ん"):
        if counter.startswith(_VOICED_AFTER_N) or kanji in _VOICED_COUNTERS:
            return number + (unvoiced if number.endswith("よん") else voiced)(counter)
        if consonant == "h":
            return number + half_voiced(counter)
    return number + counter
