import numpy as np
from numpy.typing import NDArray

WEIGHTS: tuple[float, float, float]

def distance(a: NDArray[np.float32], b: NDArray[np.float32]) -> tuple[float, float]: ...
