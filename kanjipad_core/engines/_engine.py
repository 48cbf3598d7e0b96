"""What `Recognizer` asks of an engine."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from operator import itemgetter
from typing import Protocol, TypeAlias, runtime_checkable

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._hints import Hints
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._templates import load_templates

Ranking: TypeAlias = list[tuple[str, float]]


class Engine(ABC):
    rejects_below = -math.inf

    @property
    def characters(self) -> str:
        """Those that it can offer without being taught."""
        return load_templates().characters

    @abstractmethod
    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        """About `limit` distinct characters or more, best first, with their scores."""


@runtime_checkable
class Learner(Protocol):
    def teach(self, char: str, ink: Packed) -> int: ...

    def forget(self, key: int) -> None: ...


def best_of_each(scored: Iterable[tuple[str, float]]) -> Ranking:
    """Each character once, with its best score, best first. Equals keep their order."""
    ranking: dict[str, float] = {}
    for char, score in sorted(scored, key=itemgetter(1), reverse=True):
        ranking.setdefault(char, score)
    return list(ranking.items())


def ranked(characters: str, indices: NDArray[np.integer], scores: NDArray[np.floating]) -> Ranking:
    """`best_of_each` for indices into `characters`."""
    chosen = [characters[index] for index in indices.tolist()]
    return best_of_each(zip(chosen, scores.tolist(), strict=True))
