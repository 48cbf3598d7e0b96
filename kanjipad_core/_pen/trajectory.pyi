import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed

SHAPE: tuple[int, int]

def trajectory(prepared: Packed, packed: Packed) -> NDArray[np.float32]: ...
