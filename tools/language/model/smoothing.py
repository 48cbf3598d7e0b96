"""From counts to probabilities: Kneser-Ney smoothing with the words as further evidence.

A word adds its weight to the count of each of its n-grams. What follows its end is unknown, so
there its weight goes to the shorter context. The shortest context is the last character's script.
A snippet adds its weight likewise.

There are two models, one of chat and one of all the sentences, lest prose blur what is known of
chat. Each context mixes them by how likely it is in each.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import SCRIPTS, script_indices
from kanjipad_core._language.model import FIRST_KNOWN
from tools.language.model.counting import MID_SENTENCE, Floats, Grams, Indices

_DISCOUNTS = np.array([0.0, 0.65, 1.0, 1.2])  # of counts of 0, 1, 2 and more
_CONCENTRATION = 0.15  # What every context leaves to the shorter one.
_UNSEEN_COUNT = 0.05
_UNSEEN_SIGN_COUNT = 5.0  # The sources have few letters, digits and signs.
_SCRIPT_CONCENTRATION = 2000.0
_WORD_SCALE = 0.35
_WORD_SCALE_IN_CHAT = 0.04
_WORD_SCALE_AT_START = 0.7  # Many lines are a lone word.
_OPEN_END_SHARE = 0.6  # Snippets tell some of what follows a word.
_CHAT_ODDS = 1.2
_WORD_IMPORTANCE = 2.0
_PROSE_IMPORTANCE = 0.4
_SNIPPET_IMPORTANCE = 0.3
_FRAGMENT_IMPORTANCE = 0.05
_CHANCE_COUNT = 0.5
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
    scripts = np.concatenate([[SCRIPTS.index("symbol")], np.arange(len(SCRIPTS)), known])
    scripts[MID_SENTENCE] = SCRIPTS.index("hiragana")
    return scripts


def after_scripts(levels: Sequence[Grams], scripts: Indices) -> Floats:
    """The probability [scripts, symbols] of each symbol after a character of each script."""
    pairs = levels[1]
    counts = np.zeros((_CAPITALS + 1, len(scripts)))
    weights = pairs.weights + pairs.snippet_weights
    evidence = np.sqrt(_weighted_counts(pairs)) + np.minimum(np.sqrt(weights), weights)
    np.add.at(counts, (scripts[pairs.contexts], pairs.symbols), evidence)
    is_sign = (scripts != SCRIPTS.index("kanji")) & (np.arange(len(scripts)) >= FIRST_KNOWN)
    overall = counts.sum(axis=0) + np.where(is_sign, _UNSEEN_SIGN_COUNT, _UNSEEN_COUNT)
    overall[[0, MID_SENTENCE]] = 1e-9
    counts += _SCRIPT_CONCENTRATION * overall / overall.sum()
    probabilities: Floats = counts / counts.sum(axis=1, keepdims=True)
    return probabilities


def smoothed(levels: Sequence[Grams], shortest: Floats, most_arcs: int) -> list[Level]:
    """A level for each length from 2. `shortest` is each 2-gram's probability from its script."""
    in_chat, in_all = [grams.chat_counts for grams in levels], [grams.counts for grams in levels]
    first_chat, first_all = (seen[0] + levels[0].weights + 1 for seen in (in_chat, in_all))
    odds = _CHAT_ODDS * (first_chat / first_chat.sum()) / (first_all / first_all.sum())
    probabilities: list[Floats] = []
    gains = []
    for grams, (chat, chat_left), (general, general_left) in zip(
        levels[1:],
        _kneser_ney(levels, in_chat, shortest, _WORD_SCALE_IN_CHAT),
        _kneser_ney(levels, in_all, shortest, _WORD_SCALE),
        strict=True,
    ):
        share = odds / (1 + odds)
        shorter = probabilities[-1][grams.suffixes] if probabilities else shortest
        backed_off = (general_left + share * (chat_left - general_left))[grams.contexts] * shorter
        probabilities.append(general + share[grams.contexts] * (chat - general))
        gains.append(_sightings(grams) * np.log(probabilities[-1] / backed_off))
        odds = odds[grams.contexts] * chat / general
    return _pruned(levels, probabilities, shortest, _most_useful(levels, gains, most_arcs))


def _kneser_ney(
    levels: Sequence[Grams], seen: Sequence[Floats], shortest: Floats, word_scale: float
) -> Iterator[tuple[Floats, Floats]]:
    """For each length from 2: the probabilities, and what each context leaves to the shorter."""
    probabilities = shortest
    for length in range(1, len(levels)):
        grams, contexts = levels[length], levels[length - 1]
        shorter = probabilities[grams.suffixes] if length > 1 else shortest
        counts = _continuation_counts(levels, seen, length)
        discounts = _DISCOUNTS[np.minimum(counts, 3).astype(int)]
        scales = np.where(contexts.first_symbols == 0, _WORD_SCALE_AT_START, word_scale)
        own = counts - discounts + scales[grams.contexts] * (grams.weights + grams.snippet_weights)
        ended = scales * _OPEN_END_SHARE * contexts.end_weights
        left = _sums(grams, discounts, contexts) + _CONCENTRATION + ended
        totals = left + _sums(grams, own, contexts)
        probabilities = (own + left[grams.contexts] * shorter) / totals[grams.contexts]
        yield probabilities, left / totals


def _weighted_counts(grams: Grams) -> Floats:
    return grams.chat_counts + _PROSE_IMPORTANCE * (grams.counts - grams.chat_counts)


def _sightings(grams: Grams) -> Floats:
    """How much each n-gram matters when the model is pruned."""
    counts = _weighted_counts(grams)
    counts *= np.where(grams.first_symbols == MID_SENTENCE, _FRAGMENT_IMPORTANCE, 1)
    listed = _WORD_IMPORTANCE * grams.weights + _SNIPPET_IMPORTANCE * grams.snippet_weights
    return np.maximum(counts - _CHANCE_COUNT, 0) + listed


def _sums(grams: Grams, values: Floats, contexts: Grams) -> Floats:
    return np.bincount(grams.contexts, values, len(contexts.symbols)).astype(float)


def _continuation_counts(levels: Sequence[Grams], seen: Sequence[Floats], length: int) -> Floats:
    """After how many different characters each n-gram was seen, where that can be told."""
    if length + 1 == len(levels):
        return seen[length]
    longer = levels[length + 1]
    is_seen = (seen[length + 1] > 0) & (longer.first_symbols != MID_SENTENCE)
    different = np.bincount(longer.suffixes, is_seen, len(seen[length]))
    return np.where(levels[length].first_symbols < FIRST_KNOWN, seen[length], different)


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
