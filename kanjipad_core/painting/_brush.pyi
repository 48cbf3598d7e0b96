import numpy as np
from numpy.typing import NDArray

def lay(
    line: NDArray[np.float32], step: float, knots: NDArray[np.float32]
) -> NDArray[np.float32]: ...
def smoothed(line: NDArray[np.float32], passes: int) -> NDArray[np.float32]: ...
def fit_legs(
    line: NDArray[np.float32], legs: NDArray[np.float32], starts: NDArray[np.int32], leg_cost: float
) -> tuple[int, float, list[int]]: ...
