"""The container of the built data: named arrays that are used in place, without parsing.

Little-endian: a header, one table row for each array, then the arrays at multiples of 64 bytes.
"""

import struct
import zlib
from collections.abc import Mapping
from importlib.resources import files
from importlib.resources.abc import Traversable
from math import prod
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


def load(path: Traversable, version: int, cure: str = REINSTALL) -> Arrays:
    """Read-only arrays by name. Raises DataError, naming the file, unless it is whole."""

    def refusal(cause: str) -> DataError:
        return DataError(f"The data file {path} {cause}. {cure}")

    try:
        data = path.read_bytes()
    except FileNotFoundError:
        raise refusal("is missing") from None
    except OSError as error:
        raise refusal(f"cannot be read: {error.strerror}") from None
    if len(data) < _HEADER.size or not data.startswith(_MAGIC):
        raise refusal("is damaged: it has no Kanjipad header")
    _, found_version, size, checksum = _HEADER.unpack_from(data)
    if found_version != version:
        raise refusal(f"has format version {found_version}, not {version}")
    if size != len(data):
        raise refusal(f"is damaged: it has {len(data):,} bytes, not {size:,}")
    rest = memoryview(data)[_HEADER.size :]
    if checksum != zlib.crc32(rest):
        raise refusal("is damaged: its checksum is wrong")
    (count,) = _COUNT.unpack_from(rest)
    rows = rest[_COUNT.size :][: count * _ROW.size]
    arrays = {}
    for name, kind, offset, height, width in _ROW.iter_unpack(rows):
        shape = (height, width) if width else (height,)
        flat = np.frombuffer(data, kind.rstrip(b"\0").decode(), prod(shape), offset)
        arrays[name.rstrip(b"\0").decode()] = flat.reshape(shape)
    return arrays
