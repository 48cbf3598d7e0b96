"""Scratching out. The floors are about a point under the figures in docs/figures.md."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

from kanjipad_core import InkError, model_ink, read_samples, scratched_out
from tests.core.inks import figures
from tests.scribbles import coil, zigzag
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark.ink_sets import load_set
from tools.benchmark.lines import scratching
from tools.benchmark.lines.sets import labelled
from tools.specimens import line_of


def test_an_input_that_once_failed(recognizer):
    [sample] = read_samples(Path(__file__).parents[1] / "cases" / "scratched.jsonl")
    erased = scratched_out(sample.ink)
    kept = [stroke for index, stroke in enumerate(list(sample.ink)[:-1]) if index not in erased]
    assert recognizer.recognize_line(kept)[0].text == sample.char


@pytest.mark.parametrize("scribble", [zigzag, coil])
def test_whole_characters_of_a_line_go(scribble):
    strokes = line_of("日本語", 1, (0, 0))
    assert scratched_out([*strokes, scribble(1.15, 0.2, 1.85, 0.8)]) == (4, 5, 6, 7, 8)
    assert scratched_out([*strokes, scribble(0.2, 0.1, 1.9, 0.9)]) == tuple(range(9))
    assert scratched_out([*strokes, scribble(4, 0, 5, 1)]) == ()


def test_single_strokes_of_a_lone_character_go():
    strokes = list(model_ink("明"))
    assert scratched_out([*strokes, zigzag(0.12, 0.2, 0.42, 0.7)]) == (0, 1, 2, 3)
    assert scratched_out([*strokes, zigzag(0.1, 0.1, 0.9, 0.9)]) == tuple(range(8))


def test_only_the_top_of_a_stack_goes():
    strokes = [stroke for char in "日本語" for stroke in model_ink(char)]
    assert scratched_out([*strokes, zigzag(0.1, 0.1, 0.9, 0.9)]) == tuple(range(9, 23))


@pytest.mark.parametrize("char", "ろるそゑ之乃mwW§〇一へ")
def test_winding_characters_survive_on_top_of_other_ink(char):
    for end in range(1, len(model_ink(char) or ()) + 1):
        assert scratched_out([*model_ink("国"), *list(model_ink(char))[:end]]) == ()


def test_bad_input_is_refused(recognizer):
    with pytest.raises(InkError):
        scratched_out([[(0, 0)], [(np.nan, 0)]])
    with pytest.raises(ValueError, match="all the strokes but the last"):
        scratched_out(model_ink("山"), reading=recognizer.recognize_line(model_ink("山"))[0])
    assert scratched_out([]) == scratched_out([zigzag(0, 0, 1, 1)]) == ()


@settings(max_examples=40, deadline=None, derandomize=True)
@given(strokes=figures(most=4, high=6))
@pytest.mark.filterwarnings("error")
def test_any_ink_gives_indices_of_earlier_strokes(strokes):
    for ink in (strokes, [*strokes, zigzag(0, 0, 6, 6)], [[(-1e308, 1e308)], zigzag(0, 0, 1, 1)]):
        assert set(scratched_out(ink)) <= set(range(len(ink) - 1))


@needs_shared
def test_scribbles_over_real_lines_are_taken_and_real_writing_is_not(recognizer):
    notes = [ink for _, ink in labelled(SHARED / "ink", "notes")]
    assert np.mean(scratching.exactly_erased(recognizer, notes[::2])) >= 0.96
    joined = [sample.ink for sample in load_set(SHARED / "ink", "joined")[::2]]
    assert np.mean(scratching.false_alarms(notes[::2] + joined)) <= 3 / 10_000
