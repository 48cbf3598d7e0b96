"""An unfinished last character, other cuts, and probabilities."""

import pytest

from tests.core.inks import written
from tests.core.lines.writing import line, stroke_groups


@pytest.mark.parametrize(("word", "missing"), [("会議", 8), ("新聞", 4), ("図書館", 6)])
def test_a_half_written_last_character_is_read_and_marked(recognizer, word, missing):
    readings = recognizer.recognize_line(line(word)[:-missing], 5)
    [found] = [reading for reading in readings if reading.text == word]
    marks = [segment.candidates[0].unfinished for segment in found.segments]
    assert marks == [False] * (len(word) - 1) + [True]


def test_finished_ink_is_not_marked_as_unfinished(recognizer):
    best = recognizer.recognize_line(line("今日"))[0]
    assert (best.text, best.segments[-1].candidates[0].unfinished) == ("今日", False)


def test_other_cuts_split_a_character_and_join_it_to_its_neighbours(recognizer):
    first, own, last = stroke_groups("の明日")
    readings = recognizer.recognize_line(line("の明日"), recut=own)
    cuts = [[segment.strokes for segment in reading.segments] for reading in readings]
    assert all(own not in cut for cut in cuts)
    assert len(set(map(tuple, cuts))) == len(cuts)
    for cut in ([first, own[:4], own[4:], last], [first + own, last], [first, own + last]):
        assert cut in cuts
    assert "の日月日" in [reading.text for reading in readings]


@pytest.mark.parametrize("strokes", [[], [99], [0, 0], ["a"], 3])
def test_bad_strokes_to_cut_again_are_refused(recognizer, strokes):
    with pytest.raises(ValueError, match="recut"):
        recognizer.recognize_line(line("日本"), recut=strokes)


def test_a_clear_line_is_sure_and_a_twin_is_not(recognizer):
    best = recognizer.recognize_line(line("新聞を読む"))[0]
    assert all(each.candidates[0].probability >= best.probability > 0.9 for each in best.segments)
    twin = recognizer.recognize_line(line("鬱ロ鬱"))[0].segments[1]
    assert sum(each.probability for each in twin.candidates[:2]) > 0.8
    assert twin.candidates[1].probability > 0.02


@pytest.mark.parametrize("strokes", [written("語"), written("語")[:9], line("日本"), line("ロロ")])
def test_probabilities_add_up_to_one_at_most(any_engine, strokes):
    readings = any_engine.recognize_line(strokes, 30)
    for rivals in (readings, readings[0].segments[0].candidates, any_engine.recognize(strokes, 30)):
        assert all(each.probability >= 0 for each in rivals)
        assert 0 < sum(each.probability for each in rivals) <= 1.001


def test_a_probability_does_not_depend_on_how_many_are_asked_for(recognizer):
    for read, strokes in (
        (recognizer.recognize, written("未")),
        (recognizer.complete, written("言")),
    ):
        assert read(strokes, 1)[0].probability == read(strokes, 10)[0].probability
