import numpy as np
from numpy.typing import NDArray

class Convolution:
    def __init__(
        self,
        rows: NDArray[np.int8],
        scales: NDArray[np.float32],
        bias: NDArray[np.float32],
        stride: int,
    ) -> None: ...
    def apply(self, maps: NDArray[np.float32]) -> NDArray[np.float32]: ...
