"""The parts of the off-line recogniser."""

import numpy as np
import pytest
from scipy import ndimage

from kanjipad_core import Recognizer, model_ink
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._image import features as image
from kanjipad_core.engines._image.classifier import Classifier
from tests.core import naive
from tools.specimens import picture_of
from tools.train.image.fitting import Size, fit
from tools.train.image.samples import Source, gather


@pytest.mark.parametrize("char", "漢鬱あ必")
def test_order_and_direction_play_no_part(recognizers, char):
    strokes = list(model_ink(char))
    order = np.random.default_rng(0).permutation(len(strokes))
    plain, jumbled = (
        recognizers["image"].recognize(ink) for ink in (strokes, [strokes[i][::-1] for i in order])
    )
    assert jumbled == plain


def test_selection_keeps_a_hundred_candidates_unless_told_otherwise(recognizers):
    kanji = {"limit": 1000, "scripts": ["kanji"]}
    assert len(recognizers["image"].recognize(model_ink("林"), **kanji)) == 100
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
        planes = image.features(bar.astype(np.float32)).reshape(4, 8, 8)
        assert planes.sum(axis=(1, 2)).argmax() == direction


def test_the_features_of_print_ignore_contrast_and_margins():
    glyph = 1 - np.asarray(picture_of("永"), np.float32) / 255
    faint = np.pad(glyph / 3, ((0, 9), (20, 0)))
    assert image.print_features(faint) == pytest.approx(image.print_features(glyph), abs=0.02)


def test_the_scores_are_mqdf2s():
    samples = np.random.default_rng(0).normal(size=(60, 20, 30)).cumsum(axis=0).astype(np.float16)
    size = Size(dimensions=12, selecting=12, samples_to_an_axis=5)
    classifier = Classifier(arrays := fit(load_templates().characters[:60], list(samples), size))
    vector = samples[30, 0].astype(np.float32)
    point = (vector - arrays["centre"]) @ arrays["projection"]
    means = arrays["means"] * arrays["mean_steps"][:, None]
    verdict = classifier.classify(vector, np.zeros(60, np.float32), 5)
    assert list(verdict.indices) == list(np.argsort(np.linalg.norm(means - point, axis=1))[:5])
    delta = arrays["minor_variance"][0]
    for index, score in zip(verdict.indices, verdict.scores, strict=True):
        variances, axes = np.linalg.eigh(np.cov((samples[index] @ arrays["projection"]).T))
        principal = axes.T[-4:], (variances[-4:] + delta) / 2  # shrunk halfway to δ
        assert score == pytest.approx(naive.mqdf2(point, means[index], *principal, delta), rel=0.03)


def test_training_is_repeatable_resumes_and_learns(tmp_path):
    characters, sources = "大犬太木", [Source("constant", 30)]
    samples = gather(characters, sources, tmp_path)
    assert len(list(tmp_path.glob("*/*"))) == len(characters)
    assert np.array_equal(samples, gather(characters, sources, tmp_path))
    assert np.array_equal(samples, gather(characters, sources))
    classifier = Classifier(fit(characters, samples))
    for index, vectors in enumerate(gather(characters, [Source("constant", 1, seed=1)])):
        verdict = classifier.classify(vectors[0].astype(np.float32), np.zeros(4, np.float32), 4)
        assert verdict.indices[verdict.scores.argmax()] == index
