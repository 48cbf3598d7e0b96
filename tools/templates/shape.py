"""A character's shape while the templates are being built."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Line = NDArray[np.float64]


@dataclass(frozen=True)
class Component:
    element: str
    strokes: range


@dataclass(frozen=True)
class Shape:
    """Strokes in the unit square, and how many components each shares with the one before."""

    strokes: list[Line]
    shared_depths: list[int]
    components: tuple[Component, ...] = ()

    def replaced(self, old: range, new: list[Line]) -> "Shape":
        """This shape with the strokes `old` exchanged for `new`, which form one component."""
        inner_depth = max(self.shared_depths[old.start : old.stop])
        depths = [self.shared_depths[old.start]] + [inner_depth] * (len(new) - 1)
        return Shape(
            self.strokes[: old.start] + new + self.strokes[old.stop :],
            self.shared_depths[: old.start] + depths + self.shared_depths[old.stop :],
        )


def bounds(strokes: list[Line]) -> tuple[Line, Line]:
    """The corner and the size of the bounding box."""
    points = np.concatenate(strokes)
    return points.min(axis=0), np.ptp(points, axis=0)
