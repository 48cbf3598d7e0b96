"""The container of the built data: named arrays that are used in place, without parsing.

Little-endian: a header, one table row for each array, then the arrays at multiples of 64 bytes.
"""

import mmap
import struct
import zlib
from collections.abc import Mapping
from importlib.resources import files
from importlib.resources.abc import Traversable
from math import prod
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._errors import DataError

Arrays: TypeAlias = Mapping[str, NDArray[Any]]

REINSTALL = "Reinstall Kanjipad to restore it."
_MAGIC = b"KANJIPAD"
_HEADER = struct.Struct("<8sIII")  # magic, format version, file size, CRC-32 of the rest
_COUNT = struct.Struct("<I")  # rows in the table
_ROW = struct.Struct("<24s4sIII")  # name, NumPy type, offset, rows, columns (0 for a vector)
_ALIGNMENT = 64
_CHUNK = 1 << 18


def shipped(name: str) -> Traversable:
    return files("kanjipad_core.templates") / name


def encode(arrays: Arrays, version: int) -> bytes:
    table, body = _COUNT.pack(len(arrays)), b""
    body_start = _HEADER.size + _COUNT.size + _ROW.size * len(arrays)
    for name, array in arrays.items():
        body += bytes(-(body_start + len(body)) % _ALIGNMENT)
        rows, columns = (*array.shape, 0)[:2]
        offset = body_start + len(body)
        table += _ROW.pack(name.encode(), array.dtype.str.encode(), offset, rows, columns)
        body += array.tobytes()
    rest = table + body
    size = _HEADER.size + len(rest)
    return _HEADER.pack(_MAGIC, version, size, zlib.crc32(rest)) + rest


def load(path: Traversable, version: int, cure: str = REINSTALL, *, mapped: bool = False) -> Arrays:
    """Read-only arrays by name. Raises DataError, naming the file, unless it is whole.

    Of a `mapped` file, only the pages that are used take memory. It suits large files of the
    package, which nobody overwrites while they are open.
    """

    def refusal(cause: str) -> DataError:
        return DataError(f"The data file {path} {cause}. {cure}")

    try:
        data, found_checksum = _map(path) if mapped and isinstance(path, Path) else _read(path)
    except FileNotFoundError:
        raise refusal("is missing") from None
    except OSError as error:
        raise refusal(f"cannot be read: {error.strerror}") from None
    if len(data) < _HEADER.size or data[: len(_MAGIC)] != _MAGIC:
        raise refusal("is damaged: it has no Kanjipad header")
    _, found_version, size, checksum = _HEADER.unpack_from(data)
    if found_version != version:
        raise refusal(f"has format version {found_version}, not {version}")
    if size != len(data):
        raise refusal(f"is damaged: it has {len(data):,} bytes, not {size:,}")
    rest = memoryview(data)[_HEADER.size :]
    if checksum != found_checksum:
        raise refusal("is damaged: its checksum is wrong")
    (count,) = _COUNT.unpack_from(rest)
    rows = rest[_COUNT.size :][: count * _ROW.size]
    arrays = {}
    for name, kind, offset, height, width in _ROW.iter_unpack(rows):
        shape = (height, width) if width else (height,)
        flat = np.frombuffer(data, kind.rstrip(b"\0").decode(), prod(shape), offset)
        arrays[name.rstrip(b"\0").decode()] = flat.reshape(shape)
    return arrays


def _read(path: Traversable) -> tuple[bytes | mmap.mmap, int]:
    """The file's content, and the checksum of what follows its header."""
    data = path.read_bytes()
    return data, zlib.crc32(memoryview(data)[_HEADER.size :])


def _map(path: Path) -> tuple[bytes | mmap.mmap, int]:
    """Like `_read`. The checksum is taken beside the map, which would else be paged in whole."""
    with path.open("rb") as file:
        if not file.read(_HEADER.size):
            return b"", 0  # An empty file cannot be mapped.
        checksum = 0
        while chunk := file.read(_CHUNK):
            checksum = zlib.crc32(chunk, checksum)
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ), checksum
