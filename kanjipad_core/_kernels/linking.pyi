import numpy as np
from numpy.typing import NDArray

from kanjipad_core._ink import Packed

def link(costs: NDArray[np.float32], rounds: int) -> list[int]: ...
def complete(more: Packed, fewer: Packed, partial: list[int], distance: str) -> list[int]: ...
