"""The engine of Blondel, Seki and Uehara. Its kernels' twins try every path."""

import functools
import itertools

import numpy as np
import pytest
from hypothesis import given
from numpy.testing import assert_allclose
from scipy.stats import norm

from kanjipad_core import DataError, Recognizer, _data_file
from kanjipad_core._ink import pack
from kanjipad_core.engines._hmm import clustering, estimation, tagging, training
from kanjipad_core.engines._hmm import frames as frame_kernels
from kanjipad_core.engines._hmm.decoding import Decoder
from kanjipad_core.engines._hmm.model import Dictionary
from kanjipad_core.engines._hmm.observations import differences, joined, observe
from tests.core.inks import chars, generators, written


def random_frames(random, count):
    return random.uniform(-np.pi, np.pi, (count, 4)).astype(np.float32)


def random_moves(random, states):
    moves = np.log(random.dirichlet(np.ones(3), states)).astype(np.float32)
    moves[-1, 2] = -np.inf
    return moves


def paths(emissions, moves):
    """Every way through one HMM: its log likelihood, its states and its moves."""
    for steps in itertools.product(range(3), repeat=len(emissions)):
        *states, end = np.cumsum([0, *steps]).tolist()
        if end == len(moves) > states[-1]:
            score = emissions[range(len(states)), states].sum() + moves[states, steps].sum()
            yield float(score), states, steps


class Toy:
    """Two stroke tags and two off-stroke tags, and random emissions for five frames."""

    def __init__(self, random):
        self.starts = np.array([0, 2, 5, 6, 7], np.int32)
        off = np.array([[-np.inf, 0, -np.inf]], np.float32)
        self.moves = np.vstack([random_moves(random, 2), random_moves(random, 3), off, off])
        self.bigram = np.log(random.random((4, 4), np.float32))
        self.emissions = 3 * random.standard_normal((5, 7), np.float32)
        kinds = [(0, 1), (2, 3)] * 3
        self.spellings = sorted(s for n in (1, 3, 5) for s in itertools.product(*kinds[:n]))

    @functools.cache  # noqa: B019
    def segment(self, tag, start, end):
        states = slice(*self.starts[tag : tag + 2])
        found = paths(self.emissions[start:end, states], self.moves[states])
        return max((score for score, _, _ in found), default=-np.inf)

    def alignments(self, tags):
        for cuts in itertools.combinations(range(1, 5), len(tags) - 1):
            yield sum(map(self.segment, tags, (0, *cuts), (*cuts, 5))), [0, *cuts]


@given(generators())
def test_emissions_wrap_the_angle_and_cap_outliers(random):
    frames, means = random_frames(random, 5), random_frames(random, 3)
    variances = random.uniform(0.1, 4, (3, 4)).astype(np.float32)
    densities = norm.logpdf(differences(frames[:, None], means), scale=np.sqrt(variances))
    floor = norm.logpdf(0, scale=np.sqrt(variances)) - frame_kernels.OUTLIER_COST
    expected = np.maximum(densities, floor).sum(axis=2) + 2 * np.log(2 * np.pi)
    assert_allclose(frame_kernels.emissions(frames, means, variances), expected, atol=1e-4)


@given(generators())
def test_dtw_with_the_mahalanobis_distance(random):
    strokes = [random_frames(random, random.integers(1, 5)) for _ in range(3)]
    precision = clustering.precision_of(random_frames(random, 9))

    def dtw(a, b):
        if not (len(a) and len(b)):
            return 0 if len(a) == len(b) else np.inf
        apart = differences(a[-1], b[-1])
        before = min(dtw(a[:-1], b), dtw(a[:-1], b[:-1]), dtw(a, b[:-1]))
        return before + np.sqrt(apart @ precision @ apart)

    expected = [dtw(a, b) for a, b in itertools.combinations(strokes, 2)]
    assert_allclose(frame_kernels.pairwise(*joined(strokes), precision), expected, rtol=1e-4)


@given(generators())
def test_forward_backward(random):
    states, lengths = random.integers(1, 5), random.integers(1, 5, 2)
    moves = random_moves(random, states)
    sequences = [random.standard_normal((length, states), np.float32) for length in lengths]
    counts, posteriors = np.zeros((states, 3)), [np.zeros(s.shape) for s in sequences]
    for emissions, posterior in zip(sequences, posteriors, strict=True):
        found = list(paths(emissions, moves))
        for score, visited, steps in found:
            share = np.exp(score) / sum(np.exp(other) for other, _, _ in found)
            posterior[range(len(visited)), visited] += share
            np.add.at(counts, (visited, steps), share)
    result = tagging.expectations(*joined(sequences), moves)
    assert_allclose(result[0], np.vstack(posteriors), atol=1e-5)
    assert_allclose(result[1], counts, atol=1e-5)


