"""Long lines, odd ink, and the work that a pen-up takes."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given, settings

from kanjipad_core import MAX_STROKES, InkError, Recognizer
from kanjipad_core.engines._combined import CombinedEngine
from tests.core.inks import figures
from tests.core.lines.writing import line

SENTENCE = "新聞を読んで議論を続けた。"


@pytest.fixture
def engine_calls(monkeypatch):
    calls, read = [], CombinedEngine.read
    monkeypatch.setattr(CombinedEngine, "read", lambda *given: calls.append(1) or read(*given))
    return calls


def test_a_long_line_is_read_with_work_in_proportion(engine_calls):
    Recognizer().recognize_line(line(SENTENCE * 2))
    for_two, strokes = len(engine_calls), line(SENTENCE * 11)
    assert len(strokes) > 1000
    assert Recognizer().recognize_line(strokes)[0].text == SENTENCE * 11
    assert len(engine_calls) - for_two < 1.3 * for_two * 11 / 2


def test_too_many_strokes_are_refused_before_any_work(recognizer, engine_calls):
    with pytest.raises(InkError, match="the limit is 2,000"):
        recognizer.recognize_line([[(x, 0), (x, 9)] for x in range(MAX_STROKES + 1)])
    assert not engine_calls


def test_too_many_characters_are_refused_before_any_work(recognizer, engine_calls):
    with pytest.raises(InkError, match="characters; the limit is 500"):
        recognizer.recognize_line(line("のし" * 300, gap=0.6))
    assert not engine_calls


def test_the_work_on_a_line_is_bounded_and_its_likeliest_cuts_are_kept(engine_calls, monkeypatch):
    monkeypatch.setattr("kanjipad_core._lines.ink.hypotheses._MOST_PIECES", 40)
    assert Recognizer().recognize_line(line(SENTENCE))[0].text == SENTENCE
    assert 35 <= len(engine_calls) <= 45  # A few more look for a character on top of another.
    monkeypatch.setattr("kanjipad_core._lines.ink.hypotheses._MOST_PIECES", 1)
    assert_every_stroke_is_read_once(Recognizer(), line(SENTENCE))


def test_a_pen_up_reads_only_the_new_pieces_and_gives_the_same_answer(engine_calls):
    recognizer, strokes, counts = Recognizer(), line(SENTENCE), []
    for end in range(1, len(strokes) + 1):
        engine_calls.clear()
        readings = recognizer.recognize_line([stroke.tolist() for stroke in strokes[:end]])
        counts.append(len(engine_calls))
    assert np.mean(counts[20:]) < 5
    assert readings == Recognizer().recognize_line(strokes)


def test_threads_share_a_recogniser_while_it_forgets_pieces(monkeypatch):
    monkeypatch.setattr("kanjipad_core._lines.ink.hypotheses._CACHED_PIECES", 5)
    recognizer, texts = Recognizer(), ["日本語", "ありがとう", "東京タワー", "明日の朝"] * 4
    with ThreadPoolExecutor(4) as pool:
        readings = pool.map(recognizer.recognize_line, map(line, texts))
    assert [each[0].text for each in readings] == texts


def assert_every_stroke_is_read_once(recognizer, strokes):
    readings = recognizer.recognize_line(strokes, 3)
    assert readings
    for reading in readings:
        assert np.isfinite(reading.score)
        taken = [index for each in reading.segments for index in each.strokes]
        assert sorted(taken) == list(range(len(strokes)))


ODD_INKS = {
    "a tap": [[(3, 3)]],
    "taps in one place": [[(3, 3)]] * 200,
    "a row of taps": [[(x, 0)] for x in range(60)],
    "a column of taps": [[(0, y)] for y in range(60)],
    "a scribble": np.random.default_rng(0).random((MAX_STROKES, 3, 2)),
    "a stray tap far away": [*line("日本"), [(1e9, 1e9)]],
    "the largest numbers": [[(-1.7e308, 0), (-1.7e308, 1e308)], [(1.7e308, 0), (1.7e308, 1e308)]],
}


@pytest.mark.parametrize("name", ODD_INKS)
def test_odd_ink_is_read(recognizer, name):
    assert_every_stroke_is_read_once(recognizer, ODD_INKS[name])


@settings(max_examples=40, deadline=None, derandomize=True)
@given(strokes=figures(most=8, high=6))
def test_any_ink_is_read(recognizers, strokes):
    spread = [stroke + np.array([3 * place, 0]) for place, stroke in enumerate(strokes)]
    assert_every_stroke_is_read_once(recognizers["combined"], spread)


def test_nothing_to_read_or_to_give(recognizer):
    assert recognizer.recognize_line([]) == []
    assert recognizer.recognize_line(line("日本"), 0) == []
    assert recognizer.recognize_line(line("日本"), scripts=[]) == []


@pytest.mark.parametrize(
    ("option", "value", "message"),
    [
        ("direction", "up", "direction"),
        ("limit", -1, "limit"),
        ("area", (0, 0), "area"),
        ("scripts", ["greek"], "script"),
        ("preceding", 5, "string"),
    ],
)
def test_bad_options_are_refused(recognizer, option, value, message):
    with pytest.raises(ValueError, match=message):
        recognizer.recognize_line(line("日本"), **{option: value})
