"""Lay words out as the trie that kanjipad_core/_language/lexicon/lattice.pyx describes."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._data_file import Arrays
from kanjipad_core._language.lexicon.lattice import COST_STEP, NODES_A_BASE
from tools.language.lexicon import classes
from tools.language.lexicon.alignment import Unit

_MOST_NUMBERS = (1 << 16) - 1


class Tag(NamedTuple):
    left: int
    right: int
    is_phrase: bool = False  # It helps to read, but no dictionary would explain it.


class Word(NamedTuple):
    units: tuple[Unit, ...]
    tag: Tag
    cost: int


def packed(words: Sequence[Word], features: list[str], connections: NDArray[np.int32]) -> Arrays:
    units = sorted({unit for word in words for unit in word.units}, key=lambda unit: unit[::-1])
    unknown = [Tag(each, each) for each in map(features.index, classes.OF_UNKNOWN_TEXT.values())]
    tags = [*dict.fromkeys([*unknown, *sorted({word.tag for word in words})])]
    if max(len(units), len(tags)) > _MOST_NUMBERS:
        raise ValueError(f"the format has no room for {len(units):,} units and {len(tags):,} tags")
    unit_numbers = {unit: number for number, unit in enumerate(units)}
    tag_numbers = {tag: number for number, tag in enumerate(tags)}
    rows = sorted(
        (
            len(word.units),
            tuple(map(unit_numbers.__getitem__, word.units)),
            tag_numbers[word.tag],
            word.cost,
        )
        for word in words
    )
    # Of two that differ only in cost, the cheaper is first.
    rows = [next(same) for _, same in groupby(rows, key=lambda row: row[:3])]
    nodes = sorted(
        {path[:end] for length, path, _, _ in rows for end in range(length + 1)},
        key=lambda path: (len(path), path),
    )
    children = Counter(path[:-1] for path in nodes[1:])
    entries = Counter(path for _, path, _, _ in rows)
    child_counts, child_bases = _counted((children[path] for path in nodes), first=1)
    entry_counts, entry_bases = _counted((entries[path] for path in nodes), first=0)
    by_letter = sorted(range(1, children[()] + 1), key=lambda node: units[nodes[node][0]])
    return {
        "letters": np.array([ord(letter) for letter, _ in units], "<u4"),
        "sounds": np.array([ord(kana) for _, sound in units for kana in sound], "<u2"),
        "sound_starts": np.cumsum([0, *(len(sound) for _, sound in units)]).astype("<u4"),
        "units": np.array([0, *(path[-1] for path in nodes[1:])], "<u2"),
        "by_letter": np.array(by_letter, "<u2"),
        "child_counts": child_counts,
        "child_bases": child_bases,
        "entry_counts": entry_counts,
        "entry_bases": entry_bases,
        "tags": np.array([row[2] for row in rows], "<u2"),
        "costs": _in_bytes(np.array([row[3] for row in rows])),
        "tag_classes": np.array([tag[:2] for tag in tags], "<u2"),
        "phrases": np.array([tag.is_phrase for tag in tags], np.uint8),
        "connections": _in_bytes(classes.with_whole_words(connections, features).T),
        "roles": np.array([*map(classes.role_of, features)], np.uint8),
        "stems": np.array([*map(classes.is_stem, features)], np.uint8),
    }


def _counted(counts: Iterable[int], first: int) -> tuple[NDArray[np.uint16], NDArray[np.uint32]]:
    array = np.fromiter(counts, np.dtype("<u2"))
    starts = first + np.cumsum(array, dtype=np.int64) - array
    return array, starts[::NODES_A_BASE].astype("<u4")


def _in_bytes(costs: NDArray[np.int32]) -> NDArray[np.uint8]:
    return np.ascontiguousarray(np.clip(np.rint(costs / COST_STEP), 0, 255).astype(np.uint8))
