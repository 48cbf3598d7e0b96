import numpy as np
from numpy.typing import NDArray

from kanjipad_core._ink import Packed
from kanjipad_core._kernels.figure import Library

STEP: float

def sketch(prepared: Packed) -> NDArray[np.float32]: ...
def beginnings(library: Library, strokes: int) -> tuple[NDArray[np.intp], NDArray[np.int8]]: ...
