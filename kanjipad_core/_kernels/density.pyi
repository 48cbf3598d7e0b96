import numpy as np
from numpy.typing import NDArray

def line_density(image: NDArray[np.uint8]) -> NDArray[np.float32]: ...
