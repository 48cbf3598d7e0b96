import numpy as np
from numpy.typing import NDArray

def distance(name: str, a: NDArray[np.float32], b: NDArray[np.float32]) -> float: ...
