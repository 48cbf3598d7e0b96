"""Rows, columns, stacks and specks."""

from pathlib import Path

import numpy as np
import pytest

from kanjipad_core import read_samples
from tests.core.inks import written
from tests.core.lines.writing import glyphs, line, stroke_groups

CASES = Path(__file__).parents[2] / "cases"
SENTENCE = "来週の会議は駅前の本社で開きます"


def flat(placed):
    return [stroke for glyph in placed for stroke in glyph]


def block(text, length, direction="across", pitch=130, degrees=0):
    """The strokes of each character."""
    step = np.array((0, pitch) if direction == "across" else (-pitch, 0))
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return [
        [(stroke + row * step) @ [[cos, sin], [-sin, cos]] for stroke in glyph]
        for row, start in enumerate(range(0, len(text), length))
        for glyph in glyphs(text[start : start + length], direction)
    ]


def stack(text):
    random = np.random.default_rng(0)
    shifts = random.normal(0, 4, (len(text), 2))
    return [
        np.add(s, shift) for char, shift in zip(text, shifts, strict=True) for s in written(char)
    ]


@pytest.mark.parametrize("kind", ["rows", "stacked", "stray-marks", "tremor", "names"])
def test_inputs_that_once_failed(recognizer, kind):
    samples = list(read_samples(CASES / f"{kind}.jsonl"))
    read = [recognizer.recognize_line(sample.ink, 1)[0].text for sample in samples]
    assert read == [sample.char for sample in samples]


@pytest.mark.parametrize("direction", ["across", "down"])
@pytest.mark.parametrize(
    ("length", "pitch", "degrees"), [(4, 130, 0), (5, 112, 0), (6, 120, 10), (8, 200, -10)]
)
def test_close_and_sloping_rows(recognizer, direction, length, pitch, degrees):
    best = recognizer.recognize_line(flat(block(SENTENCE, length, direction, pitch, degrees)))[0]
    assert (best.text, best.direction) == (SENTENCE, direction)


@pytest.mark.parametrize("seed", range(4))
def test_rows_are_found_whatever_order_they_were_written_in(recognizer, seed):
    placed, random = block(SENTENCE, 6), np.random.default_rng(seed)
    rows = [placed[start : start + 6] for start in random.permutation([0, 6, 12])]
    order = [glyph for row in rows for glyph in row]
    order.append(order.pop(random.integers(len(order))))
    assert recognizer.recognize_line(flat(order))[0].text == SENTENCE


def test_a_tall_character_rewritten_in_its_gap_keeps_its_last_stroke(recognizer):
    first, middle, last = glyphs("山田町", size_spread=0)
    centre = np.concatenate(middle).mean(axis=0)
    tall = [(stroke - centre) * (1, 1.6) + centre for stroke in middle]
    assert recognizer.recognize_line([*first, *last, *tall])[0].text == "山田町"


@pytest.mark.parametrize("text", ["日本語", "ありがとう", SENTENCE])
def test_stacked_characters_keep_their_own_strokes(recognizer, text):
    best = recognizer.recognize_line(stack(text))[0]
    assert best.text == text
    assert [each.strokes for each in best.segments] == stroke_groups(text)


@pytest.mark.parametrize("char", "鬱龍国が書博")
def test_a_stroke_added_late_does_not_make_a_stack(recognizer, char):
    for late in range(len(written(char))):
        strokes = list(written(char))
        strokes.append(strokes.pop(late))
        assert recognizer.recognize_line(strokes, 1)[0].text == char


@pytest.mark.parametrize("text", ["山", "会議は十時から"])
@pytest.mark.parametrize("place", [(-250, 40), (50, 400), (1100, 90)])
@pytest.mark.parametrize("is_first", [True, False])
def test_a_far_speck_is_in_a_segment_but_not_in_the_text(recognizer, text, place, is_first):
    strokes = line(text)
    clean = recognizer.recognize_line(strokes)[0]
    strokes.insert(0 if is_first else len(strokes), [place, np.add(place, 1)])
    best = recognizer.recognize_line(strokes)[0]
    assert best.text == text
    assert sorted(flat(each.strokes for each in best.segments)) == list(range(len(strokes)))
    assert [each.box for each in best.segments] == [each.box for each in clean.segments]
