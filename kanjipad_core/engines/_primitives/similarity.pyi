import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed

def describe(normalised: Packed) -> NDArray[np.float32]: ...
def similarities(
    ink: NDArray[np.float32],
    table: NDArray[np.float32],
    starts: NDArray[np.int32],
    chosen: NDArray[np.intp],
) -> NDArray[np.float32]: ...
