"""A stroke as evenly spaced points, with its bends classified by the angles α, β and ω.

Lengths are shares of the character's size, and angles are in degrees.
"""

import cmath
import math
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels import geometry
from kanjipad_core.painting._library import Bend

_STEP = 0.01
# For one stroke and for all together. They bound the work that a scribble can cause.
MOST_POINTS, MOST_POINTS_IN_ALL = 1000, 128_000
_POINTS_A_BEND = 8  # A stroke with more bends than its points allow is a scribble, and one leg.
_CHORD_TOLERANCE = 0.02
_SHORTEST_LEG = 0.032
# β and ω look this far to each side, so that the device's sampling rate does not matter.
_REACH = 0.04
_TIGHTEST_ROUND_BETA = 125
_LEAST_CORNER_OMEGA = 30
_LEAST_OBTUSE_ALPHA = 120
_LEAST_SQUARE_ALPHA = 65


class Trajectory:
    def __init__(self, stroke: NDArray[np.float32], most_points: int = MOST_POINTS) -> None:
        length = geometry.length_of(stroke)
        count = min(max(round(length / _STEP), 1) + 1, most_points)
        self.line = geometry.resample(stroke, count)
        self.step = max(length / (count - 1), 1e-6)
        self._most_bends = most_points // _POINTS_A_BEND

    @cached_property
    def _points(self) -> list[complex]:
        points: list[complex] = self.line.view(np.complex64).ravel().tolist()
        return points

    @cached_property
    def cuts(self) -> list[int]:
        """The indices of the head, the bends and the tail. A leg lies between each two."""
        head, *bends, tail = geometry.bends(self.line, _CHORD_TOLERANCE)
        if len(bends) > self._most_bends:
            return [head, tail]
        shortest, cuts = _SHORTEST_LEG / self.step, [head]
        # The chord method finds a bend, but can miss its sharpest point by a little.
        for bend in (min(range(at - 3, at + 4), key=self._beta) for at in bends):
            if not shortest <= bend <= tail - shortest:
                continue  # the hand's twitch as it lands or lifts
            if bend - cuts[-1] >= shortest:
                cuts.append(bend)
            else:
                cuts[-1] = min(cuts[-1], max(bend, cuts[-1]), key=self._beta)
        return [*cuts, tail]

    @cached_property
    def bends(self) -> list[Bend]:
        """The class of each inner cut."""
        cuts = self.cuts
        return list(map(self._classify, cuts, cuts[1:], cuts[2:]))

    def _classify(self, before: int, at: int, after: int) -> Bend:
        alpha, beta = self._angle(before, at, after), self._beta(at)
        omega = (self._beta(at - self._reach) + self._beta(at + self._reach)) / 2 - beta
        if beta > _TIGHTEST_ROUND_BETA and omega < _LEAST_CORNER_OMEGA:
            return Bend.ROUND
        if alpha > _LEAST_OBTUSE_ALPHA:
            return Bend.OBTUSE
        return Bend.SQUARE if alpha > _LEAST_SQUARE_ALPHA else Bend.ACUTE

    @property
    def _reach(self) -> int:
        return max(round(_REACH / self.step), 1)

    def _beta(self, at: int) -> float:
        return self._angle(at - self._reach, at, at + self._reach)

    def _angle(self, before: int, at: int, after: int) -> float:
        return 180 - abs(self.turn(before, at, after))

    def turn(self, before: int, at: int, after: int) -> float:
        """Positive for clockwise, as seen on the page. Zero at and past the ends."""
        last = len(self._points) - 1
        if not 0 < at < last:
            return 0.0
        arriving = self._points[at] - self._points[max(before, 0)]
        leaving = self._points[min(after, last)] - self._points[at]
        return math.degrees(cmath.phase(leaving * arriving.conjugate()))

    def heading(self, start: int, end: int) -> float:
        """From 0 to 360, where 0 is to the right and 90 is down."""
        return math.degrees(cmath.phase(self._points[end] - self._points[start])) % 360
