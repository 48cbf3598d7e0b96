import numpy as np
from numpy.typing import NDArray

MAX_STROKES: int
CHARACTER_STROKES: int
MAX_POINTS: int

def gather(strokes: object) -> tuple[NDArray[np.float64], NDArray[np.int32]]: ...
def fit(
    points: NDArray[np.float64],
) -> tuple[NDArray[np.float32], tuple[float, float, float, float]]: ...
