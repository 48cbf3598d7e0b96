"""The writing area, the preceding text, scripts and rarity."""

from math import cos, sin
from pathlib import Path

import numpy as np
import pytest

from kanjipad_core import SCRIPTS, Recognizer, is_small_kana, lookalikes, read_samples, script_of
from kanjipad_core._characters import LARGE_KANA, OTHER_SIZE, full_size, script_indices
from tests.core.inks import chars, written

FILLED = (0, 0, 100, 100)
ROOMY = (0, 0, 300, 300)


@pytest.mark.parametrize("large", "つやゆよツヤユヨあイ")
def test_size_chooses_between_a_kana_and_its_small_form(any_engine, large):
    small = OTHER_SIZE[large]
    assert chars(any_engine.recognize(written(large), 2, area=FILLED)) == large + small
    assert chars(any_engine.recognize(written(large), 2, area=ROOMY)) == small + large


@pytest.mark.parametrize("kana", LARGE_KANA)
def test_the_other_size_is_always_offered(recognizer, kana):
    assert kana + OTHER_SIZE[kana] in chars(recognizer.recognize(written(kana)))


CIRCLE = [[(50 + 40 * sin(a / 5), 50 + 42 * cos(a / 5)) for a in range(33)]]
FLICK = [[(30, 20), (48, 42), (66, 72), (70, 84)]]


@pytest.mark.parametrize(("strokes", "mark"), [(CIRCLE, "。"), (FLICK, "、")])
def test_small_ink_favours_punctuation(recognizer, strokes, mark):
    assert chars(recognizer.recognize(strokes, 1, area=(0, 0, 600, 600))) == mark
    assert chars(recognizer.recognize(strokes, 1, area=FILLED)) != mark


def test_a_tap_is_a_dot(recognizer):
    assert recognizer.recognize([[(50, 50)]], area=FILLED)[0].char in "・."


@pytest.mark.parametrize(
    ("twins", "preceding", "expected"),
    [
        ("カ力", "アメリ", "カ"),
        ("カ力", "協", "力"),
        ("ロ口", "プ", "ロ"),
        ("ロ口", "入", "口"),
        ("ー一", "コーヒ", "ー"),
        ("ー一", "統", "一"),
        ("へヘ", "ここ", "へ"),
        ("へヘ", "東京", "へ"),
        ("へヘ", "バーム・クー", "ヘ"),
        ("ロ口", "𠮟", "口"),
        ("へヘ", "の", "へ"),
        ("へヘ", "ヌ", "ヘ"),
        ("エ工", "鬱", "工"),
        ("タ夕", "鬱", "夕"),
        ("タ夕", "東京", "タ"),
    ],
)
def test_preceding_text_settles_twins(recognizer, twins, preceding, expected):
    for twin in twins:
        assert chars(recognizer.recognize(written(twin), 1, preceding=preceding)) == expected


def test_preceding_text_does_not_overrule_clear_ink(recognizer):
    assert chars(recognizer.recognize(written("水"), 1, preceding="ミネラル")) == "水"
    assert chars(recognizer.recognize(written("1"), 1, preceding="A")) == "1"


@pytest.mark.parametrize(("preceding", "char"), ["週未", "天汽", "今目", "太犬", "世堺"])
def test_clear_ink_beats_the_character_that_the_text_expects(recognizer, preceding, char):
    assert chars(recognizer.recognize(written(char), 1, preceding=preceding)) == char


def test_preceding_text_decides_between_close_shapes(recognizer):
    halfway = [(a + b) / 2 for a, b in zip(*map(evenly, "未末"), strict=True)]
    assert chars(recognizer.recognize(halfway, 1, preceding="今週")) == "末"
    assert chars(recognizer.recognize(halfway, 1, preceding="前代")) == "未"


def evenly(char):
    return [np.linspace(stroke[0], stroke[-1], 2) for stroke in written(char)]


@pytest.mark.parametrize(("preceding", "kana"), ["ちょ", "だよ", "言っ", "三つ"])
def test_preceding_text_settles_a_kana_s_size(recognizer, preceding, kana):
    assert chars(recognizer.recognize(written(full_size(kana)), 1, preceding=preceding)) == kana


@pytest.mark.parametrize("preceding", ["アメリ\n", "アメリ ", "\ufe00", None])
def test_after_a_break_there_is_no_preceding_text(recognizer, preceding):
    assert recognizer.recognize(written("力"), preceding=preceding) == recognizer.recognize(
        written("力")
    )


