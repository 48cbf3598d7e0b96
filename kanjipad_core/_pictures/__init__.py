"""Pictures: decoding them, telling ink from paper and clutter, and finding one character.

This module alone needs no Pillow, so that telling a picture from ink costs nothing.
"""

import io
import math
import os
import re
from typing import IO, TYPE_CHECKING, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core.formats import FormatError, read_samples

if TYPE_CHECKING:
    from PIL.Image import Image

Picture: TypeAlias = "str | os.PathLike[str] | IO[bytes] | bytes | Image | NDArray[np.uint8]"

MAX_BYTES = 64 * 2**20
_LARGEST_SCREEN = 5120 * 2880
_HEAD_BYTES = 12
_ENDINGS = (".png", ".jpg", ".jpeg", ".webp")
_SIGNATURES = {
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "WebP": rb"RIFF....WEBP",
    # Known only so that the message can name them.
    "GIF": rb"GIF8[79]a",
    "BMP": rb"BM....\0\0\0\0",
    "TIFF": rb"II\*\0|MM\0\*",
    "HEIF or AVIF": rb"....ftyp(hei|mif|avi)",
}
# A lone \xff may also begin UTF-16, and a lone R may be a label.
_UNFINISHED_SIGNATURE = re.compile(rb"\x89(PN?)?|\xff\xd8|RIF?|RIFF.{0,7}", re.DOTALL)


def picture_format(head: bytes) -> str:
    """The kind of picture whose file begins with `head`, or "" for any other file."""
    return next((name for name, sign in _SIGNATURES.items() if re.match(sign, head, re.DOTALL)), "")


def is_picture(file: IO[bytes], name: str = "") -> bool:
    """By its content, which stays unread. Only a file that is no ink either goes by its name.

    A pipe goes by the bytes that have arrived, which may be only the beginning of a signature.
    """
    if not file.seekable():
        head = file.peek(_HEAD_BYTES) if isinstance(file, io.BufferedReader) else b""
        return bool(picture_format(head) or _UNFINISHED_SIGNATURE.fullmatch(head))
    start = file.tell()
    try:
        if picture_format(file.read(_HEAD_BYTES)):
            return True
        if name.lower().endswith(_ENDINGS):
            file.seek(start)
            next(read_samples(file), None)
    except FormatError:
        return True
    finally:
        file.seek(start)
    return False


def read_picture(picture: Picture, *, whole: bool = False) -> NDArray[np.uint8]:
    """Upright RGBA rows, few enough to show and to read again quickly.

    A `whole` one is never cropped, and keeps a screenshot's every pixel, for reading parts.
    Raises PictureError if it is blank, broken or too large, and OSError if a file cannot be read.
    """
    from kanjipad_core._pictures import decoding, glyph

    full = decoding.decoded(picture)
    small = glyph.working_copy(full).picture
    glyph.views(small)
    if whole:
        small = full.reduce(math.ceil(math.sqrt(full.width * full.height / _LARGEST_SCREEN)))
    return np.asarray(small.convert("RGBA"))
