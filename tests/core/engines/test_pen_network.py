"""The pen network's kernels against the same sums in floating point, and what it knows."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kanjipad_core._ink import pack
from kanjipad_core._pen.classes import Other
from kanjipad_core._pen.convolution import Convolution
from kanjipad_core._pen.network import load_pen_network
from kanjipad_core._pen.trajectory import trajectory
from tests.core.inks import generators, written
from tests.core.lines.writing import line


@given(generators(), st.sampled_from([(18, 32, 1), (32, 32, 1), (32, 64, 2), (32, 32, 2)]))
def test_convolution(random, shape):
    channels, outputs, stride = shape
    rows = random.integers(-127, 128, (outputs, 3 * channels), np.int8)
    scales, bias = random.random((2, outputs), np.float32) / 500
    maps = random.standard_normal((8, channels), np.float32)
    padded = np.pad(maps.astype(float), ((1, 1), (0, 0)))
    windows = np.array([padded[step : step + 3].ravel() for step in range(0, 8, stride)])
    sums = windows @ rows.T * scales + bias
    expected = np.maximum(sums + maps if sums.shape == maps.shape else sums, 0)
    assert_allclose(Convolution(rows, scales, bias, stride).apply(maps), expected, atol=0.02)


def test_a_trajectory_goes_over_the_paper_and_through_the_air():
    ink = pack([[(0, 0), (1, 0)], [(0, 1), (1, 1)]])[0]
    steps = trajectory(ink, ink)
    east, other_ink, air = steps[:, 0], steps[:, 1:8], steps[:, 8:12]
    assert not other_ink.any()
    assert_allclose(east[:32].sum(), east[32:].sum(), rtol=1e-3)
    assert (air.sum(axis=0) > 0).tolist() == [False, True, True, False]  # down and to the left


@pytest.mark.parametrize(
    ("strokes", "expected"),
    [
        (written("語"), "語"),
        (written("を"), "を"),
        (written("議")[:11], Other.BEGINNING),
        (line("ができ"), Other.NEIGHBOURS),
        ([*written("日"), *written("本"), *written("の")], Other.STACK),
    ],
)
def test_characters_and_wrong_cuts_are_known(strokes, expected):
    network = load_pen_network()
    chances = np.exp(network.log_ratios(pack(strokes)[0]) + network.log_shares)
    assert chances.sum() == pytest.approx(1, abs=1e-3)
    assert [*network.characters, *Other][chances.argmax()] == expected
