"""Ink as the HMMs see it: one sequence of frames (r, θ, x, y), lifts and all."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels.packed import Packed
from kanjipad_core._kernels.strokes import spaced
from kanjipad_core.engines._correspondence.normalisers import SIDE, normalised

Frames: TypeAlias = NDArray[np.float32]

ANGLE = 1
_NORMALISATION = "moment"
_SPACING = 20
_MOST_FRAMES = 512  # a bound on the work that a scribble can cause


class Observed(NamedTuple):
    frames: Frames
    lifts: NDArray[np.int32]  # the frames that are off-strokes

    def strokes(self) -> list[Frames]:
        bounds = zip([0, *(self.lifts + 1)], [*self.lifts, len(self.frames)], strict=True)
        return [self.frames[start:end] for start, end in bounds]


def observe(ink: Packed) -> Observed:
    most = _MOST_FRAMES // ink.stroke_count
    points, starts = spaced(normalised(ink, _NORMALISATION), _SPACING, most, least=3)
    points /= SIDE
    dx, dy = np.diff(points, axis=0).T
    frames = np.column_stack([np.hypot(dx, dy), np.arctan2(dy, dx), points[1:]])
    return Observed(frames, starts[1:-1] - 1)


def joined(sequences: Sequence[Frames]) -> tuple[Frames, NDArray[np.int32]]:
    """All the frames, and where each sequence starts among them."""
    return np.concatenate(sequences), np.cumsum([0, *map(len, sequences)], dtype=np.int32)


def differences(a: Frames, b: Frames) -> Frames:
    """a - b, the short way round in θ."""
    apart = a - b
    apart[..., ANGLE] = (apart[..., ANGLE] + np.pi) % (2 * np.pi) - np.pi
    return apart
