import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed

SHAPE: tuple[int, int, int]

def direction_planes(prepared: Packed) -> NDArray[np.float32]: ...
