import numpy as np
from numpy.typing import NDArray

def patch_boxes(patches: NDArray[np.int32]) -> NDArray[np.int32]: ...
