import numpy as np
from numpy.typing import NDArray

class Decoder:
    def __init__(
        self,
        tags: NDArray[np.uint8],
        starts: NDArray[np.int32],
        state_starts: NDArray[np.int32],
        moves: NDArray[np.float32],
    ) -> None: ...
    def decode(
        self, emissions: NDArray[np.float32], allowed: NDArray[np.bool_], beam: float, most: int
    ) -> NDArray[np.float32]: ...
