"""Visible characters, duplicate code points and old forms."""

import pytest

from kanjipad_core import (
    Recognizer,
    is_one_character,
    ordinary_form,
    script_of,
    split_characters,
    standard_form,
)
from tests.core.inks import written


@pytest.mark.parametrize(
    ("text", "characters"),
    [
        ("か\u3099き", ["が", "き"]),
        ("か\u309a", ["か\u309a"]),
        ("ｶﾞﾊﾟﾝ", ["ｶﾞ", "ﾊﾟ", "ﾝ"]),
        ("辻\U000e0100𠮷", ["辻\U000e0100", "𠮷"]),
        ("\ufa19 e\u0301", ["\ufa19", "é"]),
        ("\U000e0100\u3099 \n\u3164\ud800", []),
        ("山 \u3099", ["山"]),
        ("🇯🇵🇫🇷👩\u200d💻", ["🇯🇵", "🇫🇷", "👩\u200d💻"]),
    ],
)
def test_text_splits_into_what_a_reader_sees(text, characters):
    assert split_characters(text) == characters
    assert all(map(is_one_character, characters))


@pytest.mark.parametrize("text", ["", "山川", "山 ", "\ufe00", "\u3099", "\u3000", None])
def test_what_is_not_one_character(text):
    assert not is_one_character(text)


def test_duplicates_give_way_and_old_forms_stay():
    assert "".join(map(ordinary_form, "\uf9a8\u2ea1\u2ecf\u2f00")) == "令氵阝一"
    assert all(ordinary_form(char) == char for char in "\ufa19﨑髙⺌a")
    assert "".join(map(standard_form, "\ufa19﨑髙德𠮷山")) == "神崎高徳吉山"


@pytest.mark.parametrize(
    ("label", "read"), [("か\u3099", "が"), ("辻\U000e0100", "辻\U000e0100"), ("\uf9a8", "令")]
)
def test_any_visible_character_is_taught_in_its_ordinary_form(label, read):
    pupil = Recognizer()
    pupil.teach(label, written("森"))
    assert pupil.recognize(written("森"), scripts=[script_of(label)])[0].char == read
