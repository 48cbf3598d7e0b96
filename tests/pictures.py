"""Picture files for tests, sound and broken."""

import io
import struct
import zlib
from pathlib import Path
from typing import Any

from PIL import Image

from tools.specimens import picture_of

CASES = Path(__file__).parent / "cases"


def encoded(picture: Image.Image, kind: str = "PNG", **options: Any) -> bytes:
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def png_claiming(width: int, height: int) -> bytes:
    """A small file whose header gives another size."""
    data = bytearray(encoded(picture_of("山")))
    data[16:24] = struct.pack(">II", width, height)
    data[29:33] = struct.pack(">I", zlib.crc32(data[12:29]))
    return bytes(data)


# The content of files that cannot be read, and what the message must say.
BAD_PICTURES = {
    "blank": (encoded(Image.new("RGB", (80, 60), "ivory")), "blank"),
    "clear": (encoded(Image.new("RGBA", (80, 60))), "blank"),
    "one pixel": (encoded(Image.new("L", (1, 1))), "blank"),
    "cut PNG": (encoded(picture_of("漢"))[:200], "damaged or cut short"),
    "cut JPEG": (encoded(picture_of("漢"), "JPEG")[:600], "damaged or cut short"),
    "cut WebP": (encoded(picture_of("漢"), "WEBP")[:100], "damaged or cut short"),
    "vast": (png_claiming(60_000, 60_000), "too large: 60,000 × 60,000"),
    "empty": (b"", "empty"),
    "text": (b"not a picture", "not a PNG, JPEG or WebP"),
    "GIF": (encoded(picture_of("漢"), "GIF"), "it is GIF, not a PNG"),
}
