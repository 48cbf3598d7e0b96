"""The parts of the off-line recogniser."""

import numpy as np
import pytest
from hypothesis import given
from scipy import ndimage

from kanjipad_core import Recognizer, _data_file, model_ink
from kanjipad_core._kernels import raster
from kanjipad_core.engines._image import features as image
from kanjipad_core.engines._image.classifier import FORMAT_VERSION, Classifier, load_classifier
from tests.core import naive
from tests.core.inks import generators
from tools.train.image.fitting import fit
from tools.train.image.samples import Source, gather


@pytest.mark.parametrize("char", "漢鬱あ必")
def test_order_and_direction_play_no_part(recognizers, char):
    strokes = list(model_ink(char))
    order = np.random.default_rng(0).permutation(len(strokes))
    plain, jumbled = (
        recognizers["image"].recognize(ink) for ink in (strokes, [strokes[i][::-1] for i in order])
    )
    assert jumbled == plain


def test_selection_keeps_fifty_candidates_unless_told_otherwise(recognizers):
    kanji = {"limit": 1000, "scripts": ["kanji"]}
    assert len(recognizers["image"].recognize(model_ink("林"), **kanji)) == 50
    assert len(Recognizer("image", candidates=7).recognize(model_ink("林"), **kanji)) == 7


def test_normalisation_spreads_crowded_lines():
    glyph = np.zeros((100, 100), np.float32)
    for top in (0, 10, 20, 96):
        glyph[top : top + 4] = 1
    normalised = image.normalised(glyph)
    assert normalised.shape == (64, 64)
    bars, count = ndimage.label(normalised[:, 32] > 0.3)
    gaps = np.diff(np.ravel(ndimage.center_of_mass(normalised[:, 32], bars, range(1, count + 1))))
    assert count == 4
    assert gaps.max() < 2.2 * gaps.min()  # it was 7.6 times


def test_a_flat_character_stays_flat():
    rows = image.normalised(np.ones((6, 90), np.float32)).max(axis=1) > 0.5
    assert 12 < rows.sum() < 26


def test_each_contour_direction_has_its_plane():
    y, x = np.indices((64, 64)) - 32
    bars = [abs(y) < 3, abs(x) < 3, abs(x + y) < 4, abs(x - y) < 4]
    for direction, bar in enumerate(bars):
        inside = image.contour_planes(bar.astype(np.float32))[:, 8:-8, 8:-8].sum(axis=(1, 2))
        assert inside[direction] == pytest.approx(inside.sum())
        assert inside[direction] > 0
    assert image.features(bars[0].astype(np.float32)).shape == (256,)


def test_the_scores_are_mqdf2s():
    arrays = _data_file.load(_data_file.shipped("image.bin"), FORMAT_VERSION)
    classifier = load_classifier()
    vector = gather("永", [Source("scc", 1, seed=99)])[0][0].astype(np.float32)
    point = (vector - arrays["centre"]) @ arrays["projection"]
    means = arrays["means"] * arrays["mean_steps"][:, None]
    verdict = classifier.classify(vector, np.zeros(len(means), np.float32), 50)
    nearest = np.argsort(np.linalg.norm(means - point, axis=1))
    assert set(nearest[:48]) <= set(verdict.indices) <= set(nearest[:52])
    for index, score in zip(verdict.indices[:5], verdict.scores, strict=False):
        axes = arrays["axes"][index].reshape(-1, len(point)).astype(float)
        axes /= np.linalg.norm(axes, axis=1, keepdims=True)
        spread = arrays["variances"][index], arrays["minor_variance"][0]
        assert score == pytest.approx(naive.mqdf2(point, means[index], axes, *spread), rel=0.01)


def test_training_is_repeatable_resumes_and_learns(tmp_path):
    characters, sources = "大犬太木", [Source("constant", 30)]
    samples = gather(characters, sources, tmp_path)
    assert len(list(tmp_path.iterdir())) == 1
    assert np.array_equal(samples, gather(characters, sources, tmp_path))
    assert np.array_equal(samples, gather(characters, sources))
    classifier = Classifier(fit(characters, samples))
    for index, vectors in enumerate(gather(characters, [Source("constant", 1, seed=1)])):
        verdict = classifier.classify(vectors[0].astype(np.float32), np.zeros(4, np.float32), 4)
        assert verdict.indices[verdict.scores.argmax()] == index


@given(generators())
def test_patches(random):
    pixels = random.random(random.integers(1, 20, 2)) < random.random()
    expected, _ = ndimage.label(pixels, np.ones((3, 3)))
    assert np.array_equal(raster.patches(pixels.view(np.uint8)), expected)
