"""Strokes as flat arrays."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Packed(NamedTuple):
    """Strokes as the kernels take them: stroke i is `points[starts[i]:starts[i + 1]]`."""

    points: NDArray[np.float32]
    starts: NDArray[np.int32]

    @property
    def stroke_count(self) -> int:
        return len(self.starts) - 1

    def strokes(self) -> list[NDArray[np.float32]]:
        return np.split(self.points, self.starts[1:-1])
