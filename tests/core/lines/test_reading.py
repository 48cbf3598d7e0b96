"""Reading written lines."""

from pathlib import Path

import numpy as np
import pytest

from kanjipad_core import read_samples, script_of
from tests.core.inks import chars, written
from tests.core.lines.writing import glyphs, line, stroke_groups

SENTENCE = "今日は図書館で本を読みました。"


def text_of(recognizer, strokes, **options):
    return recognizer.recognize_line(strokes, 1, **options)[0].text


@pytest.mark.parametrize("area", [None, (0, 0, 100, 100)])
def test_two_characters_side_by_side_in_a_square(recognizer, area):
    (sample,) = read_samples(Path(__file__).parents[2] / "cases" / "two-characters.jsonl")
    assert text_of(recognizer, sample.ink, area=area) == "日本"


@pytest.mark.parametrize("word", ["人口", "牛乳", "相談", "十分", "不思議"])
def test_a_narrow_word_that_fills_a_square_is_no_rare_kanji(recognizer, word):
    strokes = line(word, narrowness=0.65, gap=0.1)
    side = 1.1 * np.ptp(np.concatenate(strokes), axis=0).max()
    assert text_of(recognizer, strokes, area=(0, 0, side, side)) == word


@pytest.mark.parametrize("direction", ["across", "down"])
@pytest.mark.parametrize(
    "text",
    [
        "日本",
        "天気",
        SENTENCE,
        "ちょっと、待って！",
        "コーヒーとクッキー",
        "「はい」と答えた。",
        "2025年3月10日",
        "AIとPythonを学ぶ",
        "カロリーと入口",
    ],
)
def test_a_line_is_read_and_its_direction_found(recognizer, text, direction):
    best = recognizer.recognize_line(line(text, direction))[0]
    assert (best.text, best.direction) == (text, direction)


@pytest.mark.parametrize(
    "habits",
    [
        {"narrowness": 0.55},
        {"gap": -0.05},
        {"gap": 1.2},
        {"slant": 0.3, "gap": 0.05},
        {"slope": -0.25},
        {"growth": -0.04},
    ],
    ids=str,
)
def test_narrow_touching_and_slanted_writing(recognizer, habits):
    assert text_of(recognizer, line(SENTENCE, **habits)) == SENTENCE


@pytest.mark.parametrize(("scale", "shift"), [(1e-6, 0), (1e6, -1e9), (1e300, 0)])
def test_scale_and_origin_do_not_matter(recognizer, scale, shift):
    assert text_of(recognizer, [stroke * scale + shift for stroke in line("日本語")]) == "日本語"


def test_size_tells_small_kana_from_large(recognizer):
    for text in ("びよういん", "びょういん"):
        assert text_of(recognizer, line(text)) == text


def test_each_character_keeps_its_strokes_its_box_and_its_candidates(recognizer):
    strokes = line(SENTENCE)
    readings = recognizer.recognize_line(strokes)
    assert [each.strokes for each in readings[0].segments] == stroke_groups(SENTENCE)
    assert len({each.text for each in readings}) == 10
    assert sorted(readings, key=lambda each: -each.score) == readings
    for reading in readings:
        assert chars(each.candidates[0] for each in reading.segments) == reading.text
        taken = [index for each in reading.segments for index in each.strokes]
        assert sorted(taken) == list(range(len(strokes)))
    for segment in readings[0].segments:
        points = np.concatenate([strokes[index] for index in segment.strokes])
        assert segment.box == pytest.approx([*points.min(axis=0), *np.ptp(points, axis=0)])
        assert len(set(chars(segment.candidates))) == 10
        assert sorted(segment.candidates, key=lambda each: -each.score) == [*segment.candidates]


@pytest.mark.parametrize("direction", ["across", "down"])
@pytest.mark.parametrize(
    ("text", "place", "late"),
    [
        ("ありがとう", 2, 2),
        ("パンを買う", 0, 1),
        ("太い線を引く", 0, 1),
        ("犬がいる", 1, 2),
        ("ゲーム", 0, 2),
    ],
)
def test_strokes_added_after_later_characters(recognizer, text, place, late, direction):
    placed = glyphs(text, direction)
    added = [placed[place].pop() for _ in range(late)][::-1]
    strokes = [stroke for glyph in placed for stroke in glyph] + added
    best = recognizer.recognize_line(strokes)[0]
    assert best.text == text
    assert best.segments[place].strokes[-1] == len(strokes) - 1


@pytest.mark.parametrize("area", [None, (0, 0, 110, 110), (0, 0, 600, 150)])
@pytest.mark.parametrize("char", "暗明好にけ川小い林三言がこ一")
def test_one_character_reads_as_it_does_alone(recognizer, char, area):
    readings = recognizer.recognize_line(written(char), area=area)
    alone = recognizer.recognize(written(char), area=area)
    assert [(each.text, each.score) for each in readings] == [(c.char, c.score) for c in alone]
    assert readings[0].segments[0].candidates == tuple(alone)


@pytest.mark.parametrize("word", ["辞書", "漢字", "日本"])
def test_the_other_readings_of_a_clear_word_are_words_too(recognizer, word):
    readings = recognizer.recognize_line(line(word))
    assert len(readings) == 10
    assert sum(len(reading.text) == 1 for reading in readings) <= 1
    assert all(np.isfinite(reading.score) for reading in readings)


def test_a_given_direction_is_kept(recognizer):
    for direction in ("across", "down"):
        readings = recognizer.recognize_line(line("日本語"), direction=direction)
        assert {each.direction for each in readings} == {direction}
        assert (readings[0].text == "日本語") == (direction == "across")


def test_the_preceding_text_counts(recognizer):
    assert text_of(recognizer, line("力が"), preceding="アメリ") == "カが"
    assert text_of(recognizer, line("力が"), preceding="彼の協") == "力が"


@pytest.mark.parametrize(
    "text",
    ["齋藤麒麟", "私は鬱を飲みます", "ありがとぬ", "渡邉", "濱田", "髙橋", "廣瀬さん", "澤田"],
)
def test_clear_ink_beats_the_language_model(recognizer, text):
    assert text_of(recognizer, line(text)) == text


@pytest.mark.parametrize(("script", "text"), [("katakana", "エロカ"), ("kanji", "工口力")])
def test_scripts_restrict_every_character(recognizer, script, text):
    readings = recognizer.recognize_line(line("工ロ力"), scripts=[script])
    assert readings[0].text == text
    offered = {c.char for each in readings for part in each.segments for c in part.candidates}
    assert set(map(script_of, offered)) == {script}


def test_other_engines_read_one_character(recognizers):
    engine, strokes = recognizers["correspondence"], line("日本")
    readings = engine.recognize_line(strokes, 3)
    assert [each.text for each in readings] == [*chars(engine.recognize(strokes, 3))]
    assert readings[0].segments[0].strokes == tuple(range(9))
