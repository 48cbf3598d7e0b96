import numpy as np
from numpy.typing import NDArray

def dense(
    inputs: NDArray[np.float32], rows: NDArray[np.int8], scales: NDArray[np.float32]
) -> NDArray[np.float32]: ...
def highest(values: NDArray[np.float32], wanted: int) -> NDArray[np.intp]: ...
