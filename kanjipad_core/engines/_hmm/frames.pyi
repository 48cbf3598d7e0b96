import numpy as np
from numpy.typing import NDArray

STATE_LIMIT: int
OUTLIER_COST: float

def pairwise(
    frames: NDArray[np.float32], starts: NDArray[np.int32], precision: NDArray[np.float32]
) -> NDArray[np.float64]: ...
def emissions(
    frames: NDArray[np.float32], means: NDArray[np.float32], variances: NDArray[np.float32]
) -> NDArray[np.float32]: ...
