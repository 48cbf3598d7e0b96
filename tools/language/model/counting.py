"""Counting the n-grams of sentences, of weighted words and of snippets."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import SCRIPTS
from kanjipad_core._language.model import FIRST_KNOWN, ORDER
from kanjipad_core._variants import standard_form

Indices = NDArray[np.intp]
Floats = NDArray[np.float64]
# The weight of each (context, text), of which only the text is counted. No context begins a line.
Snippets = Mapping[tuple[str, str], float]

# The symbol that begins a fragment. It is free because no digit is unknown.
MID_SENTENCE = 1 + SCRIPTS.index("digit")

_LEAST_WEIGHT = 0.05  # of a character that gets a symbol
_LEAST_OLD_FORM_WEIGHT = 10.0
_START, _MIDWAY, _BREAK = "\0\1\2"  # No n-gram reaches across a break.


@dataclass
class Corpus:
    chat: Sequence[str]
    words: Mapping[str, float]
    prose: Sequence[str] = ()
    snippets: Snippets = field(default_factory=dict)
    fragments: Sequence[str] = ()  # of the sentences, to show how a line may begin within one


@dataclass
class Grams:
    """The n-grams of one length, sorted by context and symbol.

    `contexts` and `suffixes` index the n-grams that are one shorter, at the end and at the start.
    A 1-gram's index is its symbol.
    """

    contexts: Indices
    suffixes: Indices
    symbols: Indices
    first_symbols: Indices
    chat_counts: Floats
    counts: Floats  # in chat and prose
    weights: Floats  # of the words that hold it
    end_weights: Floats  # of the words that end with it
    snippet_weights: Floats


def vocabulary(corpus: Corpus) -> str:
    weights: dict[str, float] = dict(Counter("".join([*corpus.chat, *corpus.prose])))
    for word, weight in corpus.words.items():
        for char in word:
            weights[char] = weights.get(char, 0) + weight
    return "".join(
        char
        for char, weight in sorted(weights.items())
        if weight >= (_LEAST_WEIGHT if standard_form(char) == char else _LEAST_OLD_FORM_WEIGHT)
        and char.isprintable()
    )


def count(corpus: Corpus, characters: str) -> list[Grams]:
    """The n-grams of each length from 1 to ORDER. None holds a character that has no symbol."""
    text, amounts = _laid_out(corpus)
    codes = np.frombuffer(text.encode("utf-32-le"), "<u4")
    symbol_count = FIRST_KNOWN + len(characters)
    table = np.full(codes.max() + 1, -1)
    table[[ord(_START), ord(_MIDWAY)]] = 0, MID_SENTENCE
    table[[*map(ord, characters)]] = range(FIRST_KNOWN, symbol_count)
    symbols = table[codes]

    def tallies(
        places: Indices, grams: Indices, first_symbols: Indices
    ) -> tuple[Floats, Floats, Floats, Floats, Floats]:
        chat, prose, fragments, held, ended, snippets = (
            np.bincount(grams, values[places], len(first_symbols)).astype(float)
            for values in amounts
        )
        chat += np.where(first_symbols == MID_SENTENCE, fragments, 0)
        return chat, chat + prose, held, ended, snippets

    every, nothing = np.arange(symbol_count), np.zeros(symbol_count, np.intp)
    places = np.flatnonzero(symbols >= FIRST_KNOWN)
    levels = [Grams(nothing, nothing, every, every, *tallies(places, symbols[places], every))]
    ending_at = symbols  # the n-gram that ends at each place, or -1
    for _ in range(1, ORDER):
        places = places[ending_at[places - 1] >= 0]
        keys, grams = np.unique(
            ending_at[places - 1] * symbol_count + symbols[places], return_inverse=True
        )
        contexts, last = np.divmod(keys, symbol_count)
        suffixes = np.empty_like(keys)
        suffixes[grams] = ending_at[places]
        first = levels[-1].first_symbols[contexts]
        levels.append(Grams(contexts, suffixes, last, first, *tallies(places, grams, first)))
        ending_at = np.full(len(symbols), -1)
        ending_at[places] = grams
    return levels


def _laid_out(corpus: Corpus) -> tuple[str, NDArray[np.float32]]:
    """The corpus as one text, and what each place adds [6, places] to each tally."""
    chat, prose, fragments, held, ended, snippets, uncounted = range(7)
    parts = [
        *((_START + sentence, chat, 1.0) for sentence in corpus.chat),
        *((_START + sentence, prose, 1.0) for sentence in corpus.prose),
        *((_MIDWAY + fragment, fragments, 1.0) for fragment in corpus.fragments),
        *((_START + word, held, weight) for word, weight in corpus.words.items()),
    ]
    for (before, text), weight in corpus.snippets.items():
        parts += (_BREAK + before if before else _START, uncounted, 0.0), (text, snippets, weight)
    texts, kinds, weights = zip(*parts, strict=True)
    lengths = np.array([*map(len, texts)])
    amounts = np.zeros((uncounted + 1, lengths.sum()), np.float32)
    amounts[np.repeat(kinds, lengths), np.arange(lengths.sum())] = np.repeat(weights, lengths)
    ends = lengths.cumsum() - 1
    amounts[ended, ends] = amounts[held, ends]
    return "".join(texts), amounts[:uncounted]
