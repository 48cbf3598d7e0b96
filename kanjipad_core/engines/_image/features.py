"""From a character's picture to features: the directions of its contours, at 8 × 8 places."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels import density
from kanjipad_core.engines._image import contours
from kanjipad_core.painting import _modes
from kanjipad_core.painting._output import cover

SIDE = 64
_PAINTED_SIDE = 96
_MARGIN = 2
_EVEN_SHARE = 0.2  # of the stretch is linear, so that blank rows do not vanish
_INKED = 0.4
_EVEN = np.linspace(0, 1, SIDE + 1)


def painted(strokes: Sequence[_modes.Stroke], mode: str, weight: float = 1) -> NDArray[np.float32]:
    """The cover of strokes in the unit square, from 0 to 1, cropped to the ink."""
    return cropped_cover(_modes.tracks(strokes, mode, weight * _modes.brush_radius(strokes)))


def cropped_cover(tracks: Sequence[_modes.Track]) -> NDArray[np.float32]:
    image = cover(tracks, _PAINTED_SIDE, (_PAINTED_SIDE, _PAINTED_SIDE))
    rows, columns = (np.flatnonzero(image.max(axis=axis) > image.max() // 3) for axis in (1, 0))
    cropped = image[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    return cropped * np.float32(1 / 255)


def features(glyph: NDArray[np.float32]) -> NDArray[np.float32]:
    """The paper's 256, for writing: level, upright, rising and falling contours."""
    planes = contours.blurred_planes(normalised(glyph)).reshape(2, -1)
    # The root makes the features more nearly Gaussian, as the classifier takes them to be.
    roots: NDArray[np.float32] = np.sqrt(planes[0] + planes[1])
    return roots


def print_features(
    image: NDArray[np.float32], boxes: NDArray[np.int32] | None = None
) -> NDArray[np.float32]:
    """[n, 512] for boxes [n, 4] of left, top, right and bottom, or else for the whole image.

    Print is evenly spaced already, and when it is small its lines cannot be counted. So it is
    normalised linearly, and a stroke's two edges are told apart. Contrast plays no part.
    """
    if boxes is None:
        boxes = np.array([[0, 0, *image.shape[::-1]]], np.int32)
    planes = contours.moment_planes(np.ascontiguousarray(image), boxes)
    planes /= planes.mean(axis=1, keepdims=True) + np.float32(1e-9)
    return np.sqrt(planes, out=planes)


def normalised(glyph: NDArray[np.float32]) -> NDArray[np.float32]:
    """64 × 64 and smoothed, with each axis stretched so that its line density is level."""
    glyph = np.ascontiguousarray(glyph)
    square = _sampled(glyph, _EVEN, _EVEN)
    lines = density.line_density((square > _INKED).view(np.uint8))
    projections = lines.sum(axis=1), lines.sum(axis=0)
    longer = max(glyph.shape)
    edges = []
    for projection, side in zip(projections, glyph.shape, strict=True):
        level = np.concatenate([[0], np.cumsum(projection + 1e-6)])
        level = _EVEN_SHARE * _EVEN + (1 - _EVEN_SHARE) * level / level[-1]
        # The aspect ratio is compressed, not removed, so that 一 stays flat.
        span = (SIDE - 2 * _MARGIN) * math.sqrt(math.sin(math.pi / 2 * side / longer))
        wanted = (_EVEN - 0.5) * SIDE / span + 0.5
        edges.append(np.interp(wanted, level, _EVEN) + wanted - wanted.clip(0, 1))
    return _sampled(glyph, *edges)


def _sampled(
    image: NDArray[np.float32], rows: NDArray[np.float64], columns: NDArray[np.float64]
) -> NDArray[np.float32]:
    """The image's mean around each cell, whose edges are shares of its height and width."""
    height, width = image.shape
    return contours.resampled(
        image, (rows * height).astype(np.float32), (columns * width).astype(np.float32)
    )
