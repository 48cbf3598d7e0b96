"""Telling ink from paper, whatever their colours, and cropping to the character."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from kanjipad_core._errors import PictureError
from kanjipad_core._kernels import raster

_WORKING_SIDE = 768
_LEAST_CONTRAST = 20  # of 255
_LEAST_SIDE = 4
# Rows for brightness, two colour differences and opacity. JPEG and subpixel text blur colour,
# so it counts for less.
_CHANNELS = np.array(
    [[0.3, 0.59, 0.11, 0], [0.2, -0.2, 0, 0], [-0.1, -0.1, 0.2, 0], [0, 0, 0, 1]], np.float32
)
# Shares of the contrast.
_NOISE = 0.1
_INKED = 0.3
_MAIN_INK_SHARE = 0.8
_SPECK_REACH = 2.5
_LEAST_PLATE_FILL = 0.5
_PLATE_INSET = 0.06
_LEAST_RULED = 0.97
_OPAQUE = 250
_DOUBT = 0.12
_UNDERLINE_DOUBT = 0.25  # 二 is not an underlined 一
_FRAME_DOUBT = 0.4  # 囗 is far commoner than a frame or a plate


class Glyph(NamedTuple):
    """How far ink covers each pixel, from 0 to 1, and where those pixels lie.

    `doubt` is how much better than the plainest view this one must fit a character to be believed.
    """

    cover: NDArray[np.float32]
    rows: slice
    columns: slice
    main_patches: int
    doubt: float = _DOUBT


def views(picture: Image.Image) -> list[Glyph]:
    """The ways to see a character in an L, RGB or RGBA picture, the plainest first.

    Only reading them can tell a frame from 囗, or which colour is the paper in a tight crop.
    """
    colours = _colours(working_copy(picture))
    found = list(_on_opaque_plate(colours)) or list(_glyphs(colours, peel=True))
    if not found:
        raise PictureError("the picture is blank", "blank")
    return [found[0]._replace(doubt=0), *found[1:]]


def working_copy(picture: Image.Image) -> Image.Image:
    """Few pixels, of which the character keeps as many as it can."""
    while (factor := -(-max(picture.size) // _WORKING_SIDE)) > 1:
        small = picture.reduce(factor)
        glyph = next(_glyphs(_colours(small), peel=False, reduction=factor), None)
        if glyph is None or 4 * max(glyph.cover.shape) > max(small.size):
            return small
        margin = max(glyph.cover.shape) // 2 + 2
        (left, right), (top, bottom) = (
            (max((span.start - margin) * factor, 0), min((span.stop + margin) * factor, side))
            for span, side in ((glyph.columns, picture.width), (glyph.rows, picture.height))
        )
        picture = picture.crop((left, top, right, bottom))
    return picture


def _colours(picture: Image.Image) -> NDArray[np.float32]:
    if picture.mode == "RGBA":
        picture = picture.convert("RGBa")  # the colour of a clear pixel must not count
    pixels = np.atleast_3d(np.asarray(picture, np.float32))
    count = pixels.shape[2]
    return pixels if count == 1 else pixels @ _CHANNELS[:count, :count].T


def _on_opaque_plate(colours: NDArray[np.float32]) -> Iterator[Glyph]:
    """A badge on a clear ground contrasts with that more than its character does with it."""
    if colours.shape[2] < 4 or (opaque := colours[:, :, 3] > _OPAQUE).all() or not opaque.any():
        return
    middle = (
        slice(axis.min() + np.ptp(axis) // 5, axis.max() + 1 - np.ptp(axis) // 5)
        for axis in opaque.nonzero()
    )
    if opaque[*middle].all():
        plate = np.median(colours[opaque], axis=0)
        yield from _glyphs(np.where(opaque[:, :, None], colours, plate), peel=False)


def _glyphs(colours: NDArray[np.float32], *, peel: bool, reduction: int = 1) -> Iterator[Glyph]:
    shades = _shades(colours)
    if np.ptp(shades) * reduction < _LEAST_CONTRAST:
        return
    is_high = shades > (shades.min() + shades.max()) / 2
    high_border = _border(is_high).mean()
    # The paper is the colour of the border, unless the crop is tight or framed.
    sign, paper = (-1, is_high) if high_border > 0.5 else (1, ~is_high)
    sides = [(sign, paper)]
    if paper.mean() < 0.6 or 0.25 < high_border < 0.75:
        sides.append((-sign, ~paper))
    for sign, paper in sides:
        cover = _cover(sign * shades, paper)
        patches = _patches(cover)
        glyph = _cropped(cover, patches)
        if peel and (past := list(_past_edge_strip(colours, glyph))):
            yield from past
            return
        if max(glyph.cover.shape) * reduction >= _LEAST_SIDE:
            yield glyph
        yield from _inside_edges(cover, patches)
        yield from _doubted(_above_underline(cover, glyph), _UNDERLINE_DOUBT)
        if _border(own_patches := patches[glyph.rows, glyph.columns]).all():
            yield from _doubted(_inside_edges(glyph.cover, own_patches), _FRAME_DOUBT)
        # A plate or a button, with the character on it.
        if peel and min(glyph.cover.shape) >= 16 and glyph.cover.mean() > _LEAST_PLATE_FILL:
            inset = max(round(_PLATE_INSET * min(glyph.cover.shape)), 1)
            plate = colours[glyph.rows, glyph.columns][inset:-inset, inset:-inset]
            yield from _doubted(_glyphs(plate, peel=False), _FRAME_DOUBT)


def _past_edge_strip(colours: NDArray[np.float32], glyph: Glyph) -> Iterator[Glyph]:
    """If all that stood out is a window's border or the like, what lies beside it."""
    for axis, span in enumerate((glyph.rows, glyph.columns)):
        side, length = colours.shape[axis], glyph.cover.shape[1 - axis]
        if length == colours.shape[1 - axis] and 4 * (span.stop - span.start + 1) < side:
            beside = np.split(colours, [max(span.start - 1, 0), span.stop + 1], axis)[::2]
            yield from _glyphs(max(beside, key=np.size), peel=False)


