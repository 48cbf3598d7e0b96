"""The ink of a line, from which pieces are taken."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from kanjipad_core._ink import Strokes, pack_character
from kanjipad_core._kernels import packing
from kanjipad_core._kernels.packed import Packed

# The least length of a line over its breadth. Handwriting is often narrow, and seldom flat.
_LEAST_ASPECTS = {"across": 0.6, "down": 0.8}


class Line:
    """Raises InkError for bad ink. `fitted` is all of it in the unit square: 1 there is `side`."""

    def __init__(self, strokes: Strokes) -> None:
        points, starts = packing.gather(strokes)
        fitted, (left, top, right, bottom) = packing.fit(points)
        self.fitted = Packed(fitted, starts)
        self.side = max(right - left, bottom - top)
        self.strokes = [points[start:end] for start, end in pairwise(starts.tolist())]
        self.fingerprints = [hash(stroke.tobytes()) for stroke in self.strokes]
        self._lows = np.minimum.reduceat(points, starts[:-1]).tolist()
        self._highs = np.maximum.reduceat(points, starts[:-1]).tolist()

    def directions(self) -> list[str]:
        """Those in which it could run, by its outline."""
        width, height = self.fitted.points.max(axis=0).tolist()
        sides = {"across": (width, height), "down": (height, width)}
        return [
            way for way, (along, across) in sides.items() if along >= _LEAST_ASPECTS[way] * across
        ]

    def piece(self, indices: Sequence[int]) -> Packed:
        return pack_character([self.strokes[index] for index in indices])[0]

    def box(self, indices: Sequence[int]) -> tuple[float, float, float, float]:
        left, top = map(min, zip(*[self._lows[index] for index in indices], strict=True))
        right, bottom = map(max, zip(*[self._highs[index] for index in indices], strict=True))
        return left, top, right - left, bottom - top
