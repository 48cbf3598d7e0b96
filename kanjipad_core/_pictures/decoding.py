"""Any picture that a caller may give, as upright L, RGB or RGBA pixels."""

import io
import os
from contextlib import suppress
from pathlib import Path
from typing import IO

import numpy as np
from PIL import Image, ImageOps
from PIL.ImageFile import ImageFile
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile
from PIL.WebPImagePlugin import WebPImageFile

from kanjipad_core._errors import PictureError
from kanjipad_core._pictures import MAX_BYTES, Picture, picture_format

MAX_PIXELS = 50_000_000
# Not Image.open, which knows many more formats, and warns of a large size before we can refuse it.
_DECODERS: dict[str, type[ImageFile]] = {
    "PNG": PngImageFile,
    "JPEG": JpegImageFile,
    "WebP": WebPImageFile,
}


def decoded(picture: Picture) -> Image.Image:
    """Raises PictureError, or OSError if a file cannot be read at all."""
    if isinstance(picture, np.ndarray):
        if (
            picture.dtype != np.uint8
            or picture.ndim < 2
            or picture.shape[2:] not in ((), (3,), (4,))
        ):
            raise PictureError("an array must be of uint8 rows, with grey, RGB or RGBA pixels")
        check_size(picture.shape[1], picture.shape[0])
        return Image.fromarray(picture)
    if isinstance(picture, Image.Image):
        return _loaded(picture)
    if isinstance(picture, str | os.PathLike):
        with Path(picture).open("rb") as file:
            return _loaded(_opened(file))
    if isinstance(picture, bytes):
        picture = io.BytesIO(picture)
    if isinstance(picture, io.TextIOBase) or not hasattr(picture, "read"):
        raise PictureError("a picture is a path, a binary file, bytes, a Pillow image or an array")
    return _loaded(_opened(picture))


def check_size(width: int, height: int) -> None:
    if not width * height:
        raise PictureError("the picture has no pixels")
    if width * height > MAX_PIXELS:
        raise PictureError(
            f"the picture is too large: {width:,} × {height:,} is over {MAX_PIXELS // 10**6} "
            "million pixels; crop it to the character"
        )


def _opened(file: IO[bytes]) -> Image.Image:
    data = file.read(MAX_BYTES + 1)
    kind = picture_format(data)
    if not data:
        raise PictureError("the picture's file is empty")
    if kind not in _DECODERS:
        raise PictureError(f"it is {f'{kind}, ' if kind else ''}not a PNG, JPEG or WebP picture")
    if len(data) > MAX_BYTES:
        raise PictureError(f"the picture is too large: its file is over {MAX_BYTES >> 20} MiB")
    try:
        return _DECODERS[kind](io.BytesIO(data))
    except Exception as error:  # Pillow's decoders raise many kinds
        raise _broken(error) from None


def _loaded(picture: Image.Image) -> Image.Image:
    check_size(*picture.size)
    try:
        picture.load()
        plain = _in_plain_mode(picture)
    except Exception as error:
        raise _broken(error) from None
    with suppress(Exception):  # damaged notes on the side do not spoil the pixels
        plain = ImageOps.exif_transpose(plain) or plain
    return plain


def _in_plain_mode(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):
        # Pillow would clip 16-bit greys, not scale them.
        greys = np.asarray(picture)
        return Image.fromarray((greys >> 8 if greys.max() > 255 else greys).astype(np.uint8))
    if picture.has_transparency_data:
        return picture.convert("RGBA")
    return picture if picture.mode in ("L", "RGB") else picture.convert("RGB")


def _broken(error: Exception) -> PictureError:
    return PictureError(f"the picture is damaged or cut short ({error})")
