"""Counting the n-grams of sentences and of weighted words."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._language.model import FIRST_KNOWN, ORDER
from kanjipad_core._variants import standard_form

Indices = NDArray[np.intp]
Floats = NDArray[np.float64]

_LEAST_WEIGHT = 0.05  # of a character that gets a symbol
_LEAST_OLD_FORM_WEIGHT = 10.0


@dataclass
class Grams:
    """The n-grams of one length, sorted by context and symbol.

    `contexts` and `suffixes` index the n-grams that are one shorter, at the end and at the start.
    A 1-gram's index is its symbol.
    """

    contexts: Indices
    suffixes: Indices
    symbols: Indices
    counts: Floats  # in sentences
    weights: Floats  # of the words that hold it
    end_weights: Floats  # of the words that end with it
    begins_text: NDArray[np.bool_]


def vocabulary(sentences: Sequence[str], words: Mapping[str, float]) -> str:
    weights: dict[str, float] = dict(Counter("".join(sentences)))
    for word, weight in words.items():
        for char in word:
            weights[char] = weights.get(char, 0) + weight
    return "".join(
        char
        for char, weight in sorted(weights.items())
        if weight >= (_LEAST_WEIGHT if standard_form(char) == char else _LEAST_OLD_FORM_WEIGHT)
        and char.isprintable()
    )


def count(sentences: Sequence[str], words: Mapping[str, float], characters: str) -> list[Grams]:
    """The n-grams of each length from 1 to ORDER. None holds a character that has no symbol."""
    texts = [*sentences, *words]
    lengths = np.array([len(text) + 1 for text in texts])
    codes = np.frombuffer(("\0" + "\0".join(texts)).encode("utf-32-le"), "<u4")
    table = np.full(codes.max() + 1, -1)
    table[[0, *map(ord, characters)]] = [0, *range(FIRST_KNOWN, FIRST_KNOWN + len(characters))]
    symbols, symbol_count = table[codes], FIRST_KNOWN + len(characters)
    in_sentence = np.repeat(np.arange(len(texts)) < len(sentences), lengths)
    weights = np.repeat([0.0] * len(sentences) + list(words.values()), lengths)
    end_weights = weights * (np.roll(symbols, -1) == 0)

    def tallies(places: Indices, grams: Indices, size: int) -> tuple[Floats, Floats, Floats]:
        counts, held, ended = (
            np.bincount(grams, values[places], size).astype(float)
            for values in (in_sentence, weights, end_weights)
        )
        return counts, held, ended

    every, nothing = np.arange(symbol_count), np.zeros(symbol_count, np.intp)
    places = np.flatnonzero(symbols > 0)
    sums = tallies(places, symbols[places], symbol_count)
    levels = [Grams(nothing, nothing, every, *sums, every == 0)]
    ending_at = symbols  # the n-gram that ends at each place, or -1
    for _ in range(1, ORDER):
        places = places[ending_at[places - 1] >= 0]
        keys, grams = np.unique(
            ending_at[places - 1] * symbol_count + symbols[places], return_inverse=True
        )
        contexts, last = np.divmod(keys, symbol_count)
        suffixes = np.empty_like(keys)
        suffixes[grams] = ending_at[places]
        sums = tallies(places, grams, len(keys))
        levels.append(Grams(contexts, suffixes, last, *sums, levels[-1].begins_text[contexts]))
        ending_at = np.full(len(symbols), -1)
        ending_at[places] = grams
    return levels
