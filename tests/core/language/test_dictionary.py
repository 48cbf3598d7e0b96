"""Looking words up in the shipped dictionary."""

import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanjipad_core import Entry, look_up

INFLECTED = {
    "食べる": "食べられなかった 食べます 食べませんでした 食べさせられたくなかった 食べよう 食べろ "
    "食べれば 食べたら 食べたり 食べずに 食べている 食べてた 食べちゃった 食べなさい 食べれる",
    "書く": "書いた 書かない 書きましょう 書けば 書こう 書けなかった 書かれる 書いておいて 書き",
    "泳ぐ": "泳いだ 泳いでいます 泳がせる 泳ぎたい 泳げ",
    "話す": "話した 話さなければならない 話しながら 話してください",
    "待つ": "待った 待たされた 待ちます 待たないで",
    "死ぬ": "死んだ 死なない 死にそうだ",
    "遊ぶ": "遊んで 遊ぼう 遊びたがっている",
    "読む": "読んじゃった 読みやすかった 読まなきゃ 読んでしまいました",
    "帰る": "帰った 帰らなかったら 帰りません",
    "買う": "買わない 買って 買おう 買いすぎた",
    "問う": "問うた 問われて",
    "行く": "行った 行って 行かない 行きます 行こう",
    "来る": "来ない 来た 来ます 来られる 来させた 来れば 来よう こない きました こなかった",
    "する": "した しない しています された させられる すれば しよう せずに しませんでした",
    "勉強": "勉強する 勉強しました 勉強させられた 勉強できない",
    "言う": "言っても 言ってくれた 言わせてもらいます 言うまい 言わなくっちゃ 言いましょ",
    "やる": "やんない やらねえ やり始めた やってく",
    "持ってくる": "持ってきた 持ってこない",
    "走り続ける": "走り続けた",
    "ございます": "ございません ございました",
    "愛する": "愛さない 愛した 愛されて",
    "ある": "ありません あれば",
    "いらっしゃる": "いらっしゃいます いらっしゃった",
    "美しい": "美しくて 美しかった 美しくない 美しければ 美しくありません 美しすぎる 美しそうな",
    "寒い": "寒くても 寒き",
    "良い": "良くなかった よかった",
    "かっこいい": "かっこよかった",
    "静か": "静かな 静かだった 静かではありませんでした 静かじゃない",
}


@pytest.mark.parametrize("word", INFLECTED)
def test_inflections_lead_to_the_dictionary_form(word):
    texts = INFLECTED[word].split()
    found = [look_up(f"{text}。")[0] for text in texts]
    assert [(entry.word, entry.matched) for entry in found] == [(word, text) for text in texts]


@pytest.mark.parametrize(
    "text", ["食べった", "帰ない", "行いた", "書きない", "机ます", "綺麗くない", "猫した", "書か"]
)
def test_an_ending_must_suit_the_class_of_the_word(text):
    assert text not in [entry.matched for entry in look_up(text)]


def test_the_class_tells_words_of_one_spelling_apart():
    assert [entry.readings for entry in look_up("来ない") if entry.word == "来る"] == [("くる",)]
    assert (look_up("きって")[0].word, look_up("きます")[0].word) == ("切る", "来る")
    assert "着る" not in [entry.word for entry in look_up("きって") if entry.matched == "きって"]


def test_an_entry():
    assert look_up("憂鬱な日")[0] == Entry(
        "憂鬱",
        ("ゆううつ",),
        ("depression; melancholy; dejection; gloom; despondency",),
        "憂鬱な",
    )


def test_the_longest_match_is_first_and_shorter_ones_follow():
    found = look_up("日本語を話す")
    assert [entry.word for entry in found[:3]] == ["日本語", "日本", "日"]
    assert [entry.matched for entry in found[:3]] == ["日本語", "日本", "日"]


@pytest.mark.parametrize(
    ("text", "word", "reading"),
    [
        ("私", "私", "わたし"),
        ("人", "人", "ひと"),
        ("今日", "今日", "きょう"),
        ("高さ", "高さ", "たかさ"),
        ("あめ", "雨", "あめ"),
        ("いれる", "入れる", "いれる"),
        ("は", "は", "は"),
        ("ねえ", "ねえ", "ねえ"),
        ("とても", "とても", "とても"),
        ("好き", "好き", "すき"),
        ("有難う", "有難う", "ありがとう"),
    ],
)
def test_the_usual_word_is_first(text, word, reading):
    first = look_up(text)[0]
    assert (first.word, first.readings[0]) == (word, reading)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("ｶﾞｯｺｳ", "学校"),
        ("か\u3099っこう", "学校"),
        ("こーひー", "コーヒー"),
        ("髙かった", "高い"),
        ("辻\U000e0100", "辻"),
        ("命\uf9a8", "命令"),
        ("𠮟られた", "𠮟る"),
        ("Tシャツ", "Ｔシャツ"),
    ],
)
def test_other_ways_to_write_a_word(text, word):
    first = look_up(f"{text}、")[0]
    assert (first.word, first.matched) == (word, text)


def test_a_match_never_parts_a_kana_from_its_voicing_mark():
    assert {entry.matched for entry in look_up("か\u3099")} == {"か\u3099"}


@pytest.mark.parametrize("text", ["", " 猫", "\ud800", "😀", "\0"])
def test_text_that_begins_with_no_word(text):
    assert look_up(text) == []


@given(st.text("食べ来行しするられないたてっくんだで\u3099ｶﾞ", max_size=10))
def test_matches_are_beginnings_and_get_shorter(text):
    found = look_up(text)
    assert all(text.startswith(e.matched) and e.readings and e.meanings for e in found)
    lengths = [len(entry.matched) for entry in found]
    assert lengths == sorted(lengths, reverse=True)


def test_a_long_text_is_looked_up_by_its_beginning():
    assert look_up("漢字。" * 1_000_000) == look_up("漢字")


def test_nothing_is_loaded_before_it_is_needed():
    code = "import sys, kanjipad_core; print([m for m in sys.modules if '.dictionary.' in m])"
    assert subprocess.check_output([sys.executable, "-c", code]).strip() == b"[]"
