import numpy as np
from numpy.typing import NDArray

from kanjipad_core._data_file import Arrays

FLOOR: float

class Judge:
    def __init__(self, arrays: Arrays) -> None: ...
    def scores(self, features: NDArray[np.float32]) -> NDArray[np.float32]: ...
