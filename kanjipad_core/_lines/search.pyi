from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._language.model.automaton import Automaton

class Search:
    def __init__(
        self,
        model: Automaton,
        start: int,
        spans: NDArray[np.int32],
        first_options: NDArray[np.int32],
        symbols: NDArray[np.int32],
        scores: NDArray[np.float32],
        weight: float,
        most_cost: float,
    ) -> None: ...
    def paths(self) -> Iterator[tuple[float, list[int]]]: ...
    def posteriors(self, temperature: float) -> tuple[NDArray[np.float64], float]: ...
    def scores_in_place(
        self, path: list[int], place: int, piece: int, scores: NDArray[np.float32]
    ) -> list[float]: ...
