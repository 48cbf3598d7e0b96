import numpy as np
from numpy.typing import NDArray

from kanjipad_core._ink import Packed

def weights(
    ink: Packed,
    table: Packed,
    rows: NDArray[np.int32],
    strokes: int,
    linking: str,
    weighing: str,
    rounds: int,
    gamma: bool,
) -> NDArray[np.float32]: ...
