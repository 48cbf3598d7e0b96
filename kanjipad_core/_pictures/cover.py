"""Telling ink from paper in any colours. A cover is how far ink fills each pixel, 0 to 1."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PIL import Image

from kanjipad_core._kernels import raster

Cover: TypeAlias = NDArray[np.float32]

LEAST_CONTRAST = 20  # of 255
# Shares of the contrast.
INKED = 0.3
_NOISE = 0.1
_FEW = 0.015  # of the edges
# Rows for brightness, two colour differences and opacity. JPEG and subpixel text blur colour,
# so it counts for less.
_CHANNELS = np.array(
    [[0.3, 0.59, 0.11, 0], [0.2, -0.2, 0, 0], [-0.1, -0.1, 0.2, 0], [0, 0, 0, 1]], np.float32
)


def colours_of(picture: Image.Image) -> NDArray[np.float32]:
    """[height, width, channels] of an L, RGB or RGBA picture. The first channel is brightness."""
    if picture.mode == "RGBA":
        picture = picture.convert("RGBa")  # the colour of a clear pixel must not count
    pixels = np.atleast_3d(np.asarray(picture, np.float32))
    count = pixels.shape[2]
    return pixels if count == 1 else pixels @ _CHANNELS[:count, :count].T


def shades_of(colours: NDArray[np.float32]) -> NDArray[np.float32]:
    """The picture along the line from its usual colour to its most striking one."""
    if colours.shape[2] == 1:
        return colours[:, :, 0]
    offsets = colours - np.median(colours[::3, ::3], axis=(0, 1))
    squares = np.einsum("ijk,ijk->ij", offsets, offsets)
    striking = offsets[squares >= squares.max() / 4]
    shades: NDArray[np.float32] = offsets @ np.linalg.eigh(striking.T @ striking)[1][:, -1]
    return shades


def is_high(shades: NDArray[np.float32]) -> NDArray[np.bool_]:
    high: NDArray[np.bool_] = shades > (shades.min() + shades.max()) / 2
    return high


def cover_of(shades: NDArray[np.float32], paper: NDArray[np.bool_]) -> Cover:
    """Ink has the higher shades, and `paper` marks the lower ones."""
    blank, full = np.quantile(shades[paper], 0.4), np.quantile(shades[~paper], 0.85)
    return above_noise((shades - blank) / (full - blank))


def above_noise(depths: NDArray[np.float32]) -> Cover:
    return ((depths - _NOISE) / (1 - _NOISE)).clip(0, 1).astype(np.float32, copy=False)


def edges_of(colours: NDArray[np.float32]) -> NDArray[np.bool_]:
    """Where the colour changes, from the pixel above to the left, as much as at faint ink."""
    edges = np.zeros(colours.shape[:2], bool)
    steps = colours[1:, 1:] - colours[:-1, :-1]
    edges[1:, 1:] = np.einsum("ijk,ijk->ij", steps, steps) > (2 * LEAST_CONTRAST) ** 2
    return edges


def by_contrast(picture: Image.Image) -> tuple[Cover, bool, bool]:
    """The cover, whether the paper is flat, and whether all the ink on it is deep."""
    # Most of the middle is paper, as a rule, whatever surrounds a bubble.
    shades = shades_of(colours := colours_of(picture))
    depths = -shades if middle_of(is_high(shades)).mean() > 0.5 else shades
    if np.ptp(depths) < LEAST_CONTRAST / 2:
        return np.zeros_like(depths), False, False
    cover, edges = cover_of(depths, ~is_high(depths)), edges_of(colours)
    half_tones = ~dilated((cover < _NOISE) | (cover > 1 - INKED), 2)
    faint, few = edges & ~dilated(cover > 2 * INKED, 4), _FEW * int(edges.sum())
    return cover, int(half_tones.sum()) < few, int(faint.sum()) < few


def patches_of(inked: NDArray[np.bool_]) -> NDArray[np.int32]:
    return raster.patches(np.ascontiguousarray(inked).view(np.uint8))


def boxes_of(patches: NDArray[np.int32]) -> NDArray[np.intp]:
    """Left, top, right, bottom and area [n, 5] of the patches that are numbered from 1 to n."""
    inked = np.flatnonzero(patches > 0)
    numbers = patches.ravel()[inked]
    places = np.column_stack(np.divmod(inked[numbers.argsort()], patches.shape[1])[::-1])
    areas = np.bincount(numbers)[1:]
    low, high = (pick.reduceat(places, areas.cumsum() - areas) for pick in (np.minimum, np.maximum))
    return np.column_stack([low, high + 1, areas])


def border_of(pixels: NDArray[np.generic]) -> NDArray[np.int32]:
    return np.concatenate([pixels[0], pixels[-1], pixels[:, 0], pixels[:, -1]], dtype=np.int32)


def middle_of(pixels: NDArray[Any]) -> NDArray[Any]:
    height, width = pixels.shape
    return pixels[height // 4 : height - height // 4, width // 4 : width - width // 4]


def dilated(mask: NDArray[np.bool_], pixels: int = 1) -> NDArray[np.bool_]:
    tall = mask.copy()
    tall[1:] |= mask[:-1]
    tall[:-1] |= mask[1:]
    grown = tall.copy()
    grown[:, 1:] |= tall[:, :-1]
    grown[:, :-1] |= tall[:, 1:]
    return grown if pixels == 1 else dilated(grown, pixels - 1)


def thickened(cover: Cover, width: float) -> Cover:
    """With faint strokes at full depth, and thin ones grown to about `width` pixels."""
    faint = float(np.quantile(cover[cover >= cover.max() * INKED], 0.3))
    cover = (cover / max(faint, INKED)).clip(0, 1)
    outline = sum(np.abs(np.diff(cover, axis=axis)).sum() for axis in (0, 1))
    for _ in range(round(width - 2.5 * cover.sum() / (outline + 1))):
        cover = np.maximum(cover, np.pad(cover, ((1, 0), (0, 0)))[:-1])
        cover = np.maximum(cover, np.pad(cover, ((0, 0), (1, 0)))[:, :-1])
    return cover


def runs_of(mask: ArrayLike) -> list[list[int]]:
    """The start and stop of each run of true values."""
    runs: list[list[int]] = (
        np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2).tolist()
    )
    return runs


def without_rule(cover: Cover, start: int, stop: int) -> Cover:
    """With these rows cleared, but for the strokes that cross them."""
    cleared = cover.copy()
    cleared[start:stop] = np.minimum(cover[start - 1], cover[stop]) if stop < len(cover) else 0
    return cleared
