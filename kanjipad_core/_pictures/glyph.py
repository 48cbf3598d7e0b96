"""Finding one character in a picture, and the ways in which it may be seen."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from kanjipad_core._errors import PictureError
from kanjipad_core._pictures.cover import (
    INKED,
    LEAST_CONTRAST,
    Cover,
    border_of,
    colours_of,
    cover_of,
    is_high,
    middle_of,
    patches_of,
    runs_of,
    shades_of,
    without_rule,
)
from kanjipad_core._pictures.text_pixels import text_covers

_WORKING_PIXELS = 800 * 800
_WORKING_SIDE = 4096
_LEAST_SIDE = 4
_MAIN_INK_SHARE = 0.8
_SPECK_REACH = 2.5
_LEAST_RULED = 0.97
_OPAQUE = 250
_DOUBT = 0.04
_UNDERLINE_DOUBT = 0.07  # 二 is not an underlined 一
_FURIGANA_DOUBT = 0.21  # nor is 音 a 日 with furigana
_FURIGANA_SIZES = (0.2, 0.75)  # of the character's
_FRAME_DOUBT = 0.1  # 囗 is far commoner than a frame
_LOOSE_FILL = 0.66  # of a frame; what 囗 encloses fills more


class Glyph(NamedTuple):
    """How far ink covers each pixel, from 0 to 1, and where those pixels lie.

    `doubt` is how much better than the plainest view this one must fit a character to be believed.
    """

    cover: Cover
    rows: slice
    columns: slice
    main_patches: int
    doubt: float


class WorkingCopy(NamedTuple):
    """Its pixels are `scale` times as wide as the original's, and begin at `left` and `top`."""

    picture: Image.Image
    scale: int
    left: int
    top: int


def views(picture: Image.Image) -> list[Glyph]:
    """The ways to see a character in an L, RGB or RGBA picture, the plainest first.

    Only reading them can tell a frame from 囗, or which colour is the paper in a tight crop.
    """
    colours = colours_of(working_copy(picture).picture)
    found = list(_on_opaque_plate(colours)) or list(_glyphs(colours))
    if not found:
        raise PictureError("the picture is blank", "blank")
    return [found[0]._replace(doubt=0), *found[1:]]


def views_through_clutter(picture: Image.Image) -> Iterator[Glyph]:
    """More ways, which take longer: with only the pixels that look like text."""
    for cover in text_covers(working_copy(picture).picture):
        yield from _inside_edges(cover * (cover > 1 - INKED))  # Neighbours may touch faintly.
        for glyph in _cropped(cover):
            if max(glyph.cover.shape) >= 2 * _LEAST_SIDE:
                yield from (glyph, *_inside_edges(cover), *_without_furigana(cover, glyph))


