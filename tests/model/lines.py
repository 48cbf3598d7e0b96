"""Lines composed of model characters. The tools under tools/ use it too."""

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import model_ink


def line_of(
    text: str, size: float = 0.48, start: tuple[float, float] = (0.02, 0.26), down: bool = False
) -> list[NDArray[np.float64]]:
    """The strokes, by default of two characters that fill the width of a page of side 1."""
    step = np.array((0, size) if down else (size, 0))
    return [
        stroke * size + np.array(start) + place * step
        for place, char in enumerate(text)
        for stroke in model_ink(char) or ()
    ]
