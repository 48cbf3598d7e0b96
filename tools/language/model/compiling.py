"""Laying the smoothed n-grams out as the automaton that the recogniser reads."""

from collections.abc import Sequence

import numpy as np

from kanjipad_core._characters import SCRIPTS
from kanjipad_core._language.model import FIRST_KNOWN
from tools.language.model import smoothing
from tools.language.model.counting import Grams, Indices
from tools.language.model.graph import Graph
from tools.language.model.sources import SENTENCE_ENDS

_JAPANESE_SCRIPTS = [SCRIPTS.index(name) for name in ("kanji", "hiragana", "katakana")]


def compiled(levels: Sequence[Grams], characters: str, most_arcs: int) -> Graph:
    scripts = smoothing.symbol_scripts(characters)
    shortest = smoothing.after_scripts(levels, scripts)
    pairs = levels[1]
    model = smoothing.smoothed(levels, shortest[scripts[pairs.contexts], pairs.symbols], most_arcs)

    # The first states are the scripts. Then comes each n-gram that is the context of a kept one.
    script_count, symbol_count = shortest.shape
    arc_counts = [np.full(script_count, symbol_count)]
    shorter_states, backoffs = [np.zeros(script_count, np.intp)], [np.ones(script_count)]
    last_scripts = [np.arange(script_count)]
    targets: list[Indices] = []  # for each n-gram, the state of its longest suffix that has one
    for length, grams in enumerate(levels):
        shorter = targets[-1][grams.suffixes] if targets else scripts
        targets.append(shorter.copy())
        if length == len(model):
            break
        level = model[length]
        counts = np.bincount(levels[length + 1].contexts[level.kept], minlength=len(shorter))
        states = np.flatnonzero(counts)
        targets[-1][states] = sum(map(len, backoffs)) + np.arange(len(states))
        arc_counts.append(counts[states])
        shorter_states.append(shorter[states])
        backoffs.append(level.backoffs[states])
        last_scripts.append(scripts[grams.symbols[states]])

    symbols = np.tile(np.arange(symbol_count), script_count)
    following, probabilities = np.tile(targets[0], script_count), shortest.ravel()
    for grams, level, target in zip(levels[1:], model, targets[1:], strict=True):
        symbols = np.append(symbols, grams.symbols[level.kept])
        following = np.append(following, target[level.kept])
        probabilities = np.append(probabilities, level.probabilities[level.kept])
    start = targets[0][0]
    stops = [FIRST_KNOWN + index for index, char in enumerate(characters) if char in SENTENCE_ENDS]
    following[np.isin(symbols, stops)] = start
    return Graph(
        characters,
        start,
        np.concatenate(shorter_states),
        np.concatenate(backoffs),
        np.isin(np.concatenate(last_scripts), _JAPANESE_SCRIPTS),
        np.repeat(np.arange(sum(map(len, backoffs))), np.concatenate(arc_counts)),
        symbols,
        following,
        probabilities,
    )
