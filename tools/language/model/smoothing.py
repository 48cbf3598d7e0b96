"""From counts to probabilities: Kneser-Ney smoothing with the words as further evidence.

A word adds its weight to the count of each of its n-grams. What follows its end is unknown, so
there its weight goes to the shorter context. The shortest context is the last character's script.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import SCRIPTS, script_indices
from kanjipad_core._language.model import FIRST_KNOWN
from tools.language.model.counting import Floats, Grams, Indices

_DISCOUNTS = np.array([0.0, 0.7, 1.1, 1.4])  # of counts of 0, 1, 2 and more
_CONCENTRATION = 0.3  # What every context leaves to the shorter one.
_UNSEEN_COUNT = 0.05
_UNSEEN_SIGN_COUNT = 5.0  # The sources have few letters, digits and signs.
_SCRIPT_CONCENTRATION = 2000.0
_WORD_IMPORTANCE = 3.0
_CAPITALS = len(SCRIPTS)


@dataclass
class Level:
    """What the pruned model holds of the n-grams of one length."""

    probabilities: Floats
    kept: NDArray[np.bool_]
    backoffs: Floats  # for each context


def symbol_scripts(characters: str) -> Indices:
    """Each symbol's index into SCRIPTS, with one more for capitals."""
    known = np.where([*map(str.isupper, characters)], _CAPITALS, script_indices(characters))
    return np.concatenate([[SCRIPTS.index("symbol")], np.arange(len(SCRIPTS)), known])


def after_scripts(levels: Sequence[Grams], scripts: Indices) -> Floats:
    """The probability [scripts, symbols] of each symbol after a character of each script."""
    pairs = levels[1]
    counts = np.zeros((_CAPITALS + 1, len(scripts)))
    evidence = np.sqrt(pairs.counts) + np.sqrt(pairs.weights) * np.minimum(pairs.weights, 1) ** 0.5
    np.add.at(counts, (scripts[pairs.contexts], pairs.symbols), evidence)
    is_sign = (scripts != SCRIPTS.index("kanji")) & (np.arange(len(scripts)) >= FIRST_KNOWN)
    overall = counts.sum(axis=0) + np.where(is_sign, _UNSEEN_SIGN_COUNT, _UNSEEN_COUNT)
    overall[0] = 1e-9
    counts += _SCRIPT_CONCENTRATION * overall / overall.sum()
    probabilities: Floats = counts / counts.sum(axis=1, keepdims=True)
    return probabilities


def smoothed(levels: Sequence[Grams], shortest: Floats, most_arcs: int) -> list[Level]:
    """A level for each length from 2. `shortest` is each 2-gram's probability from its script."""
    probabilities: list[Floats] = []
    gains = []
    for length in range(1, len(levels)):
        grams, contexts = levels[length], levels[length - 1]
        shorter = probabilities[-1][grams.suffixes] if probabilities else shortest
        counts = _continuation_counts(levels, length)
        discounts = _DISCOUNTS[np.minimum(counts, 3).astype(int)]
        own = counts - discounts + grams.weights
        left = _sums(grams, discounts, contexts) + _CONCENTRATION + contexts.end_weights
        totals = left + _sums(grams, own, contexts)
        backed_off = (left / totals)[grams.contexts] * shorter
        probabilities.append(own / totals[grams.contexts] + backed_off)
        sightings = np.maximum(grams.counts - 0.7, 0) + _WORD_IMPORTANCE * grams.weights
        gains.append(sightings * np.log(probabilities[-1] / backed_off))
    return _pruned(levels, probabilities, shortest, _most_useful(levels, gains, most_arcs))


def _sums(grams: Grams, values: Floats, contexts: Grams) -> Floats:
    return np.bincount(grams.contexts, values, len(contexts.symbols)).astype(float)


def _continuation_counts(levels: Sequence[Grams], length: int) -> Floats:
    """After how many different characters each n-gram was seen, where that can be told."""
    grams = levels[length]
    if length + 1 == len(levels):
        return grams.counts
    longer = levels[length + 1]
    different = np.bincount(longer.suffixes, longer.counts > 0, len(grams.counts))
    return np.where(grams.begins_text, grams.counts, different)


def _most_useful(
    levels: Sequence[Grams], gains: list[Floats], most: int
) -> list[NDArray[np.bool_]]:
    for length in range(len(gains) - 1, 0, -1):  # An n-gram is reached through its context.
        np.maximum.at(gains[length - 1], levels[length + 1].contexts, gains[length])
    ranked = np.sort(np.concatenate(gains))[::-1]
    least = ranked[most] if most < len(ranked) else -np.inf
    return [gain > least for gain in gains]


def _pruned(
    levels: Sequence[Grams],
    probabilities: Sequence[Floats],
    shortest: Floats,
    kept: Sequence[NDArray[np.bool_]],
) -> list[Level]:
    """Each context's back-off weight is set so that its probabilities still add up to one."""
    pruned: list[Level] = []
    for contexts, grams, own, keep in zip(levels, levels[1:], probabilities, kept, strict=False):
        shorter = pruned[-1].probabilities[grams.suffixes] if pruned else shortest
        left, left_shorter = (1 - _sums(grams, keep * each, contexts) for each in (own, shorter))
        backoffs = np.maximum(left, 1e-9) / np.maximum(left_shorter, 1e-9)
        pruned.append(
            Level(np.where(keep, own, backoffs[grams.contexts] * shorter), keep, backoffs)
        )
    return pruned
