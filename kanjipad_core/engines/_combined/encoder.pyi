import numpy as np
from numpy.typing import NDArray

from kanjipad_core._data_file import Arrays
from kanjipad_core._kernels.packed import Packed

class Encoder:
    def __init__(self, arrays: Arrays) -> None: ...
    def embed(self, prepared: Packed) -> NDArray[np.float32]: ...
