import numpy as np
from numpy.typing import NDArray

from kanjipad_core._lines.ink.cutting.frame import Frame

MEASURES: int

def pieces(
    frame: Frame, order: NDArray[np.int32], joints: NDArray[np.int8], longest: float
) -> tuple[NDArray[np.int32], NDArray[np.float32]]: ...
def shortfalls(
    spans: NDArray[np.int32], scores: NDArray[np.float32]
) -> tuple[NDArray[np.float64], list[int]]: ...
