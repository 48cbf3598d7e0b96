"""What `Recognizer` asks of an engine."""

from collections.abc import Iterable
from operator import itemgetter
from typing import Protocol, TypeAlias, runtime_checkable

from kanjipad_core._hints import Hints
from kanjipad_core._ink import Packed

Ranking: TypeAlias = list[tuple[str, float]]


class Engine(Protocol):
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
