"""The engine of Li and Dodd."""

import cmath

import numpy as np
import pytest
from hypothesis import given

from kanjipad_core import Recognizer
from kanjipad_core.engines._primitives import similarity
from kanjipad_core.engines._primitives.engine import selection_similarity
from tests.core.inks import chars, generators, packed, written

STEPS = dict(
    zip(
        ["E", "SE", "S", "SW", "W", "NW", "N", "NE"],
        [cmath.rect(50, np.pi / 4 * turn) for turn in range(8)],
        strict=True,
    )
)
SHAPES = {
    **{name: category for category, name in enumerate(STEPS)},
    "E-S": 8,
    "E-S-NW": 9,
    "S-NW": 10,
    "S-E": 11,
    "SW-SE": 11,
    "S-NE": 12,
    "S-E-N": 12,
    "E-S-NE": 13,
    "E-S-E-N": 13,
    "S-E-S": 14,
    "S-E-SW-NW": 14,
    "E-SW-SE-SW": 15,
    "E-SW-E-SW-NW": 15,
}


@pytest.mark.parametrize("shape", SHAPES)
def test_the_sixteen_primitives(shape):
    path = np.cumsum([0, *(STEPS[leg] for leg in shape.split("-"))])
    line = np.column_stack([path.real, path.imag])
    expected = [*line[0], *line[-1], 50 * (len(line) - 1), SHAPES[shape]]
    assert similarity.describe(packed([line]))[0] == pytest.approx(expected, abs=1e-3)


def test_a_bowed_sweep_has_no_corner():
    sweep = [(100, 0), (90, 45), (60, 90), (10, 128)]
    assert similarity.describe(packed([sweep]))[0, -1] == 3


def stroke_similarity(a, b):
    (*_, length_a, type_a), (*_, length_b, type_b) = a, b
    ratio = max(length_a / length_b, length_b / length_a)
    simple = max(type_a, type_b) <= 7 and ratio <= 3 and abs(type_a - type_b) in (0, 1, 7)
    bent = 7 < type_a == type_b and ratio <= 2.5
    apart = np.linalg.norm(a[:2] - b[:2]) + np.linalg.norm(a[2:4] - b[2:4])
    return np.exp(-2 * apart / (length_a + length_b)) if simple or bent else 0


def naive_similarity(a, b):
    a, b = sorted([a, b], key=len)
    s, total = np.array([[stroke_similarity(p, q) for q in b] for p in a], float), 0
    while s.size:
        p = s / np.maximum(s.sum(axis=1, keepdims=True), 1e-300)
        row, column = np.unravel_index(p.argmax(), p.shape)
        total += s[row, column]
        s = np.delete(np.delete(s, row, axis=0), column, axis=1)
    return np.exp(-(len(b) - len(a)) / len(a)) * total / len(a)


@given(generators())
def test_similarity_by_probability_judgement(random):
    def character():
        count = random.integers(1, 8)
        lengths, types = random.uniform(30, 128, count), random.choice([0, 1, 2, 7, 8, 9], count)
        return np.column_stack([random.uniform(0, 128, (count, 4)), lengths, types]).astype("f")

    a, b = character(), character()
    found = similarity.similarities(a, b, np.array([0, len(b)], np.int32), np.array([0], np.intp))
    assert found[0] == pytest.approx(naive_similarity(a, b), abs=1e-5)


def test_selection_compares_the_counts_of_categories():
    others = np.array([[2, 1, 0], [1, 1, 2], [0, 0, 1]])
    assert selection_similarity(np.array([2, 1, 0]), others).tolist() == [1, 2 / 5, 0]


def test_the_number_of_candidates_is_a_setting():
    found = chars(Recognizer("primitives", candidates=24).recognize(written("漢"), 100))
    assert found[0] == "漢"
    assert 1 < len(found) <= 24


def test_assembled_kanji_are_neither_listed_nor_offered(recognizers):
    recognizer = recognizers["primitives"]
    assert "驊" not in chars(recognizer.recognize(written("驊"), 100))
    assert set("樺驊") & set(recognizer.characters) == {"樺"}


def test_a_rejection_is_marked_and_keeps_its_candidates(recognizers):
    scribble = np.random.default_rng(0).random((9, 6, 2))
    rejected = recognizers["primitives"].recognize(scribble)
    assert [candidate.rejected for candidate in rejected] == [True] * 10
    clear = recognizers["primitives"].recognize(written("漢"))
    assert clear[0].score == pytest.approx(1)
    assert [c.rejected for c in clear] == [c.score < 0.6 for c in clear] != [False] * 10
    assert not recognizers["combined"].recognize(scribble)[0].rejected
