"""What the user says of a line: fixed characters and lessons."""

import pytest

from kanjipad_core import Recognizer
from tests.core.inks import chars, written
from tests.core.lines.writing import glyphs, line, stroke_groups


@pytest.mark.parametrize("char", ["木", "鬱", "葛\U000e0100", "😀"])
def test_a_fixed_character_holds_as_more_is_written(recognizer, char):
    for text in ("日本", "日本語の先生"):
        readings = recognizer.recognize_line(line(text), fixed=[(stroke_groups(text)[1], char)])
        assert readings[0].text == text.replace("本", char)
        assert all(char in each.text for each in readings)
        candidates = readings[0].segments[1].candidates
        assert (len(candidates), candidates[1].char) == (10, "本")


def test_a_cut_is_made(recognizer):
    halves = [(range(4), None), (range(4, 8), None)]
    assert recognizer.recognize_line(written("明"), fixed=halves)[0].text == "日月"


def test_a_cut_is_undone(recognizer):
    strokes, (_, first, second, _) = line("の日月は"), stroke_groups("の日月は")
    assert recognizer.recognize_line(strokes, fixed=[(first + second, None)])[0].text == "の明は"


def test_all_the_ink_is_fixed(recognizer):
    strokes = line("日月")
    joined = recognizer.recognize_line(strokes, fixed=[(range(8), None)])
    assert [each.text for each in joined] == [*chars(recognizer.recognize(strokes))]
    assert [each.text for each in recognizer.recognize_line(strokes, fixed=[(range(8), "朋")])] == [
        "朋"
    ]


def test_strokes_that_are_apart_in_time_and_place_are_fixed_together(recognizer):
    strokes = line("日本語")
    for reading in recognizer.recognize_line(strokes, fixed=[([20, 0, 6], "あ")]):
        assert (0, 6, 20) in [each.strokes for each in reading.segments]
        assert sum(len(each.strokes) for each in reading.segments) == len(strokes)


@pytest.mark.parametrize(
    "fixed",
    [[([], None)], [([9], None)], [([-1], None)], [([0], "日本")], [([0], "")], [([0.5], None)],
     [([0, 1], None), ([1], None)], [0], None],
    ids=str,
)  # fmt: skip
def test_bad_corrections_are_refused(recognizer, fixed):
    with pytest.raises(ValueError, match="fixed"):
        recognizer.recognize_line(line("日本"), fixed=fixed)


@pytest.mark.parametrize("char", ["🐟", "鯖", "葛\U000e0100"])
def test_a_lesson_applies_at_once_and_can_be_forgotten(char):
    recognizer, placed = Recognizer(), glyphs("この国を見る")
    left, top = placed[2][0].min(axis=0)
    fish = [
        [(0, 40), (30, 10), (60, 40), (85, 70), (85, 10), (60, 40), (30, 70), (0, 40)],
        [(20, 30), (22, 45)],
    ]
    placed[2] = [[(left + x, top + y) for x, y in stroke] for stroke in fish]
    strokes = [stroke for glyph in placed for stroke in glyph]
    before = recognizer.recognize_line(strokes)
    key = recognizer.teach(char, fish)
    assert recognizer.recognize_line(strokes)[0].text == f"この{char}を見る"
    recognizer.forget(key)
    assert recognizer.recognize_line(strokes) == before
