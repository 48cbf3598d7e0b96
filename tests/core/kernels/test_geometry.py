"""Resampling, bends and normalisers against their naive twins."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kanjipad_core._ink import pack
from kanjipad_core._kernels import density, geometry, normalise
from kanjipad_core._kernels.strokes import spaced
from kanjipad_core.engines._correspondence.normalisers import NORMALISERS, feature_points
from kanjipad_core.formats._svg_path import flatten_path
from tests.core import naive
from tests.core.inks import figures, generators, lines, packed, written


@given(lines(), st.integers(2, 40))
def test_resample(line, wanted):
    assert_allclose(geometry.resample(line, wanted), naive.resample(line, wanted), atol=1e-3)


@given(lines(most=30), st.sampled_from([0.37, 3.1, 17.3]))
def test_bends(line, tolerance):
    assert geometry.bends(line, tolerance) == naive.bends(line.astype(float), tolerance)


def test_a_limit_keeps_the_deepest_bend():
    line = np.array([(0, 0), (1, 1), (2, 0), (3, 9), (4, 0)], np.float32)
    assert geometry.bends(line, 0.1, most=3) == [0, 3, 4]


@given(figures())
def test_spaced_points(strokes):
    result = spaced(packed(strokes), 7.3, 20).strokes()
    for stroke, points in zip(strokes, result, strict=True):
        count = np.clip(round(naive.length(stroke) / 7.3) + 1, 2, 20)
        assert_allclose(points, naive.resample(stroke, count), atol=1e-3)


@given(figures())
def test_linear_normalisation(strokes):
    points = np.concatenate(strokes)
    assume(np.ptp(points, axis=0).all())
    expected = (points - points.min(axis=0)) / np.ptp(points, axis=0) * 256
    assert_allclose(NORMALISERS["linear"](packed(strokes)).points, expected, atol=1e-3)


@given(figures(low=1))
def test_moment_normalisation(strokes):
    strokes = [np.vstack([stroke, [(0, 0)]]) for stroke in strokes]
    mean, variance = naive.mean_and_variance(strokes)
    expected = (np.concatenate(strokes) - mean) / (4 * np.sqrt(variance)) * 256 + 128
    assert_allclose(NORMALISERS["moment"](packed(strokes)).points, expected, atol=0.3)


@given(generators(), st.integers(1, 12), st.sampled_from([0.1, 0.5, 0.9]))
def test_line_density(random, side, share):
    image = (random.random((side, side)) < share).astype(np.uint8)
    assert_allclose(density.line_density(image), naive.line_density(image), rtol=1e-6)


def test_dot_density_follows_its_definition():
    columns = [0.5, 20.5, 40.5, 255.5]
    comb = [[(0, 0)], *([(x, 0), (x, 256)] for x in columns), [(256, 256)]]
    projection = np.full(256, 2.0)
    projection[np.array(columns, int)] += 256
    expected = (np.cumsum(projection) - projection / 2)[np.array(columns, int)] / projection.sum()
    teeth = NORMALISERS["dot-density"](packed(comb)).strokes()[1:-1]
    assert_allclose([tooth[0, 0] for tooth in teeth], expected * 256, atol=0.01)


def test_line_density_spreads_crowded_lines_evenly():
    comb = [[(x, 0), (x, 100)] for x in (0, 10, 20, 100)]
    teeth = NORMALISERS["line-density"](packed(comb)).strokes()
    assert_allclose([tooth[0, 0] for tooth in teeth], [0, 85, 171, 256], atol=14)


@pytest.mark.parametrize("normalisation", NORMALISERS)
def test_flat_characters_keep_their_aspect_ratio(normalisation):
    points = feature_points(packed([[(0, 0), (100, 10)]]), normalisation).points
    assert_allclose(np.ptp(points, axis=0), [256, 25.6], atol=0.01)
    assert len(points) == 14


def test_prepared_ink_is_centred_with_a_compressed_aspect_ratio():
    wide = [[(0, 0), (1, 0), (1, 0.25), (0, 0.25), (0, 0)]]
    mean, variance = naive.mean_and_variance(wide)
    expected = (wide[0] - mean) / (4 * np.sqrt(0.85 * variance + 0.15 * variance.max()))
    assert_allclose(normalise.prepared(packed(wide)).points, expected, atol=1e-4)


def test_a_staircase_of_pixels_becomes_a_line():
    stairs = [((step + 1) // 2, step // 2) for step in range(81)]
    assert len(normalise.prepared(pack([stairs])[0]).points) == 2


def test_blots_go_and_dots_stay():
    strokes = written("大")
    for extra, count in ([strokes[0][0]], 3), ([(45, 80), (50, 85)], 4):
        assert normalise.prepared(pack([*strokes, extra])[0]).stroke_count == count


def test_touching_up_a_simple_character_adds_no_stroke():
    cross = [[(10, 50), (90, 50)], [(50, 10), (50, 90)]]
    scribble = [(88, 52), (78, 48), (86, 49)]
    assert normalise.prepared(pack([*cross, scribble])[0]).stroke_count == 2
    rails, rung = [[(0, 0), (0, 100)], [(15, 0), (15, 100)]], [(0, 50), (15, 50)]
    assert normalise.prepared(pack([*rails, rung])[0]).stroke_count == 3


def test_svg_paths():
    assert flatten_path("M1 2l3,4 1-1H0v.5zm5 5") == [
        [(1, 2), (4, 6), (5, 5), (0, 5), (0, 5.5), (1, 2)],
        [(6, 7)],
    ]
    (wave,) = flatten_path("M0 0C0 8 8 8 8 0s8-8 8 0")
    assert (wave[4], wave[12], wave[-1]) == ((4, 6), (12, -6), (16, 0))


@pytest.mark.parametrize("d", ["L1 1", "M1", "M0 0A1 1 0 0 0 2 2", "1 2", "M0 0z1"])
def test_bad_svg_paths(d):
    with pytest.raises(ValueError, match="path"):
        flatten_path(d)
