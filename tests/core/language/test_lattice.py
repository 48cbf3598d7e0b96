"""The lattice, beside a naive search of a small lexicon."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanjipad_core._language.lexicon.lattice import COST_STEP, NO_SOUND, Lattice, Trie
from tools.language.lexicon import classes
from tools.language.lexicon.packing import Tag, Word, packed

FEATURES = [*classes.OF_UNKNOWN_TEXT.values()]
UNITS = [
    ("会", "かい"),
    ("会", "あ"),
    ("議", "ぎ"),
    ("貝", "かい"),
    *zip("かいぎあ", "かいぎあ", strict=True),
]
UNKNOWN_COST, KANA_COST = 20_000, 300
RANDOM = np.random.default_rng(0)
CONNECTIONS = COST_STEP * RANDOM.integers(0, 50, (4, 4), np.int32)
WORDS = [
    Word(
        tuple(UNITS[each] for each in RANDOM.integers(0, len(UNITS), RANDOM.integers(1, 4))),
        Tag(*RANDOM.integers(1, 4, 2).tolist()),
        COST_STEP * int(RANDOM.integers(0, 100)),
    )
    for _ in range(80)
]
TRIE = Trie(packed(WORDS, FEATURES, CONNECTIONS))


def matches(units, text):
    """What is left of `text` after each way to match them, with its surcharge."""
    if not units:
        yield text, 0
        return
    for written in set(units[0]):
        if text.startswith(written):
            extra = 0 if written == units[0][0] else KANA_COST
            yield from (
                (rest, cost + extra) for rest, cost in matches(units[1:], text[len(written) :])
            )


def naive_cost(text, before=0):
    if not text:
        return CONNECTIONS[before, 0]
    found = [(text[1:], UNKNOWN_COST, Tag(1, 1))]
    found += [
        (rest, w.cost + extra, w.tag) for w in WORDS for rest, extra in matches(w.units, text)
    ]
    return min(
        CONNECTIONS[before, tag.left] + cost + naive_cost(rest, tag.right)
        for rest, cost, tag in found
    )


def lattice_of(text):
    sounds = "".join(char if char < "一" else NO_SOUND for char in text)
    unknown = [(at, at + 1, 1, UNKNOWN_COST) for at in range(len(text))]
    return Lattice(TRIE, text, text, sounds, unknown, (0, KANA_COST, KANA_COST))


@given(st.text("会議貝かいぎあ", min_size=1, max_size=5))
def test_the_best_path_is_the_cheapest_and_the_others_follow(text):
    lattice = lattice_of(text)
    costs = [cost for cost, _ in lattice.alternatives(0, 10, list(text))]
    assert costs[0] == naive_cost(text)
    assert costs == sorted(costs)
    places = [lattice.step(node)[:2] for node in lattice.best()]
    assert [0, *(end for _, end in places)] == [*(start for start, _ in places), len(text)]


def test_what_lies_outside_is_refused():
    with pytest.raises(ValueError, match="must lie in the text"):
        Lattice(TRIE, "あ", "あ", "あ", [(0, 2, 1, 0)], (0, 0, 0))
    with pytest.raises(IndexError):
        lattice_of("あ").step(10**6)