def working_copy(picture: Image.Image) -> WorkingCopy:
    """Few pixels, of which the text keeps as many as it can."""
    left = top = 0
    while (factor := reduction_of(*picture.size)) > 1:
        small = picture.reduce(factor)
        glyph = next(_glyphs(colours_of(small), reduction=factor), None)
        if glyph is None:
            return WorkingCopy(small, factor, left, top)
        height, width = glyph.cover.shape
        margin = min(max(height, width) // 2, 2 * min(height, width)) + 2
        (start, right), (head, bottom) = (
            (max((span.start - margin) * factor, 0), min((span.stop + margin) * factor, side))
            for span, side in ((glyph.columns, picture.width), (glyph.rows, picture.height))
        )
        if reduction_of(right - start, bottom - head) == factor:
            return WorkingCopy(small, factor, left, top)
        picture, left, top = picture.crop((start, head, right, bottom)), left + start, top + head
    return WorkingCopy(picture, 1, left, top)


def reduction_of(width: int, height: int) -> int:
    by_area = math.sqrt(width * height / _WORKING_PIXELS)
    return math.ceil(max(by_area, max(width, height) / _WORKING_SIDE))


def _on_opaque_plate(colours: NDArray[np.float32]) -> Iterator[Glyph]:
    """A badge on a clear ground contrasts with that more than its character does with it."""
    opaque = colours[:, :, 3:].sum(axis=2) > _OPAQUE
    if middle_of(opaque).all() and not opaque.all():
        plate = np.median(colours[opaque], axis=0)
        yield from _glyphs(np.where(opaque[:, :, None], colours, plate))


def _glyphs(colours: NDArray[np.float32], reduction: int = 1) -> Iterator[Glyph]:
    shades = shades_of(colours)
    if np.ptp(shades) * reduction < LEAST_CONTRAST:
        return
    high = is_high(shades)
    high_border = border_of(high).mean()
    # The paper is the colour of the border, unless the crop is tight or framed.
    sign, paper = (-1, high) if high_border > 0.5 else (1, ~high)
    sides = [(sign, paper)]
    if paper.mean() < 0.6 or 0.25 < high_border < 0.75:
        sides.append((-sign, ~paper))
    for sign, paper in sides:
        cover = cover_of(sign * shades, paper)
        for glyph in _cropped(cover):
            if max(glyph.cover.shape) * reduction >= _LEAST_SIDE:
                yield glyph
            yield from _inside_edges(cover)
            for other_views in (_above_underline, _without_furigana, _inside_frame):
                yield from other_views(cover, glyph)


def _above_underline(cover: Cover, glyph: Glyph) -> Iterator[Glyph]:
    """Without a line that runs unbroken along the foot, as a link's does."""
    foot = glyph.rows.stop - len(glyph.cover) // 4
    ruled = (cover[foot : glyph.rows.stop, glyph.columns] > INKED / 2).mean(axis=1) > _LEAST_RULED
    if len(glyph.cover) >= 4 * _LEAST_SIDE and ruled.any():
        cleared = without_rule(cover, *np.add(runs_of(ruled)[-1], foot))
        yield from (*_cropped(cleared, _UNDERLINE_DOUBT), *_inside_edges(cleared, _UNDERLINE_DOUBT))


def _without_furigana(whole: Cover, glyph: Glyph) -> Iterator[Glyph]:
    """Without smaller writing above it, or to its right."""
    least, most = _FURIGANA_SIZES
    for turns in (0, 1):
        cover = np.rot90(glyph.cover, turns)  # A turn brings the right side to the top.
        joints = np.minimum(cover[1:], cover[:-1]).sum(axis=1)
        gaps = joints < INKED
        # Furigana that touches is parted where least ink joins the two.
        if (near := joints[len(cover) // 4 : len(cover) // 2]).size:
            gaps[len(cover) // 4 + near.argmin()] = True
        for start, stop in runs_of(gaps):
            rest = cover[stop:] > INKED
            size = max(len(rest), int(np.ptp(rest.nonzero()[1])) + 1) if rest.any() else 0
            if size >= 2 * _LEAST_SIDE and least * size <= start + 1 <= most * size:
                cleared = np.zeros_like(whole)
                np.rot90(cleared[glyph.rows, glyph.columns], turns)[stop:] = cover[stop:]
                yield from _cropped(cleared, _FURIGANA_DOUBT)


def _inside_frame(cover: Cover, glyph: Glyph) -> Iterator[Glyph]:
    if border_of(glyph.cover > INKED).all():
        for framed in _inside_edges(cover, 0, glyph.rows, glyph.columns):
            is_loose = max(np.divide(framed.cover.shape, glyph.cover.shape)) < _LOOSE_FILL
            yield framed._replace(doubt=0 if is_loose else _FRAME_DOUBT)


def _inside_edges(cover: Cover, doubt: float = _DOUBT, *window: slice) -> Iterator[Glyph]:
    """Without a frame, or pieces of the neighbours. In a tight crop, the edges hold most ink."""
    patches = patches_of(cover[window] > INKED)
    at_edge = np.isin(patches, border_of(patches)) & (patches > 0)
    least = 1 if border_of(at_edge).all() else at_edge.sum()
    if at_edge.any() and np.count_nonzero(patches * ~at_edge) >= least:
        inner = np.zeros_like(cover)
        inner[window] = cover[window] * ~at_edge
        for glyph in _cropped(inner, doubt):
            if 4 * max(glyph.cover.shape) > min(patches.shape) >= 4 * _LEAST_SIDE:
                yield glyph


def _cropped(cover: Cover, doubt: float = _DOUBT) -> list[Glyph]:
    """The character, if there is ink. The smaller a patch, the nearer it must be to belong."""
    if not (patches := patches_of(cover > INKED)).any():
        return []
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
    return [Glyph(cover[rows, columns], rows, columns, int((shares >= least_main).sum()), doubt)]
