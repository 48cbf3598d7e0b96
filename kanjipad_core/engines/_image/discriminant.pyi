import numpy as np
from numpy.typing import NDArray

def projected(rows: NDArray[np.float32], matrix: NDArray[np.float32]) -> NDArray[np.float32]: ...
def nearest(
    points: NDArray[np.float32],
    means: NDArray[np.int8],
    steps: NDArray[np.float32],
    bias: NDArray[np.float32],
    wanted: int,
) -> NDArray[np.int32]: ...
def distances(
    points: NDArray[np.float32],
    chosen: NDArray[np.int32],
    means: NDArray[np.int8],
    steps: NDArray[np.float32],
    axis_starts: NDArray[np.int32],
    axes: NDArray[np.int8],
    axis_weights: NDArray[np.float32],
) -> NDArray[np.float32]: ...
