"""Which part of a word's reading belongs to each of its letters."""

from collections.abc import Iterator
from functools import cache

from kanjipad_core._language.spelling import HAS_KANJI, half_voiced, in_hiragana, voiced
from kanjipad_core._variants import standard_form
from tools.templates import kanjidic

Unit = tuple[str, str]  # a letter and its sound

_LONGEST_SOUND = 6
_COUNTER_MARKS = "ヶケヵ"
_BEGINS_NO_SOUND = "ぁぃぅぇぉゃゅょっんー"
_CONTINUATIVE = dict(zip("うくぐすつぬぶむる", "いきぎしちにびみり", strict=True))
_UNLISTED_COST, _BROKEN_SYLLABLE_COST = 2, 3


def aligned(spelling: str, reading: str) -> tuple[Unit, ...] | None:
    """With as few unlisted sounds as may be. 今日 is shared out too, if with no right way."""
    best: dict[int, tuple[int, tuple[Unit, ...]]] = {0: (0, ())}  # by the sounds used so far
    for place, letter in enumerate(spelling):
        listed = sounds_of(spelling[place - 1] if letter == "々" else letter)
        is_kanji, last = HAS_KANJI.match(letter), len(reading) - (len(spelling) - place - 1)
        longer: dict[int, tuple[int, tuple[Unit, ...]]] = {}
        for start, (cost, units) in best.items():
            unlisted = _UNLISTED_COST
            if reading[start : start + 1] in _BEGINS_NO_SOUND:
                unlisted += _BROKEN_SYLLABLE_COST
            for end in range(start + 1, min(start + (_LONGEST_SOUND if is_kanji else 1), last) + 1):
                sound = reading[start:end]
                if sound in listed or is_kanji:
                    total = cost if sound in listed else cost + unlisted
                    if end not in longer or total < longer[end][0]:
                        longer[end] = total, (*units, (letter, sound))
        best = longer
    return best[len(reading)][1] if len(reading) in best else None


def listed_readings(kanji: str) -> list[str]:
    """KANJIDIC2's on and then kun readings. A dot comes before the okurigana."""
    entry = kanjidic.entries().get(kanji, kanjidic.entries().get(standard_form(kanji)))
    found = () if entry is None else entry.iter("reading")
    return [
        in_hiragana(each.text or "").strip("-")
        for each in found
        if each.get("r_type") in ("ja_on", "ja_kun")
    ]


@cache
def sounds_of(letter: str) -> frozenset[str]:
    if letter in _COUNTER_MARKS:
        return frozenset("かがこけ")
    if not HAS_KANJI.match(letter):
        return frozenset(in_hiragana(letter))
    entry = kanjidic.entries().get(letter)
    in_names = [] if entry is None else [each.text or "" for each in entry.iter("nanori")]
    plain = [*in_names, *(stem for each in listed_readings(letter) for stem in _stems(each))]
    plain += [sound[:-1] + "っ" for sound in plain if len(sound) > 1 and sound[-1] in "つちくき"]
    return frozenset(
        change(each) for each in plain if each for change in (str, voiced, half_voiced)
    )


def _stems(reading: str) -> Iterator[str]:
    """Compounds leave okurigana out: 受付 is うけ and つけ."""
    stem, _, okurigana = reading.partition(".")
    yield stem
    if okurigana:
        yield stem + okurigana
        yield stem + okurigana[:-1]
        yield stem + okurigana[:-1] + _CONTINUATIVE.get(okurigana[-1], "")
