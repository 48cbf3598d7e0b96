"""The whole-number network and the judge against the same sums in floating point."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kanjipad_core import _data_file
from kanjipad_core._hints import Hints, checked_scripts
from kanjipad_core._ink import pack
from kanjipad_core._kernels import normalise, planes
from kanjipad_core._matching import perceptron
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined import network
from kanjipad_core.engines._combined.encoder import Encoder
from kanjipad_core.engines._combined.engine import CombinedEngine
from tests.core import naive
from tests.core.inks import figures, generators, packed, written

SHIPPED = _data_file.load(_data_file.shipped(network.FILE_NAME), network.FORMAT_VERSION)


def random_layer(random, name, outputs, inputs):
    return {
        f"{name}.weights": random.integers(-127, 128, (outputs, inputs), np.int8),
        f"{name}.scales": random.random(outputs, np.float32) / np.float32(40 * inputs**0.5),
        f"{name}.bias": random.standard_normal(outputs, np.float32) / 10,
    }


def weights(arrays, name):
    return (arrays[f"{name}.weights"] * arrays[f"{name}.scales"][:, None].astype(float)).T


def naive_embedding(arrays, prepared):
    maps = planes.direction_planes(prepared)
    for depth, stride in enumerate(arrays["strides"]):
        name = f"convolution{depth}"
        maps = naive.convolution(maps, weights(arrays, name), arrays[f"{name}.bias"], stride)
    return maps.ravel() @ weights(arrays, "embed") + arrays["embed.bias"]


@given(
    generators(),
    figures(most=3, low=-45, high=45, unit=1 / 64),
    st.sampled_from([(2, 2), (1, 2, 2), (2, 1, 2)]),
    st.sampled_from([32, 64]),
)
def test_encoder(random, strokes, strides, widest):
    arrays, channels = {"strides": strides}, 8
    for depth in range(len(strides)):
        outputs = widest if depth else 32
        arrays |= random_layer(random, f"convolution{depth}", outputs, 9 * channels)
        channels = outputs
    arrays |= random_layer(random, "embed", 5, 16 * channels)
    expected = naive_embedding(arrays, packed(strokes))
    found = Encoder(arrays).embed(packed(strokes))
    assert_allclose(found, expected, atol=0.01 * max(np.abs(expected).max(), 1))


def test_layers_that_do_not_fit_are_refused():
    with pytest.raises(ValueError, match="do not fit"):
        Encoder({**SHIPPED, "convolution1.bias": SHIPPED["convolution1.bias"][1:]})
    with pytest.raises(ValueError, match="do not fit"):
        network.Network.of({**SHIPPED, "rough.bias": SHIPPED["rough.bias"][1:]})


@pytest.mark.parametrize("char", "あ十永鬱髙%")
def test_the_shortlist_has_exact_scores_and_every_contender(char):
    prepared = normalise.prepared(pack(written(char))[0])
    encoder, classifier = network.load_network()
    logits = naive_embedding(SHIPPED, prepared) @ weights(SHIPPED, "classify")
    logits = (logits + SHIPPED["classify.bias"])[: classifier.characters]
    prior = -2 * load_templates().rarity
    indices, scores, top, _ = classifier.shortlist(encoder.embed(prepared), 0.5, prior, prior, 30)
    expected = 0.5 * (logits - logits.max()) + 2 * prior
    assert top == pytest.approx(logits.max(), abs=0.05)
    assert_allclose(scores, expected[indices], atol=0.05)
    assert (np.diff(scores) <= 0).all()
    assert set(np.flatnonzero(expected > expected.max() - 4)) <= set(indices)


def test_a_wrong_cut_is_known_for_one():
    engine, hints = CombinedEngine(), Hints(checked_scripts(None))

    def wholeness(strokes):
        return engine.read(pack(strokes)[0], hints, 1).wholeness

    def beside(left, right):
        return [*left, *([(x + 100, y) for x, y in stroke] for stroke in right)]

    assert min(wholeness(written(char)) for char in "語明あ漢") > 1
    assert wholeness(beside(written("語"), written("を"))) < -1
    assert wholeness(beside(written("語")[7:], written("話")[:7])) < wholeness(written("語")) - 3


@given(generators(), st.integers(1, 20), st.integers(1, 40))
def test_judge(random, width, units):
    shapes = {"direct": width, "hidden": (width, units), "bias": units, "output": units}
    arrays = {name: random.standard_normal(shape, np.float32) for name, shape in shapes.items()}
    features = random.random((3, width), np.float32)
    logs = np.log(features.astype(float) + perceptron.FLOOR)
    hidden = np.maximum(logs @ arrays["hidden"] + arrays["bias"], 0)
    expected = logs @ arrays["direct"] + hidden @ arrays["output"] + 0.5
    found = perceptron.Judge({**arrays, "offset": [0.5]}).scores(features)
    assert_allclose(found, expected, atol=1e-3)
