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


def zigzag(left: float, top: float, right: float, bottom: float) -> NDArray[np.float64]:
    return np.column_stack([np.linspace(left, right, 10), [top, bottom] * 5])


def coil(left: float, top: float, right: float, bottom: float) -> NDArray[np.float64]:
    turns = np.linspace(0, 10 * np.pi, 120)
    xs = np.linspace(0.2, 0.8, 120) + 0.2 * np.cos(turns)
    ys = (1 + np.sin(turns)) / 2
    return np.column_stack([left + xs * (right - left), top + ys * (bottom - top)])
