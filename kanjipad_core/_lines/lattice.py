"""The ways to read a line. Nothing here knows whether it is ink or print."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._language.model import load_language_model
from kanjipad_core._lines.search import Search

DIRECTIONS = ("across", "down")
LEAST_CANDIDATES = 10  # of a segment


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
