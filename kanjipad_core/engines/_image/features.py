"""From a character's picture to 256 features: four contour directions, at 8 × 8 places."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels import density
from kanjipad_core.painting import _modes
from kanjipad_core.painting._output import cover

SIDE = 64
DIRECTIONS = 4
PLACES = 8
FEATURES = DIRECTIONS * PLACES**2
_PAINTED_SIDE = 96
_MARGIN = 2
_EVEN_SHARE = 0.2  # of the stretch is linear, so that blank rows do not vanish
_INKED = 0.4


def painted(strokes: Sequence[_modes.Stroke], mode: str, weight: float = 1) -> NDArray[np.float32]:
    """The cover of strokes in the unit square, from 0 to 1, cropped to the ink."""
    tracks = _modes.tracks(strokes, mode, weight * _modes.brush_radius(strokes))
    image = cover(tracks, _PAINTED_SIDE, (_PAINTED_SIDE, _PAINTED_SIDE))
    rows, columns = (np.flatnonzero(image.max(axis=axis) > image.max() // 3) for axis in (1, 0))
    cropped = image[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    return (cropped / 255).astype(np.float32)


def features(glyph: NDArray[np.float32]) -> NDArray[np.float32]:
    blurred = _BLUR @ contour_planes(normalised(glyph)) @ _BLUR.T
    # The root makes the features more nearly Gaussian, as the classifier takes them to be.
    roots: NDArray[np.float32] = np.sqrt(blurred).ravel()
    return roots


def normalised(glyph: NDArray[np.float32]) -> NDArray[np.float32]:
    """64 × 64 and smoothed, with each axis stretched so that its line density is level."""
    even = np.linspace(0, 1, SIDE + 1)
    square = _sampled(glyph, even, even)
    lines = density.line_density((square > _INKED).view(np.uint8))
    projections = lines.sum(axis=1), lines.sum(axis=0)
    longer = max(glyph.shape)
    edges = []
    for projection, side in zip(projections, glyph.shape, strict=True):
        level = np.concatenate([[0], np.cumsum(projection + 1e-6)])
        level = _EVEN_SHARE * even + (1 - _EVEN_SHARE) * level / level[-1]
        # The aspect ratio is compressed, not removed, so that 一 stays flat.
        span = (SIDE - 2 * _MARGIN) * math.sqrt(math.sin(math.pi / 2 * side / longer))
        wanted = (even - 0.5) * SIDE / span + 0.5
        edges.append(np.interp(wanted, level, even) + wanted - wanted.clip(0, 1))
    return _sampled(glyph, *edges)


def _sampled(
    image: NDArray[np.float32], row_edges: NDArray[np.float64], column_edges: NDArray[np.float64]
) -> NDArray[np.float32]:
    """The image's mean around each cell, whose edges are shares of its height and width."""
    height, width = image.shape
    return _weights(row_edges * height, height) @ image @ _weights(column_edges * width, width).T


def _weights(edges: NDArray[np.float64], count: int, spread: float = 0.5) -> NDArray[np.float32]:
    """Gaussian weights [cells, count], each as wide as `spread` of its cell or of a pixel."""
    centres = ((edges[1:] + edges[:-1]) / 2 - 0.5).astype(np.float32)[:, None]
    sigmas = (spread * np.maximum(np.diff(edges), 1)).astype(np.float32)[:, None]
    squares = np.square((np.arange(count, dtype=np.float32) - centres) / sigmas)
    # The cap keeps clear of denormal numbers, which are very slow.
    weights = np.exp(-0.5 * np.minimum(squares, 40)) / sigmas / math.sqrt(2 * math.pi)
    return weights.astype(np.float32, copy=False)


def contour_planes(image: NDArray[np.float32]) -> NDArray[np.float32]:
    """How much contour runs level, upright, rising and falling at each pixel: [4, side, side].

    A contour lies across the Sobel gradient, and is shared between its two nearest directions.
    """
    padded = np.zeros((len(image) + 2,) * 2, np.float32)
    padded[1:-1, 1:-1] = image
    across, down = padded[:, 2:] - padded[:, :-2], padded[2:] - padded[:-2]
    x = across[:-2] + 2 * across[1:-1] + across[2:]
    y = down[:, :-2] + 2 * down[:, 1:-1] + down[:, 2:]
    rises, x, y = x * y > 0, np.abs(x), np.abs(y)
    diagonal = np.minimum(x, y)
    slanted = diagonal * math.sqrt(2)
    return np.stack([y - diagonal, x - diagonal, slanted * rises, slanted * ~rises])


# Liu's width for sampling at an interval t: σ = √2 t / π.
_BLUR = _weights(np.linspace(0, SIDE, PLACES + 1), SIDE, math.sqrt(2) / math.pi)
