import numpy as np
from numpy.typing import NDArray

class Frame:
    size: float
    length: float
    narrowness: float
    def __init__(self, points: NDArray[np.float32], starts: NDArray[np.int32]) -> None: ...
    def reading_order(self) -> NDArray[np.int32]: ...
