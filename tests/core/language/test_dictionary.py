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
    "話す": "話さす 話した 話さなければならない 話しながら 話してください",
    "待つ": "待った 待たされた 待ちます 待たないで",
    "死ぬ": "死んだ 死なない 死にそうだ",
    "遊ぶ": "遊んで 遊ぼう 遊びたがっている",
    "読む": "読んじゃった 読みやすかった 読まなきゃ 読んでしまいました",
    "帰る": "帰んねえ 帰ろー 帰った 帰らなかったら 帰りません",
    "買う": "買うた 買わない 買って 買おう 買いすぎた",
    "問う": "問うた 問われて",
    "行く": "行った 行って 行かない 行きます 行こう",
    "来る": "来まい 來た けえへん "
    "来ない 来た 来ます 来られる 来させた 来れば 来よう こない きました こなかった",
    "する": "せえへん した しない しています された させられる すれば しよう せずに しませんでした",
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
    "すごい": "すげえ",
    "高い": "高え 高うて 高うない たけえ",
    "飲む": "飲みゃ 飲まんかった 飲まにゃ 飲もっか 飲みやがる "
    "飲まんとする 飲まんばかり 飲まへん 飲んどる",
    "もらう": "もろうた",
    "論ずる": "論ぜず 論ずまい",
    "しょうがない": "しょうがありません",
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
        ("彼", "彼", "かれ"),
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
        ("しゅく題", "宿題"),
        ("図書かん", "図書館"),
        ("あい拶しました", "挨拶"),
        ("せんせー", "先生"),
        ("おいし〜い", "おいしい"),
        ("うれしぃ", "嬉しい"),
        ("第3者", "第三者"),
        ("2人3脚", "二人三脚"),
        ("こゝろ", "心"),
        ("つゞく", "続く"),
        ("辯護士", "弁護士"),
    ],
)
def test_other_ways_to_write_a_word(text, word):
    first = look_up(f"{text}、")[0]
    assert (first.word, first.matched) == (word, text)


@pytest.mark.parametrize(
    ("text", "matched"),
    [
        ("本は", "本"),
        ("人が", "人"),
        ("東京と新潟", "東京"),
        ("今日子供が", "今日"),
        ("はなが", "はな"),
        ("東京〜大阪", "東京"),
    ],
)
def test_neither_a_name_nor_a_respelling_swallows_the_next_word(text, matched):
    first = look_up(text)[0]
    assert (first.matched, first.is_name) == (matched, False)


@pytest.mark.parametrize(
    ("text", "reading"), [("佐藤", "さとう"), ("長谷川さん", "はせがわ"), ("枚方", "ひらかた")]
)
def test_a_name_has_its_usual_reading_first(text, reading):
    first = look_up(text)[0]
    assert (first.readings[0], first.is_name) == (reading, True)


def test_a_name_follows_the_word_that_is_spelt_alike():
    found = look_up("森")
    assert (found[0].is_name, found[-1].is_name) == (False, True)


def test_endings_and_odd_spellings_are_named():
    assert look_up("読んでいます")[0].inflections == ("ongoing", "polite")
    assert look_up("読む")[0].parts_of_speech[0] == "godan verb, transitive"
    assert look_up("完壁")[0].spelling_note == "irregular spelling of 完璧"
    assert look_up("完璧")[0].spelling_note == ""


def test_kana_shows_the_senses_of_every_spelling():
    def postponed(text):
        return [meaning for meaning in look_up(text)[0].meanings if "postponed" in meaning]

    assert (len(postponed("延びる")), postponed("伸びる")) == (1, [])
    assert postponed("のびる") == [f"{postponed('延びる')[0]} (延びる only)"]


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
