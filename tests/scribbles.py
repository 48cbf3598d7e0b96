"""Strokes that scratch out what lies in a box."""

import numpy as np
from numpy.typing import NDArray


def zigzag(left: float, top: float, right: float, bottom: float) -> NDArray[np.float64]:
    return np.column_stack([np.linspace(left, right, 10), [top, bottom] * 5])


def coil(left: float, top: float, right: float, bottom: float) -> NDArray[np.float64]:
    turns = np.linspace(0, 10 * np.pi, 120)
    xs = np.linspace(0.2, 0.8, 120) + 0.2 * np.cos(turns)
    ys = (1 + np.sin(turns)) / 2
    return np.column_stack([left + xs * (right - left), top + ys * (bottom - top)])
