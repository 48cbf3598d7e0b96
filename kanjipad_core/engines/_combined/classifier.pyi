import numpy as np
from numpy.typing import NDArray

from kanjipad_core._data_file import Arrays

class Classifier:
    characters: int
    def __init__(self, arrays: Arrays, characters: int) -> None: ...
    def logit(self, embedding: NDArray[np.float32], index: int) -> float: ...
    def logits(self, embedding: NDArray[np.float32]) -> NDArray[np.float32]: ...
    def shortlist(
        self,
        embedding: NDArray[np.float32],
        weight: float,
        prior: NDArray[np.float32],
        bonus: NDArray[np.float32],
        wanted: int,
    ) -> tuple[NDArray[np.intp], NDArray[np.float32], float, float]: ...
