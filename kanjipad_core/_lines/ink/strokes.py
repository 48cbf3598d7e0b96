"""The strokes of some writing, from which pieces are taken."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._ink import Box, Strokes, pack_character
from kanjipad_core._kernels import packing
from kanjipad_core._kernels.packed import Packed


class Writing:
    """Raises InkError for bad ink. `boxes` has each stroke's left, top, right and bottom."""

    def __init__(self, strokes: Strokes) -> None:
        points, starts = packing.gather(strokes)
        self._points, self._starts = points, starts
        self._whole = packing.fit(points)
        self.strokes = [points[start:end] for start, end in pairwise(starts.tolist())]
        self.fingerprints = [hash(stroke.tobytes()) for stroke in self.strokes]
        self.boxes: NDArray[np.float64] = np.hstack(
            [np.minimum.reduceat(points, starts[:-1]), np.maximum.reduceat(points, starts[:-1])]
        )
        self._edges: list[list[float]] = self.boxes.tolist()

    def fitted(self, indices: NDArray[np.intp]) -> tuple[Packed, float]:
        """These strokes, which rise, in the unit square, and the length that 1 there stands for."""
        if len(indices) == len(self.strokes):
            (points, bounds), starts = self._whole, self._starts
        else:
            is_taken = np.isin(np.arange(len(self.strokes)), indices)
            counts = np.diff(self._starts)
            points, bounds = packing.fit(self._points[np.repeat(is_taken, counts)])
            starts = np.append(0, counts[indices].cumsum()).astype(np.int32)
        left, top, right, bottom = bounds
        return Packed(points, starts), max(right - left, bottom - top)

    def piece(self, indices: Sequence[int]) -> Packed:
        return pack_character([self.strokes[index] for index in indices])[0]

    def box(self, indices: Sequence[int]) -> Box:
        lefts, tops, rights, bottoms = zip(*[self._edges[index] for index in indices], strict=True)
        return Box(min(lefts), min(tops), max(rights), max(bottoms))
