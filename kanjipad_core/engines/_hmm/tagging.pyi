import numpy as np
from numpy.typing import NDArray

def expectations(
    emissions: NDArray[np.float32], starts: NDArray[np.int32], moves: NDArray[np.float32]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]: ...
def tag(
    emissions: NDArray[np.float32],
    state_starts: NDArray[np.int32],
    moves: NDArray[np.float32],
    bigram: NDArray[np.float32],
    stroke_tags: int,
) -> tuple[float, list[int], list[int]]: ...
