"""The ways to read a line, and the best of them. Nothing here knows whether it is ink or print."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._language.model import ORDER, load_language_model
from kanjipad_core._lines.search import Search
from kanjipad_core._results import Candidate, Reading, Segment

DIRECTIONS = ("across", "down")
LEAST_CANDIDATES = 10  # of a segment
_PATHS_FOR_A_READING = 4  # Paths that differ only in their cuts give one reading.

# From a piece's index to the `strokes` and the `box` of its segment.
Locate: TypeAlias = Callable[[int], tuple[tuple[int, ...], tuple[float, float, float, float]]]


class Options(NamedTuple):
    """The characters that a piece may be, with their symbols in the language model."""

    chars: tuple[str, ...]
    symbols: NDArray[np.int32]
    scores: NDArray[np.float32]

    @classmethod
    def of(cls, ranking: Iterable[tuple[str, float]]) -> "Options":
        """From one or more distinct characters, in any order, with their scores in log odds."""
        chars, scores = zip(*ranking, strict=True)
        symbols, surcharges = zip(*map(load_language_model().symbol, chars), strict=True)
        return cls(
            chars, np.array(symbols, np.int32), np.subtract(scores, surcharges, dtype=np.float32)
        )


class LanguageWeight(NamedTuple):
    """A character costs `weight` times its surprise, which counts up to `most_surprise` nats."""

    weight: float
    most_surprise: float


@dataclass(frozen=True)
class Lattice:
    """Piece i lies between the two cuts `spans[i]`, and may be any of `options[i]`.

    Pieces are in the order of their ends, and a path of them leads from cut 0 to the last end.
    `bonuses` are added to the scores of all options, end to end. `settled` gives the pieces whose
    character is known: their other options are only listed.
    """

    spans: NDArray[np.int32]
    options: Sequence[Options]
    bonuses: NDArray[np.float32] | float = 0.0
    settled: Mapping[int, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        starts, ends = self.spans.T
        if not (len(ends) == len(self.options) > 0 and ((starts >= 0) & (starts < ends)).all()):
            raise ValueError("a lattice needs pieces, each with options and between two cuts")
        if (ends[1:] < ends[:-1]).any():
            raise ValueError("a lattice's pieces must be in the order of their ends")

    @cached_property
    def first_options(self) -> NDArray[np.int32]:
        """Where each piece's options begin among all of them, and where the last end."""
        return np.cumsum([0, *[len(each.chars) for each in self.options]], dtype=np.int32)

    @cached_property
    def scores(self) -> NDArray[np.float32]:
        return np.concatenate([each.scores for each in self.options]) + np.float32(self.bonuses)

    def search(self, preceding: str, language: LanguageWeight) -> Search:
        allowed, model = self.scores.copy(), load_language_model()
        for piece, char in self.settled.items():
            own = allowed[self.first_options[piece] : self.first_options[piece + 1]]
            is_settled = [other == char for other in self.options[piece].chars]
            own[:] = np.where(is_settled, own.max(), -np.inf)
        return Search(
            model.automaton,
            model.state_after(preceding),
            np.ascontiguousarray(self.spans, np.int32),
            self.first_options,
            np.concatenate([each.symbols for each in self.options]),
            allowed,
            *language,
        )

    def readings(
        self, locate: Locate, direction: str, preceding: str, language: LanguageWeight, limit: int
    ) -> list[Reading]:
        """Up to `limit` different texts, best first."""
        return _Reader(self, locate, preceding, language, limit).readings(direction)


class _Reader:
    def __init__(
        self, lattice: Lattice, locate: Locate, preceding: str, language: LanguageWeight, limit: int
    ) -> None:
        self._options, self._locate, self._limit = lattice.options, locate, limit
        self._firsts: list[int] = lattice.first_options.tolist()
        self._scores = lattice.scores
        self._search = lattice.search(preceding, language)
        self._segments: dict[int, Segment] = {}

    def readings(self, direction: str) -> list[Reading]:
        found: dict[str, Reading] = {}
        for score, path in islice(self._search.paths(), _PATHS_FOR_A_READING * self._limit):
            segments = tuple(
                self._segments.get(option) or self._segment(path, place)
                for place, option in enumerate(path)
            )
            text = "".join([segment.candidates[0].char for segment in segments])
            found.setdefault(text, Reading(text, score, segments, direction))
            if len(found) == self._limit:
                break
        return list(found.values())

    def _segment(self, path: list[int], place: int) -> Segment:
        """Its candidates are ranked between their neighbours in the best path that has it."""
        option = path[place]
        piece = bisect_right(self._firsts, option) - 1
        first, chars = self._firsts[piece], self._options[piece].chars
        near = np.array(path[max(place - ORDER, 0) : place + ORDER], np.int32)
        costs = self._search.costs_in_place(near, min(place, ORDER), piece)
        scores = (self._scores[first : first + len(chars)] - costs).tolist()
        scores[option - first] = max(scores)
        others = sorted(range(len(chars)), key=scores.__getitem__, reverse=True)
        others.remove(option - first)
        ranked = [option - first, *others][: max(self._limit, LEAST_CANDIDATES)]
        strokes, box = self._locate(piece)
        candidates = tuple([Candidate(chars[index], scores[index]) for index in ranked])
        self._segments[option] = Segment(strokes, candidates, box)
        return self._segments[option]
