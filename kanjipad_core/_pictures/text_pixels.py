"""A small U-Net that says which pixels are text, whatever its colours and what it lies on."""

import math
from collections.abc import Iterator
from functools import cache

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps

from kanjipad_core import _data_file
from kanjipad_core._pictures.cover import Cover, above_noise, colours_of

FILE_NAME = "text_pixels.bin"
FORMAT_VERSION = 1
_LEVELS = 4  # each half as fine as the last
_LARGEST_CHARACTER = 72  # pixels, of those that it was trained on
_Maps = NDArray[np.float32]


def text_covers(picture: Image.Image) -> Iterator[Cover]:
    """As it is, and then larger if its characters must be small, or smaller if they need not."""
    halvings = math.ceil(math.log2(min(picture.size) / _LARGEST_CHARACTER))
    for scale in (1, *(0.5 ** np.arange(1, halvings + 1) if halvings > 0 else (1.5, 2))):
        scaled = ImageOps.scale(picture, scale, Image.Resampling.LANCZOS)
        cover = Image.fromarray(above_noise(text_pixels(colours_of(scaled))))
        yield np.asarray(cover.resize(picture.size, Image.Resampling.BILINEAR))


def normalised(colours: _Maps) -> _Maps:
    """Three channels from -1 to 1. What is clear takes the shade that is least like the rest."""
    maps = np.zeros((*colours.shape[:2], 3), np.float32)
    maps[:, :, : colours.shape[2]] = colours[:, :, :3]
    if colours.shape[2] > 3 and 2 * colours[:, :, 0].sum() < colours[:, :, 3].sum():
        maps[:, :, 0] += 255 - colours[:, :, 3]
    maps -= np.median(maps[::3, ::3], axis=(0, 1))
    maps /= np.abs(maps).max() + 1
    return maps


def text_pixels(colours: _Maps) -> Cover:
    height, width, _ = colours.shape
    padding = (0, -height % 2**_LEVELS), (0, -width % 2**_LEVELS), (0, 0)
    levels, layers = [np.pad(normalised(colours), padding)], iter(_layers())

    def convolved(maps: _Maps) -> _Maps:
        return _convolution(maps, *next(layers)).clip(0)

    for _ in range(_LEVELS):
        rows, columns = (side // 2 for side in levels[-1].shape[:2])
        squares = levels[-1].reshape(rows, 2, columns, -1).swapaxes(1, 2)
        levels.append(convolved(convolved(squares.reshape(rows, columns, -1))))
    maps = convolved(levels.pop())
    while len(levels) > 1:
        maps = convolved(levels.pop() + convolved(maps).repeat(2, 0).repeat(2, 1))
    # Each pixel gets a linear function of its own colour, which keeps edges sharp.
    terms = _convolution(maps, *next(layers)).reshape(*maps.shape[:2], 2, -1).swapaxes(1, 2)
    terms = terms.reshape(*levels[0].shape[:2], -1)
    logits = terms[:, :, 0] + np.einsum("ijk,ijk->ij", terms[:, :, 1:], levels[0])
    cover: Cover = (np.tanh(logits[:height, :width] / 2) + 1) / 2
    return cover


def _convolution(maps: _Maps, weights: _Maps, bias: _Maps) -> _Maps:
    """With a kernel of 1 × 1 or 3 × 3, whichever `weights` [inputs, outputs] has room for."""
    height, width, channels = maps.shape
    if len(weights) == channels:
        return (maps.reshape(-1, channels) @ weights + bias).reshape(height, width, -1)
    # Laid end to end, the rows make each of the kernel's nine places one product.
    padded = np.pad(maps, ((1, 2), (1, 1), (0, 0))).reshape(-1, channels)
    sums = np.tile(bias, (height * (width + 2), 1))
    for (down, along), part in zip(np.ndindex(3, 3), np.split(weights, 9), strict=True):
        sums += padded[down * (width + 2) + along :][: len(sums)] @ part
    return sums.reshape(height, width + 2, -1)[:, :width]


@cache
def _layers() -> list[tuple[_Maps, _Maps]]:
    arrays = _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION)
    return [
        (arrays[f"{at}.weights"].T * arrays[f"{at}.scales"], arrays[f"{at}.bias"])
        for at in range(len(arrays) // 3)
    ]
