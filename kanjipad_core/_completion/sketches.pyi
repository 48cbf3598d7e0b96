import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed
from kanjipad_core._kernels.strokes import TemplateTable

STEP: float

def sketch(prepared: Packed) -> NDArray[np.float32]: ...
def beginnings(table: TemplateTable, strokes: int) -> tuple[NDArray[np.intp], NDArray[np.int8]]: ...
def parts(
    table: TemplateTable, templates: NDArray[np.intp], masks: NDArray[np.uint64]
) -> list[Packed]: ...
def of_parts(
    table: TemplateTable, templates: NDArray[np.intp], masks: NDArray[np.uint64]
) -> NDArray[np.int8]: ...
def measure_parts(
    table: TemplateTable, templates: NDArray[np.intp], masks: NDArray[np.uint64]
) -> tuple[NDArray[np.uint8], NDArray[np.float32]]: ...
