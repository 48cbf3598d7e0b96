"""Covers for text that lies on a screentone, or is outlined over a scene.

Each is a guess, and only reading it tells whether it was a good one.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from kanjipad_core._pictures import regions
from kanjipad_core._pictures.cover import (
    INKED,
    LEAST_CONTRAST,
    Cover,
    dilated,
    is_high,
    patches_of,
    quantile,
    shades_of,
)

_LEAST_SIDE = 16
_TONE_SAMPLE = 128  # pixels, of the square in which the tone's period is sought
_LONGEST_SHIFT = 28
_MOST_SHIFTS = 32
_LEAST_LIKENESS = 0.2  # the autocorrelation at which a shift is a period
_LEAST_TONE = 0.04  # of the contrast: the paper's mean depth, from which it may bear a tone
_TONE_TILES = 8  # along the shorter side: a tone leaves hardly one blank
_TONE_REDUCTION = 3
_MOST_BLURS = 8
_LEAST_DOTS = 60
_LEAST_TEXT_TO_DOT = 4
_LEAST_CROWD = 3
_LEAST_CHANGE = 0.03  # of its ink, by which a cover must differ from earlier ones
_FILL_TOLERANCES = (0.3, 0.1)  # of the contrast between fill and outline


def decluttered(colours: NDArray[np.float32]) -> Iterator[Cover]:
    if min(colours.shape[:2]) < _LEAST_SIDE:
        return
    given: list[Cover] = []
    for cover in map(without_dots, _guesses(colours)):
        if all(np.abs(cover - other).sum() > _LEAST_CHANGE * cover.sum() for other in given):
            given.append(cover)
            yield cover


def _guesses(colours: NDArray[np.float32]) -> Iterator[Cover]:
    # The holes in characters are enclosed too, but they are less.
    fills = [list(_inside_outline(colours, sign * colours[:, :, 0])) for sign in (1, -1)]
    fills.sort(key=lambda covers: -np.count_nonzero(covers[:1]))
    yield from fills[0]
    shades = shades_of(colours)
    if np.ptp(shades) >= LEAST_CONTRAST:
        depth = (shades - shades.min()) / np.ptp(shades)
        # A tone is mostly paper.
        yield from _without_tone(1 - depth if is_high(depth).mean() > 0.5 else depth)
    yield from fills[1]


def without_dots(cover: Cover) -> Cover:
    """Without a crowd of small patches of one size. Dots that stand alone belong to the text."""
    patches = patches_of(cover > INKED)
    left, top, right, bottom, _ = regions.patch_boxes(patches).T
    sides = np.maximum(right - left, bottom - top)
    if len(sides) < _LEAST_DOTS:
        return cover
    # Unless the small patches are all alike, a few large ones may be a drawing around the text.
    are_alike = np.mean(np.abs(sides - np.median(sides)) <= np.median(sides) / 8 + 0.5) > 0.5
    if _LEAST_TEXT_TO_DOT * np.median(sides) > np.sort(sides)[-1 if are_alike else -5]:
        return cover
    is_dot = sides <= 1.5 * np.median(sides) + 1
    cell = int(2 * np.median(sides)) + 2
    rows, columns = (top + bottom) // (2 * cell), (left + right) // (2 * cell)
    counts = np.zeros((rows.max() + 3, columns.max() + 3), np.int32)
    np.add.at(counts, (rows[is_dot] + 1, columns[is_dot] + 1), 1)
    crowds = sum(counts[rows + down, columns + along] for down, along in np.ndindex(3, 3))
    if 2 * (is_tone := is_dot & (crowds >= _LEAST_CROWD)).sum() < len(sides):
        return cover
    return cover * dilated(np.concatenate([[False], ~is_tone])[patches])


def _without_tone(depth: Cover) -> Iterator[Cover]:
    soft, plate = _blurred(depth, 2), Image.fromarray(depth)
    tiles = np.asarray(plate.reduce(min(depth.shape) // _TONE_TILES))
    if max(quantile(soft.ravel(), 0.35), quantile(tiles.ravel(), 0.15)) < _LEAST_TONE:
        return
    if len(shifts := _periods(depth - soft)):
        yield from _above_grain(_blurred(_less_pattern(depth, shifts), 1, strength=0.5))
    # Whatever its pattern, a tone that is finer than the strokes blurs to grey.
    yield from _above_grain(_blurred(depth, 1))
    yield from _above_grain(_blurred(soft, min(min(depth.shape) // 32, _MOST_BLURS)))
    # A magnified tone has a period too long to find.
    if min(depth.shape) > _TONE_SAMPLE:
        for cover in _without_tone(np.asarray(plate.reduce(_TONE_REDUCTION))):
            yield np.asarray(Image.fromarray(cover).resize(plate.size, Image.Resampling.BILINEAR))


def _periods(detail: NDArray[np.float32]) -> NDArray[np.intp]:
    """The shifts [n, 2] under which the fine detail is most like itself."""
    top, left = (max(side - _TONE_SAMPLE, 0) // 2 for side in detail.shape)
    sample = detail[top : top + _TONE_SAMPLE, left : left + _TONE_SAMPLE]
    reach = min(_LONGEST_SHIFT, min(sample.shape) * 2 // 3)
    shape = [side + reach for side in sample.shape]
    sums = np.fft.irfft2(np.abs(np.fft.rfft2(sample, shape)) ** 2, shape)
    steps = np.arange(-reach, reach + 1)
    overlaps = np.outer(*(side - np.abs(steps) for side in sample.shape))
    likeness = sums[np.ix_(steps, steps)] / overlaps
    likeness /= likeness[reach, reach] + 1e-9
    likeness[reach - 2 : reach + 3, reach - 2 : reach + 3] = 0
    best = np.argsort(-likeness, axis=None, kind="stable")[:_MOST_SHIFTS]
    best = best[likeness.flat[best] > max(_LEAST_LIKENESS, 0.7 * likeness.max())]
    return np.array(np.unravel_index(best, likeness.shape), np.intp).T - reach


def _less_pattern(depth: Cover, shifts: NDArray[np.intp]) -> Cover:
    """The tone at a pixel is what lies whole periods away from it, where there is no text."""
    pattern = np.zeros_like(depth)
    ink = _blurred(depth, 4)
    for _ in range(2):
        is_clear = ~dilated(ink > (quantile(ink.ravel(), 0.4) + ink.max()) / 2)
        weights = np.where(is_clear, np.float32(1), np.float32(0.01))
        pattern = _summed(depth * weights, shifts) / (_summed(weights, shifts) + 1e-6)
        # Under a dot nothing shows, so there the neighbours decide.
        room, excess = 1 - pattern, (depth - pattern).clip(0)
        around = _blurred(excess * room, 1) / (_blurred(room * room, 1) + 1e-3)
        ink = np.minimum(excess + pattern * around, depth)
    return ink


def _summed(image: NDArray[np.float32], shifts: NDArray[np.intp]) -> NDArray[np.float32]:
    padded, (height, width) = np.pad(image, _LONGEST_SHIFT), image.shape
    total = np.zeros_like(image)
    for top, left in shifts + _LONGEST_SHIFT:
        total += padded[top : top + height, left : left + width]
    return total


def _above_grain(depth: Cover) -> Iterator[Cover]:
    """What is deeper than the paper ever gets, and belongs to something that is deep."""
    usual, full = quantile(depth.ravel(), 0.35), float(depth.max())
    strong = depth > usual + 0.65 * (full - usual)
    paper = depth[~dilated(dilated(dilated(strong)))]
    if not (strong.any() and paper.size):
        return
    blank = quantile(paper, 0.9)
    cover = ((depth - blank) / (quantile(depth[strong], 0.7) - blank)).clip(0, 1)
    patches = patches_of(cover > INKED)
    yield cover * dilated(np.isin(patches, patches[strong]) & (patches > 0))


def _inside_outline(colours: NDArray[np.float32], shades: NDArray[np.float32]) -> Iterator[Cover]:
    """The fill stands high above an outline that shuts it off from the scene."""
    shades = np.ascontiguousarray(shades)
    heights = shades - np.maximum(regions.reconstructed(shades), shades.min())
    contrast = float(heights.max())
    if contrast < np.ptp(shades) / 2 or contrast < LEAST_CONTRAST:
        return
    fill = np.median(colours[heights > 0.93 * contrast], axis=0)
    distances = np.linalg.norm(colours - fill, axis=2)
    cover = (heights / contrast - 0.2).clip(0) / np.float32(0.8)
    patches, last_count = patches_of(cover > INKED), 0
    # The scene also shows through a character's holes, but in other colours.
    for tolerance in _FILL_TOLERANCES:
        filled = np.setdiff1d(patches[distances < tolerance * contrast], [0])
        if len(filled) not in (0, last_count):
            yield cover * dilated(np.isin(patches, filled))
        last_count = len(filled)


def _blurred(image: NDArray[np.float32], passes: int, strength: float = 1) -> NDArray[np.float32]:
    """Binomial smoothing. Each pass of full strength adds a variance of half a pixel."""
    side = np.float32(strength / 4)
    for _ in range(2 * passes):
        padded = np.concatenate([image[:1], image, image[-1:]])
        image = (image * (1 - 2 * side) + (padded[:-2] + padded[2:]) * side).T
    return image
