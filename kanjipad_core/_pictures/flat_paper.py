"""A cover for text of several colours on flat paper, as a screen has it.

Contrast along one line of colours would lose a red word beside white ones, or a faint row.
"""

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._pictures import regions
from kanjipad_core._pictures.cover import (
    INKED,
    LEAST_CONTRAST,
    Cover,
    border_of,
    dilated,
    patches_of,
)

_LEAST_PAPER = 0.5  # of the picture
# Of a panel's box: what its colour fills, and what it fills of the box's edge.
_PANEL_FILL, _PANEL_EDGE = (0.55, 0.97), 0.95
_LEAST_PANEL = 10  # pixels


def cover_in_any_colour(colours: NDArray[np.float32]) -> Cover | None:
    """None unless the paper is flat. A panel, such as a selection, has paper of its own."""
    depths = _distances(colours, np.median(colours[::2, ::2], axis=(0, 1)))
    if np.mean(depths < LEAST_CONTRAST / 4) < _LEAST_PAPER:
        return None
    for window, paper in _panels(colours, depths > LEAST_CONTRAST):
        depths[window] = _distances(colours[window], paper)
    # Each patch is as deep as its own colour goes. The pale edge of a stroke belongs to it.
    patches = patches_of(depths > LEAST_CONTRAST)
    peaks = np.zeros(patches.max() + 1, np.float32)
    np.maximum.at(peaks, patches[patches > 0], depths[patches > 0])
    peaks[peaks < 2 * LEAST_CONTRAST] = np.inf
    cover: Cover = ((depths / peaks[patches] - INKED / 3) / (1 - INKED / 3)).clip(0, 1)
    return cover if cover.any() else None


def differs(cover: Cover, plain: Cover) -> bool:
    """Whether `plain` has missed whole patches of it, or has filled its paper."""
    patches, is_plain = patches_of(cover > INKED), plain > INKED
    areas = np.bincount(patches.ravel())[1:]
    seen = np.bincount(patches[is_plain], minlength=len(areas) + 1)[1:]
    filled = np.count_nonzero(is_plain & ~dilated(patches > 0))
    return bool(areas[2 * seen < areas].sum() + filled > 0.02 * areas.sum())


def _distances(colours: NDArray[np.float32], paper: NDArray[np.float32]) -> NDArray[np.float32]:
    offsets = colours - paper
    distances: NDArray[np.float32] = np.sqrt(np.einsum("ijk,ijk->ij", offsets, offsets))
    return distances


def _panels(
    colours: NDArray[np.float32], inked: NDArray[np.bool_]
) -> list[tuple[tuple[slice, slice], NDArray[np.float32]]]:
    """Upright boxes of one colour with something on them, and that colour."""
    inner = ~dilated(~inked)
    if not inner.any():
        return []
    colour = np.median(colours[inner], axis=0)
    is_alike = _distances(colours, colour) < LEAST_CONTRAST
    found = []
    for left, top, right, bottom, area in regions.patch_boxes(patches_of(is_alike)).tolist():
        window, height, width = (slice(top, bottom), slice(left, right)), bottom - top, right - left
        is_large = min(height, width) >= _LEAST_PANEL
        if is_large and _PANEL_FILL[0] < area / (height * width) < _PANEL_FILL[1]:
            is_straight = border_of(is_alike[window]).mean() > _PANEL_EDGE
            found += [(window, colour)] if is_straight else []
    return found
