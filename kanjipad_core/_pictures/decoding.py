"""Any picture that a caller may give, as upright L, RGB or RGBA pixels."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

import numpy as np
from numpy.typing import NDArray
from PIL import ExifTags, Image, ImageOps
from PIL.ImageFile import ImageFile
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile
from PIL.WebPImagePlugin import WebPImageFile

from kanjipad_core._errors import PictureError
from kanjipad_core._pictures import MAX_BYTES, Picture, picture_format, png

MAX_PIXELS = 70_000_000
# Not Image.open, which knows many more formats, and warns of a large size before we can refuse it.
_DECODERS: dict[str, type[ImageFile]] = {
    "PNG": PngImageFile,
    "JPEG": JpegImageFile,
    "WebP": WebPImageFile,
}


def decoded(picture: Picture) -> Image.Image:
    """Raises PictureError, or OSError if a file cannot be read at all."""
    if isinstance(picture, np.ndarray):
        return _from_array(picture)
    if isinstance(picture, Image.Image):
        with _refusing_damage():
            return _loaded(picture)
    if isinstance(picture, str | os.PathLike):
        with Path(picture).open("rb") as file:
            return _from_file(file)
    if isinstance(picture, bytes):
        picture = io.BytesIO(picture)
    if isinstance(picture, io.TextIOBase) or not hasattr(picture, "read"):
        raise PictureError(
            "a picture is a path, a binary file, bytes, a Pillow image or an array",
            "unknown format",
        )
    return _from_file(picture)


def _check_size(width: int, height: int) -> None:
    if not width * height:
        raise PictureError("the picture has no pixels", "blank")
    if width * height > MAX_PIXELS:
        raise PictureError(
            f"the picture is too large: {width:,} × {height:,} is over {MAX_PIXELS // 10**6} "
            "million pixels; crop it to the text",
            "too large",
        )


def _from_array(pixels: NDArray[np.uint8]) -> Image.Image:
    if pixels.dtype != np.uint8 or pixels.ndim < 2 or pixels.shape[2:] not in ((), (3,), (4,)):
        raise PictureError(
            "an array must be of uint8 rows, with grey, RGB or RGBA pixels", "unknown format"
        )
    _check_size(pixels.shape[1], pixels.shape[0])
    return Image.fromarray(pixels)


def _from_file(file: IO[bytes]) -> Image.Image:
    data = file.read(MAX_BYTES + 1)
    kind = picture_format(data)
    if not data:
        raise PictureError("the picture's file is empty", "damaged")
    if kind not in _DECODERS:
        raise PictureError(
            f"it is {f'{kind}, ' if kind else ''}not a PNG, JPEG or WebP picture", "unknown format"
        )
    if len(data) > MAX_BYTES:
        raise PictureError(
            f"the picture is too large: its file is over {MAX_BYTES >> 20} MiB", "too large"
        )
    with _refusing_damage():
        if kind != "PNG":
            return _loaded(_DECODERS[kind](io.BytesIO(data)))
        # Pillow gives up on a PNG whose notes are large or broken, though its pixels are whole.
        with suppress(Exception):
            return _loaded(PngImageFile(io.BytesIO(data)), data)
        data = png.without_metadata(data)
        return _loaded(PngImageFile(io.BytesIO(data)), data)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except PictureError:
        raise
    except Exception:  # Pillow's decoders raise many kinds
        raise PictureError("the picture is damaged or cut short", "damaged") from None


def _loaded(picture: Image.Image, png_data: bytes = b"") -> Image.Image:
    _check_size(*picture.size)
    picture.load()
    if picture.mode.startswith("I"):
        plain = _in_eight_bits(np.atleast_3d(np.asarray(picture)), picture.info.get("transparency"))
    elif png.has_deep_colour(png_data):
        plain = _in_eight_bits(png.deep_samples(png_data), picture.info.get("transparency"))
    elif picture.mode == "La":  # Pillow converts it to nothing else.
        plain = picture.convert("LA").convert("RGBA")
    elif picture.has_transparency_data:
        plain = picture.convert("RGBA")
    else:
        plain = picture if picture.mode in ("L", "RGB") else picture.convert("RGB")
    with suppress(Exception):  # damaged notes on the side do not spoil the pixels
        if plain is not picture:
            tag = ExifTags.Base.Orientation
            plain.getexif()[tag] = picture.getexif()[tag]
        plain = ImageOps.exif_transpose(plain) or plain
    return plain


def _in_eight_bits(samples: NDArray[np.uint16], clear_colour: object) -> Image.Image:
    """Samples [height, width, channels] may use 10 or 12 of their 16 bits, as a scanner's do."""
    channels = list(np.moveaxis(samples, 2, 0))
    opacity = [channels.pop()] if len(channels) in (2, 4) else []
    if clear_colour is not None:
        opacity = [(samples != clear_colour).any(axis=2) * np.uint8(255)]
    bands = []
    for group in filter(None, (channels, opacity)):
        shift = max(max(int(channel.max()) for channel in group).bit_length() - 8, 0)
        bands += [Image.fromarray((channel >> shift).astype(np.uint8)) for channel in group]
    merged = Image.merge(("L", "LA", "RGB", "RGBA")[len(bands) - 1], bands)
    return merged.convert("RGBA") if opacity else merged