def _above_underline(cover: NDArray[np.float32], glyph: Glyph) -> Iterator[Glyph]:
    """Without a line that runs unbroken along the foot, as a link's does."""
    height = len(glyph.cover)
    foot = np.arange(glyph.rows.stop - height // 4, glyph.rows.stop)
    ruled = foot[(cover[foot, glyph.columns] > _INKED / 2).mean(axis=1) > _LEAST_RULED]
    if height < 4 * _LEAST_SIDE or not ruled.size:
        return
    stop = top = ruled[-1] + 1
    while top - 1 in ruled:
        top -= 1
    cleared = cover.copy()
    # Strokes that cross the line stay.
    cleared[top:stop] = np.minimum(cover[top - 1], cover[stop]) if stop < len(cover) else 0
    if (patches := _patches(cleared)).any():
        yield _cropped(cleared, patches)
        yield from _inside_edges(cleared, patches)


def _patches(cover: NDArray[np.float32]) -> NDArray[np.int32]:
    return raster.patches((cover > _INKED).view(np.uint8))


def _doubted(glyphs: Iterator[Glyph], doubt: float) -> Iterator[Glyph]:
    return (glyph._replace(doubt=doubt) for glyph in glyphs)


def _inside_edges(cover: NDArray[np.float32], patches: NDArray[np.int32]) -> Iterator[Glyph]:
    """Without a frame, or pieces of the neighbours. In a tight crop, the edges hold most ink."""
    at_edge = np.isin(patches, _border(patches)) & (patches > 0)
    inner = patches * ~at_edge
    least = 1 if _border(at_edge).all() else at_edge.sum()
    if at_edge.any() and np.count_nonzero(inner) >= least:
        glyph = _cropped(cover * ~at_edge, inner)
        if 4 * max(glyph.cover.shape) > min(cover.shape) >= 4 * _LEAST_SIDE:
            yield glyph


def _shades(colours: NDArray[np.float32]) -> NDArray[np.float32]:
    """The picture along the line from its usual colour to its most striking one."""
    if colours.shape[2] == 1:
        return colours[:, :, 0]
    offsets = colours - np.median(colours[::3, ::3], axis=(0, 1))
    squares = np.einsum("ijk,ijk->ij", offsets, offsets)
    striking = offsets[squares >= squares.max() / 4]
    shades: NDArray[np.float32] = offsets @ np.linalg.eigh(striking.T @ striking)[1][:, -1]
    return shades


def _border(pixels: NDArray[np.generic]) -> NDArray[np.int32]:
    return np.concatenate([pixels[0], pixels[-1], pixels[:, 0], pixels[:, -1]], dtype=np.int32)


def _cover(shades: NDArray[np.float32], paper: NDArray[np.bool_]) -> NDArray[np.float32]:
    blank, full = _ranked(shades[paper], 0.4), _ranked(shades[~paper], 0.85)
    cover = ((shades - blank) / (full - blank) - _NOISE) / (1 - _NOISE)
    return cover.clip(0, 1).astype(np.float32, copy=False)


def _ranked(values: NDArray[np.float32], share: float) -> float:
    place = int(share * len(values))
    return float(np.partition(values, place)[place])


def _cropped(cover: NDArray[np.float32], patches: NDArray[np.int32]) -> Glyph:
    """Cut to the character. The smaller a patch, the nearer it must be to count as part of it."""
    places = np.array(patches.nonzero())
    numbers = patches[places[0], places[1]]
    shares = np.bincount(numbers) / len(numbers)
    largest = np.sort(shares)[::-1]
    least_main = largest[np.searchsorted(largest.cumsum(), _MAIN_INK_SHARE)]
    main = places[:, shares[numbers] >= least_main]
    low, high = main.min(axis=1, keepdims=True), main.max(axis=1, keepdims=True)
    outside = np.maximum(low - places, places - high).max(axis=0)
    near = places[:, outside <= _SPECK_REACH * np.sqrt(shares[numbers]) * (high - low).max()]
    rows, columns = (slice(int(axis.min()), int(axis.max()) + 1) for axis in near)
    return Glyph(cover[rows, columns], rows, columns, int((shares >= least_main).sum()))
