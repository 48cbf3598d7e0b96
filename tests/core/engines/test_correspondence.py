"""Klein's distances, linkers, linking and classification against their naive twins."""

from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanjipad_core import Recognizer
from kanjipad_core.engines._correspondence import classify, distances, linkers, linking
from kanjipad_core.engines._correspondence.engine import Method
from kanjipad_core.engines._correspondence.normalisers import NORMALISERS
from tests.core import naive
from tests.core.inks import chars, figures, generators, lines, packed, written

names = st.sampled_from(["endpoint", "initial", "whole", "directional"])


@given(names, lines(), lines())
def test_distances(name, a, b):
    assert distances.distance(name, a, b) == pytest.approx(naive.klein_distance(name, a, b), 1e-5)


@given(generators(), st.integers(1, 8), st.integers(0, 4), st.integers(0, 3))
def test_linking(random, m, more, rounds):
    costs = random.integers(12, size=(m + more, m)).astype(np.float32)
    assert linkers.link("iterative", costs, rounds) == naive.link(costs, rounds)


def test_improvement_mends_the_greedy_start_of_the_papers_second_example():
    costs = np.array([[3, 1], [4, 4]], np.float32)
    assert linkers.link("iterative", costs, 0) == [0, 1]
    assert linkers.link("iterative", costs, 1) == [1, 0]


@given(figures(most=4), figures(least=4, most=8), names, generators())
def test_completion_chooses_the_cheapest_splits(fewer, more, name, random):
    links = random.permutation([*range(len(fewer)), *[-1] * (len(more) - len(fewer))]).tolist()
    completed = linking.complete(packed(more), packed(fewer), links, name)
    options = list(naive.completions(links))
    assert completed in options
    least = min(naive.map_distance(more, fewer, option, name) for option in options)
    assert naive.map_distance(more, fewer, completed, name) == pytest.approx(least, 1e-5)


@given(generators(), names, names, st.booleans())
def test_weights(random, linker, weigher, gamma):
    def figure(count):
        return [random.random((random.integers(2, 9), 2), np.float32) for _ in range(count)]

    strokes = int(random.integers(1, 6))
    ink, templates = figure(random.integers(1, 6)), [figure(strokes), figure(strokes)]
    table, rows = packed(templates[0] + templates[1]), np.array([1, 0], np.int32)
    found = classify.weights(
        packed(ink), table, rows, strokes, Method(linker, weigher, "iterative", 2, gamma)
    )
    linking = partial(distances.distance, linker)
    expected = [naive.klein_weight(ink, templates[row], linking, weigher, 2, gamma) for row in rows]
    assert found == pytest.approx(expected, 1e-4)


@pytest.mark.parametrize("normalisation", NORMALISERS)
def test_each_normalisation_reads_ink_in_any_order(normalisation):
    recognizer = Recognizer("correspondence", normalisation=normalisation)
    assert chars(recognizer.recognize(written("永")[::-1], 1)) == "永"


def test_joined_strokes_are_concatenated(recognizers):
    first, second, *rest = written("漢")
    assert chars(recognizers["correspondence"].recognize([first + second, *rest], 1)) == "漢"


def test_an_unknown_normalisation_lists_the_known_ones():
    with pytest.raises(ValueError, match="line-density"):
        Recognizer("correspondence", normalisation="cubic")
