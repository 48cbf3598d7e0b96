"""What Pillow does not do for a PNG file: pass over bad metadata, and keep 16 bits of colour."""

import struct
import zlib
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from PIL import Image

_SIGNATURE_BYTES = 8
_CHUNK_HEAD = struct.Struct(">I4s")  # length of the content, kind
_CHECKSUM_BYTES = 4
_CONTENT = slice(_CHUNK_HEAD.size, -_CHECKSUM_BYTES)
_HEADER = struct.Struct(">16xIIBB2xB")  # width, height, bit depth, colour type, interlacing
_PIXEL_CHUNKS = (b"IHDR", b"PLTE", b"IDAT", b"IEND")
_APPEARANCE_CHUNKS = (b"tRNS", b"eXIf")
_RGB, _GREY_WITH_ALPHA, _RGBA = 2, 4, 6


def without_metadata(data: bytes) -> bytes:
    """The file with only its pixels, and its transparency and orientation if those are whole."""
    return data[:_SIGNATURE_BYTES] + b"".join(
        chunk
        for kind, chunk in _chunks(data)
        if kind in _PIXEL_CHUNKS or (kind in _APPEARANCE_CHUNKS and _is_whole(kind, chunk))
    )


def has_deep_colour(data: bytes) -> bool:
    """Whether there are several 16-bit channels, of which Pillow keeps only the high bytes."""
    if len(data) < _HEADER.size:
        return False
    _, _, depth, colour_type, _ = _HEADER.unpack_from(data)
    return depth == 16 and colour_type in (_RGB, _GREY_WITH_ALPHA, _RGBA)


def deep_samples(data: bytes) -> NDArray[np.uint16]:
    """The pixels [height, width, channels] of a file that `has_deep_colour`."""
    width, height, _, colour_type, interlacing = _HEADER.unpack_from(data)
    stream = b"".join(chunk[_CONTENT] for kind, chunk in _chunks(data) if kind == b"IDAT")

    def unpacked(mode: str, layout: str) -> NDArray[np.uint8]:
        return np.array(Image.frombytes(mode, (width, height), stream, "zip", layout, interlacing))

    if colour_type == _GREY_WITH_ALPHA:
        return unpacked("RGBA", "RGBA").view(">u2").astype(np.uint16)
    mode = "RGB" if colour_type == _RGB else "RGBA"
    # Read in the wrong byte order, a sample gives its low byte.
    samples = unpacked(mode, f"{mode};16B").astype(np.uint16)
    samples <<= 8
    samples |= unpacked(mode, f"{mode};16L")
    return samples


def _chunks(data: bytes) -> Iterator[tuple[bytes, bytes]]:
    start = _SIGNATURE_BYTES
    while start + _CHUNK_HEAD.size <= len(data):
        length, kind = _CHUNK_HEAD.unpack_from(data, start)
        stop = start + _CHUNK_HEAD.size + length + _CHECKSUM_BYTES
        yield kind, data[start:stop]
        start = stop


def _is_whole(kind: bytes, chunk: bytes) -> bool:
    return zlib.crc32(kind + chunk[_CONTENT]) == int.from_bytes(chunk[-_CHECKSUM_BYTES:])
