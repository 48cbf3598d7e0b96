import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed
from kanjipad_core._kernels.strokes import TemplateTable

STEP: float

def sketch(prepared: Packed) -> NDArray[np.float32]: ...
def beginnings(table: TemplateTable, strokes: int) -> tuple[NDArray[np.intp], NDArray[np.int8]]: ...
