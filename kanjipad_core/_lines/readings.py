"""The best paths through lattices, as readings with their probabilities."""

import heapq
import math
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.lattice import LEAST_CANDIDATES, LanguageWeight, Lattice
from kanjipad_core._results import Candidate, Reading, Segment

_PATHS_FOR_A_READING = 4  # Paths that differ only in their cuts give one reading.


class Place(NamedTuple):
    """What a piece's segment has besides its candidates."""

    strokes: tuple[int, ...]
    box: tuple[float, float, float, float]
    is_unfinished: bool = False
    ignored: tuple[int, ...] = ()


class Flow(NamedTuple):
    """How the characters of some paths lie."""

    direction: str
    is_stack: bool = False
    rows: int = 0  # if one character in each would be a column

    def direction_of(self, length: int) -> str:
        return "down" if 1 < length == self.rows else self.direction


class Paths:
    """Iterating gives each path's score and options, best first. `locate` takes a piece's index.

    A path has the mass exp(score / temperature), and `log_mass` is that of them all.
    """

    def __init__(
        self,
        lattice: Lattice,
        locate: Callable[[int], Place],
        flow: Flow,
        preceding: str,
        language: LanguageWeight,
        temperature: float = 1.0,
    ) -> None:
        self.flow, self.temperature = flow, temperature
        self._lattice, self._locate = lattice, locate
        self._firsts: list[int] = lattice.first_options.tolist()
        self._search = lattice.search(preceding, language)
        self._shares, self.log_mass = self._search.posteriors(temperature)
        self._segments: dict[int, Segment] = {}

    def __iter__(self) -> Iterator[tuple[float, list[int]]]:
        return self._search.paths()

    @cached_property
    def piece_shares(self) -> NDArray[np.float64]:
        return np.add.reduceat(self._shares, self._firsts[:-1])

    @cached_property
    def _chars(self) -> list[str]:
        return [char for options in self._lattice.options for char in options.chars]

    def text(self, path: list[int]) -> str:
        return "".join(map(self._chars.__getitem__, path))

    def pieces(self, path: list[int]) -> list[int]:
        return [bisect_right(self._firsts, option) - 1 for option in path]

    def segments(self, path: list[int], share: float, limit: int) -> tuple[Segment, ...]:
        """`share` is that of these paths among all that compete."""
        known = self._segments
        return tuple(
            [
                known.get(option) or self._segment(path, place, share, limit)
                for place, option in enumerate(path)
            ]
        )

    def _segment(self, path: list[int], place: int, share: float, limit: int) -> Segment:
        """Its candidates are ranked between their neighbours in the best path that has it."""
        option = path[place]
        piece = bisect_right(self._firsts, option) - 1
        first, chars = self._firsts[piece], self._lattice.options[piece].chars
        own = option - first
        scores = self._search.scores_in_place(path, place, piece, self._lattice.scores)
        scores[own] = max(scores)
        others = sorted(range(len(chars)), key=scores.__getitem__, reverse=True)
        others.remove(own)
        shares = self._shares[first : first + len(chars)].tolist()
        strokes, box, is_unfinished, ignored = self._locate(piece)
        candidates = [
            Candidate(chars[at], scores[at], False, min(share * shares[at], 1.0), is_unfinished)
            for at in (own, *others[: max(limit, LEAST_CANDIDATES) - 1])
        ]
        self._segments[option] = Segment(strokes, tuple(candidates), box, ignored)
        return self._segments[option]


def best_readings(rivals: Sequence[Paths], limit: int, least_length: int = 1) -> list[Reading]:
    """Up to `limit` different texts of `least_length` characters or more, best first."""
    total = float(np.logaddexp.reduce([each.log_mass for each in rivals]))

    def long_enough(paths: Paths) -> Iterator[tuple[float, list[int], Paths]]:
        return ((score, path, paths) for score, path in paths if len(path) >= least_length)

    merged = heapq.merge(*map(long_enough, rivals), key=lambda each: -each[0])
    found: dict[str, Reading] = {}
    # A short list must not lose the other paths of its texts.
    for score, path, paths in islice(merged, _PATHS_FOR_A_READING * max(limit, 3)):
        text = paths.text(path)
        chance = math.exp(score / paths.temperature - total)
        if known := found.get(text):
            found[text] = replace(known, probability=min(known.probability + chance, 1.0))
        elif len(found) < limit:
            segments = paths.segments(path, math.exp(paths.log_mass - total), limit)
            direction, chance = paths.flow.direction_of(len(path)), min(chance, 1.0)
            stacked = paths.flow.is_stack and len(path) > 1
            found[text] = Reading(text, score, segments, direction, False, chance, stacked)
    return list(found.values())