@given(generators())
def test_the_tagger_finds_the_likeliest_tags(random):
    toy = Toy(random)
    best = max(
        (score + toy.bigram[tags[:-1], tags[1:]].sum() * (len(tags) > 1), list(tags), beginnings)
        for tags in toy.spellings
        for score, beginnings in toy.alignments(tags)
    )
    score, *path = tagging.tag(toy.emissions, toy.starts, toy.moves, toy.bigram, 2)
    assert (score, *path) == (pytest.approx(best[0], abs=1e-4), *best[1:])


@given(generators())
def test_a_wide_beam_scores_every_allowed_entry_exactly(random):
    toy = Toy(random)
    _, tags, starts = Dictionary.of([(bytes(spelling), "字") for spelling in toy.spellings])
    decoder, allowed = (
        Decoder(tags, starts, toy.starts, toy.moves),
        random.random(len(starts) - 1) < 0.7,
    )
    exact = np.array([max(toy.alignments(spelling))[0] for spelling in toy.spellings])
    wide, narrow = (decoder.decode(toy.emissions, allowed, 500, most) for most in (999, 2))
    finished = allowed & np.isfinite(exact)
    assert_allclose(wide[finished], exact[finished], atol=1e-4)
    assert (wide[~finished] < -500).all()
    assert np.isneginf(wide[~allowed]).all()
    assert (narrow[finished] <= wide[finished] + 1e-4).all()


def test_the_mean_of_angles_around_the_wrap_is_west():
    frames = np.array([[0, np.pi - 0.3, 0, 0], [0, 0.3 - np.pi, 0, 0]], np.float32)
    means, variances = estimation.gaussians(frames, np.ones((2, 1)))
    assert (abs(means[0, 1]), variances[0, 1]) == pytest.approx((np.pi, 0.09), 1e-4)


def test_off_strokes_fall_into_their_clusters():
    random = np.random.default_rng(1)
    centres = np.array([[0.2, 1, 0.2, 0.2], [0.7, -2, 0.8, 0.3]])
    lifts = (np.repeat(centres, 100, axis=0) + random.normal(0, 0.03, (200, 4))).astype("f")
    hmms = estimation.off_stroke_clusters(lifts, 2, random)
    assert_allclose(sorted(hmm.means[0].tolist() for hmm in hmms), centres, atol=0.02)


def test_strokes_cluster_by_shape_and_bent_ones_get_more_states():
    observed = [observe(pack(written(char))[0]) for char in "一ー乙一乙"]
    precision = clustering.precision_of(np.vstack([frames for frames, _ in observed]))
    clusters = sorted(
        clustering.cluster_strokes([o.frames for o in observed], precision, 2), key=len
    )
    assert list(map(len, clusters)) == [2, 3]
    bent, straight = clustering.state_counts(clusters, precision)
    assert bent > 3 >= straight


def test_retraining_raises_the_likelihood():
    characters = [observe(pack(written(char))[0]) for char in "山川草木花鳥風月春夏秋冬東西南北"]
    strokes = [stroke for character in characters for stroke in character.strokes()]
    first = training.first_tagger(
        [strokes[start::6] for start in range(6)], characters, training.Settings(off_stroke_tags=4)
    )
    before, after = (
        sum(tagger.tag(frames)[0] for frames, _ in characters)
        for tagger in (first, training.retrained(first, characters, 5))
    )
    assert after > before + 100


def test_joined_strokes_are_decoded(recognizers):
    *apart, last_but_one, last = written("漢")
    first, second, *rest = apart
    joined_up = [first + second, *rest, last_but_one + last]
    assert chars(recognizers["hmm"].recognize(joined_up, 1)) == "漢"


def test_a_file_that_is_no_model_is_refused_by_name(tmp_path):
    with pytest.raises(DataError, match=r"none\.bin is missing\. Give a file that `kanjipad train"):
        Recognizer("hmm", model=tmp_path / "none.bin")
    with pytest.raises(DataError, match=r"pen\.bin is not a model of the hmm engine"):
        Recognizer("hmm", model=str(_data_file.shipped("pen.bin")))
