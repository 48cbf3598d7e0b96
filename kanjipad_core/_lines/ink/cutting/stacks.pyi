import numpy as np
from numpy.typing import NDArray

MEASURES: int

def stacked_pieces(
    points: NDArray[np.float32], starts: NDArray[np.int32], joints: NDArray[np.int8]
) -> tuple[NDArray[np.int32], NDArray[np.float32], float]: ...
