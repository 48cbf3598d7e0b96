import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed
from kanjipad_core.engines._correspondence.engine import Method

def weights(
    ink: Packed, table: Packed, rows: NDArray[np.int32], strokes: int, method: Method
) -> NDArray[np.float32]: ...
