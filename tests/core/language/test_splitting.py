"""From kanji to words and their readings."""

import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanjipad_core import split_words
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark import words as benchmark


@pytest.mark.parametrize(
    "text",
    [
        "彼|は|本|を|開いた",
        "𠮟られて|、|寿司|を|食べられなかった",
        "山|だ",
        "今日|は|天気|が|いい",
        "パン|と|卵|で|1800円",
        "iPhone15|を| |勉強しています",
        "きょう|は|かいぎ|です",
        "か\u3099っこう|へ|行きませんでした|。|\n\n|👨\u200d👩\u200d👧",
    ],
)
def test_words_keep_their_endings(text):
    assert [word.text for word in split_words(text.replace("|", ""))] == text.split("|")


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("彼は本を開いた", "かれはほんをひらいた"),
        ("高かった", "たかかった"),
        ("会ぎに来ない", "かいぎにこない"),
        ("髙橋さんと辻\U000e0100さん", "たかはしさんとつじさん"),
        ("ピアノとPC", "ピアノとPC"),
        ("３本", "さんぼん"),
        ("六匹", "ろっぴき"),
        ("八百円", "はっぴゃくえん"),
        ("1,300人", "せんさんびゃくにん"),
        ("4月1日の4時", "しがつついたちのよじ"),
        ("2人で10分間", "ふたりでじゅっぷんかん"),
        ("二〇二六年", "にせんにじゅうろくねん"),
        ("3.5キロ", "さんてんごキロ"),
        ("3ヶ月と1カ所", "さんかげつといっかしょ"),
        ("お名前は何ですか", "おなまえはなんですか"),
        ("何を何本", "なにをなんぼん"),
        ("一日三回", "いちにちさんかい"),
        ("九時十分で十分だ", "くじじゅっぷんでじゅうぶんだ"),
        ("1晩で2箱", "ひとばんでふたはこ"),
        ("2人組の3分の1", "ふたりぐみのさんぶんのいち"),
        ("3,4年", "さん,よねん"),
    ],
)
def test_the_reading_in_the_sentence(text, reading):
    assert "".join(word.reading for word in split_words(text)) == reading


@pytest.mark.parametrize(
    ("text", "word", "reading"),
    [
        ("彼は", "彼", "かれ"),
        ("開いた", "開く", "ひらく"),
        ("会ぎ", "会議", "かいぎ"),
        ("25匹", "匹", "ひき"),
        ("勉強しました", "勉強", "べんきょう"),
    ],
)
def test_the_first_of_the_entries_fits_the_reading(text, word, reading):
    first = split_words(text)[0].entries[0]
    assert (first.word, first.readings[0]) == (word, reading)


def test_the_commoner_of_two_words_in_kana_is_first():
    assert split_words("猫がいる")[-1].entries[0].meanings[0].startswith("to be (of animate")


def test_names_with_other_readings_are_left_out():
    assert {entry.readings[0] for entry in split_words("わたなべ")[0].entries} == {"わたなべ"}


def test_names_are_one_word_and_marked():
    name, title = split_words("齋藤さん")
    assert (name.reading, name.entries[0].is_name, title.entries[0].is_name) == (
        "さいとう",
        True,
        False,
    )


@given(
    st.text("食べ来たっー々ゝヶケア1.,十〇○ｶﾞa-\u3099\U000e0100\ud800\0\1 \n。²٣", max_size=12)
    | st.text()
)
def test_any_text_joins_up(text):
    words = split_words(text)
    assert "".join(word.text for word in words) == text
    assert all(word.reading for word in words)
    assert all(word.text.startswith(entry.matched) for word in words for entry in word.entries)


@pytest.mark.parametrize("unit", ["本を読む", "か\u3099", "9", "𠮟\U000e0100"])
def test_a_long_text_is_cut_only_between_characters(unit):
    text = "あ" + unit * (20_000 // len(unit))
    words = split_words(text)
    assert "".join(word.text for word in words) == text
    assert not any(word.text[0] in "\u3099\U000e0100" for word in words)


def test_only_text_is_taken():
    with pytest.raises(TypeError, match="text must be a string"):
        split_words(None)


def test_reading_ink_loads_no_table_of_words():
    code = """import sys; from kanjipad_core import *
Recognizer().recognize_line(model_ink('字'))
print([m for m in sys.modules if '.lexicon' in m or '.dictionary.' in m])"""
    assert subprocess.check_output([sys.executable, "-X", "utf8", "-c", code]).strip() == b"[]"


@needs_shared
def test_the_share_of_kanji_that_are_read_rightly():
    sentences = benchmark.read_sentences(SHARED / "text" / "furigana.txt")
    assert benchmark.runs_read_rightly(benchmark.ours, sentences) >= 97.0