def test_an_upright_stroke_after_katakana_offers_the_long_vowel_mark(any_engine):
    (sample,) = read_samples(Path(__file__).parents[1] / "cases" / "vertical-long-mark.jsonl")
    assert "ー" in chars(any_engine.recognize(sample.ink, 3, preceding="コ"))
    assert "ー" not in chars(any_engine.recognize(sample.ink, 3, preceding="20"))
    assert "ー" not in chars(any_engine.recognize(sample.ink, preceding="コ", scripts=["digit"]))


@pytest.mark.parametrize("forms", ["高髙", "髙高", "徳德", "國国"])
def test_old_and_new_forms_stand_side_by_side(recognizer, forms):
    assert chars(recognizer.recognize(written(forms[0]), 2)) == forms


CROSS = [[(10, 50), (90, 50)], [(50, 10), (50, 90)]]


@pytest.mark.parametrize(("sign", "everyday"), ["+十", "-一", "□口", "/ノ"])
def test_an_everyday_character_comes_before_the_sign_that_is_written_alike(
    recognizer, sign, everyday
):
    found = chars(recognizer.recognize(written(sign)))
    assert found.index(everyday) < found.index(sign)


def test_a_cross_is_a_plus_sign_if_the_scripts_or_a_lesson_say_so():
    recognizer = Recognizer()
    assert chars(recognizer.recognize(CROSS, 1, scripts=["symbol"])) == "+"
    key = recognizer.teach("+", CROSS)
    assert chars(recognizer.recognize(CROSS, 1)) == "+"
    recognizer.forget(key)
    assert chars(recognizer.recognize(CROSS, 1)) == "十"


def test_preceding_text_tips_a_plain_bar(recognizer):
    bar = [[(50, 10), (50.5, 50), (50, 90)]]
    assert chars(recognizer.recognize(bar, 1, preceding="202")) == "1"
    assert chars(recognizer.recognize(bar, 1, preceding="hel")) in "lI"


@pytest.mark.parametrize("kana", "かけわワ")
def test_kana_that_are_seldom_small_stay_large(recognizer, kana):
    assert chars(recognizer.recognize(written(kana), 2, area=ROOMY)) == kana + OTHER_SIZE[kana]


def test_hiragana_alone_still_has_the_long_vowel_mark(recognizer):
    assert chars(recognizer.recognize(written("ー"), 1, scripts=["hiragana"])) == "ー"


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("char", "口鬱")
def test_scripts_restrict_the_candidates(any_engine, script, char):
    found = chars(any_engine.recognize(written(char), scripts=[script], preceding="ア"))
    assert len(found) == 10
    assert set(map(script_of, found.replace("ー", "") if script == "hiragana" else found)) == {
        script
    }


def test_no_scripts_give_no_candidates(recognizer):
    assert recognizer.recognize(written("口"), scripts=[]) == []
    assert recognizer.complete(written("口"), scripts=[]) == []


@pytest.mark.parametrize(
    "hint",
    [{"scripts": ["greek"]}, {"area": (9, 9)}, {"area": (0, 0, 0, 9)}, {"area": (0, 0, 9, "x")}],
)
def test_bad_hints_are_refused(recognizer, hint):
    with pytest.raises(ValueError, match=r"script|area"):
        recognizer.recognize(written("口"), **hint)


@pytest.mark.parametrize(("rare", "everyday"), ["囗口", "曰日", "ゕか", "礻ネ"])
def test_everyday_characters_beat_rare_ones_of_the_same_ink(recognizer, rare, everyday):
    found = chars(recognizer.recognize(written(everyday)))
    assert found.index(everyday) < found.index(rare)


def test_facts_about_characters(recognizer):
    assert list(map(script_of, "𠮟っーq7〒")) == list(SCRIPTS)
    everything = "".join(recognizer.characters)
    assert [SCRIPTS[i] for i in script_indices(everything)] == list(map(script_of, everything))
    assert (is_small_kana("ッ"), is_small_kana("ツ"), is_small_kana("")) == (True, False, False)
    assert [lookalikes(char) for char in "口っヵ水"] == [("ロ",), ("つ",), ("力", "カ"), ()]
    assert lookalikes("漢字") == ()
    with pytest.raises(ValueError, match="single character"):
        script_of("漢字")
