"""Fit the tagger's parts to frames: Gaussians, left-right HMMs and off-stroke clusters."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core.engines._hmm import frames as frame_kernels
from kanjipad_core.engines._hmm import tagging
from kanjipad_core.engines._hmm.observations import ANGLE, Frames, differences, joined

# Floors for r, θ, x and y: no writer is steadier, however alike the samples of a cluster are.
_LEAST_DEVIATIONS = np.array([0.03, 0.2, 0.06, 0.06])
_MOVE_PRIOR = 0.5
_BAUM_WELCH_ROUNDS = 3
_EM_ROUNDS = 15


class Hmm(NamedTuple):
    means: Frames
    variances: Frames
    moves: NDArray[np.float32]


def gaussians(frames: Frames, weights: NDArray[np.floating]) -> tuple[Frames, Frames]:
    """Means and variances [states, 4], for weights [frames, states]. θ's are circular."""
    shares = (weights + 1e-9) / (weights + 1e-9).sum(axis=0)
    means = (shares.T @ frames).astype(np.float32)
    angles = frames[:, ANGLE]
    means[:, ANGLE] = np.arctan2(np.sin(angles) @ shares, np.cos(angles) @ shares)
    squares = [
        shares[:, state] @ differences(frames, mean) ** 2 for state, mean in enumerate(means)
    ]
    return means, np.maximum(squares, _LEAST_DEVIATIONS**2).astype(np.float32)


def _log_moves(counts: NDArray[np.float64]) -> NDArray[np.float32]:
    possible = np.ones_like(counts)
    possible[-1, 2] = 0  # The last state has nothing to skip.
    smoothed = (counts + _MOVE_PRIOR) * possible
    with np.errstate(divide="ignore"):
        return np.asarray(np.log(smoothed / smoothed.sum(axis=1, keepdims=True)), np.float32)


def uniform_hmm(strokes: Sequence[Frames], states: int) -> Hmm:
    """Each stroke's frames shared evenly among the states, as a start for Baum-Welch."""
    places = np.concatenate([(np.arange(len(stroke)) + 0.5) / len(stroke) for stroke in strokes])
    weights = np.eye(states)[(places * states).astype(np.intp)]
    return Hmm(*gaussians(np.concatenate(strokes), weights), _log_moves(np.zeros((states, 3))))


def baum_welch(hmm: Hmm, strokes: Sequence[Frames]) -> Hmm:
    frames, starts = joined(strokes)
    for _ in range(_BAUM_WELCH_ROUNDS):
        emissions = frame_kernels.emissions(frames, hmm.means, hmm.variances)
        posteriors, counts = tagging.expectations(emissions, starts, hmm.moves)
        hmm = Hmm(*gaussians(frames, posteriors), _log_moves(counts))
    return hmm


def off_stroke_hmm(lifts: Frames, weights: NDArray[np.floating] | None = None) -> Hmm:
    """One state that must be left after one frame."""
    weights = np.ones(len(lifts)) if weights is None else weights
    moves = np.array([[-np.inf, 0, -np.inf]], np.float32)
    return Hmm(*gaussians(lifts, weights[:, None]), moves)


def off_stroke_clusters(lifts: Frames, count: int, random: np.random.Generator) -> list[Hmm]:
    """A mixture of Gaussians by EM, from random frames as its means."""
    means = lifts[random.choice(len(lifts), count, replace=len(lifts) < count)]
    variances = np.repeat(off_stroke_hmm(lifts).variances, count, axis=0)
    priors = np.ones(count)
    for _ in range(_EM_ROUNDS):
        weights = priors * np.exp(
            frame_kernels.emissions(lifts, means, variances), dtype=np.float64
        )
        weights /= weights.sum(axis=1, keepdims=True)
        (means, variances), priors = gaussians(lifts, weights), weights.mean(axis=0)
    return [off_stroke_hmm(lifts, column) for column in weights.T]
