import numpy as np
from numpy.typing import NDArray

CUBE_STROKES: int
NAMES: tuple[str, ...]

def link(linker: str, costs: NDArray[np.float32], rounds: int = 0) -> list[int]: ...
