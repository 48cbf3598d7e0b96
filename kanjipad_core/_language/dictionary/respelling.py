"""The dictionary's spellings that a text may stand for."""

import re
from collections.abc import Iterator
from itertools import islice, product

from kanjipad_core._characters import full_size
from kanjipad_core._language.numerals import in_kanji
from kanjipad_core._language.spelling import HAS_KANJI, vowel_of, without_iteration_marks
from kanjipad_core._variants import standard_form

_DRAWN_OUT = re.compile("((?<=[ぁ-ゖ])[ー〜~]+|(?<=.)[ぁぃぅぇぉ]+)")
_LONG_VOWELS = {"お": "うお", "え": "いえ"}
_MOST_WAYS = 16
_DIGITS = re.compile("[0-9]+")


def respellings(written: str) -> Iterator[str]:
    """Not `written` itself, which is normalised."""
    plain = without_iteration_marks("".join(map(standard_form, written)))
    ways = [plain, *_with_short_vowels(plain)]
    if HAS_KANJI.search(plain) or plain.endswith("つ"):
        ways.append(_DIGITS.sub(lambda digits: in_kanji(digits[0]), plain))
    return (way for way in dict.fromkeys(ways) if way != written)


def _with_short_vowels(text: str) -> Iterator[str]:
    """A mark or a small vowel is a vowel of the word (せんせー), or mere emphasis (おいし〜い)."""
    parts = _DRAWN_OUT.split(text)
    choices = [[parts[0]]]
    for before, mark, after in zip(parts[::2], parts[1::2], parts[2::2], strict=False):
        vowel, large = vowel_of(before[-1:]), full_size(mark[0])
        vowels = large if HAS_KANJI.match(before[-1:]) else _LONG_VOWELS.get(vowel, vowel)
        if large == mark[0] or large in vowels:
            choices.append([*vowels, ""])
        else:  # ふぁ is a syllable.
            choices.append([mark])
        choices.append([after])
    return map("".join, islice(product(*choices), _MOST_WAYS))
