"""gzip and bzip2: found from the first bytes when reading, and from the ending when writing."""

import bz2
import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import IO, cast

from kanjipad_core.formats._errors import Problem
from kanjipad_core.formats._limits import check_file_size

CHUNK_BYTES = 2**16
COMPRESSIONS = {".gz": "gzip", ".gzip": "gzip", ".bz2": "bzip2", ".bzip2": "bzip2"}

_MAGIC = {b"\x1f\x8b": "gzip", b"BZh": "bzip2"}
# A browser may compress a compressed download once more.
_MAX_LAYERS = 2


def plain_chunks(file: IO[bytes]) -> Iterator[bytes]:
    """The content of `file`, decompressed, in pieces as they arrive."""
    size = 0
    for chunk in _unpacked(_chunks(file), _MAX_LAYERS):
        size += len(chunk)
        check_file_size(size)
        yield chunk


def compressing(file: IO[bytes], compression: str | None) -> AbstractContextManager[IO[bytes]]:
    """A writer into `file` that leaves it open."""
    if compression == "gzip":
        return cast(IO[bytes], gzip.GzipFile("", "wb", compresslevel=6, fileobj=file, mtime=0))
    return bz2.BZ2File(file, "wb") if compression else nullcontext(file)


def take(chunks: Iterator[bytes], size: int, start: bytes = b"") -> bytes:
    """`start` and further chunks, until there are `size` bytes or no more."""
    while len(start) < size and (chunk := next(chunks, b"")):
        start += chunk
    return start


def _chunks(file: IO[bytes] | io.BufferedIOBase) -> Iterator[bytes]:
    # read1 does not wait for a full chunk, so a pipe is answered sample by sample.
    read = file.read1 if isinstance(file, io.BufferedIOBase) else file.read
    while chunk := read(CHUNK_BYTES):
        yield chunk


def _unpacked(chunks: Iterator[bytes], layers: int) -> Iterator[bytes]:
    head = take(chunks, 3)
    compression = next((name for magic, name in _MAGIC.items() if head.startswith(magic)), None)
    if compression and layers:
        yield from _unpacked(_decompressed(_ChunkFile(head, chunks), compression), layers - 1)
    elif head:
        yield head
        yield from chunks


def _decompressed(file: "_ChunkFile", compression: str) -> Iterator[bytes]:
    try:
        with gzip.open(file) if compression == "gzip" else bz2.open(file) as plain:
            yield from _chunks(plain)
    except EOFError:
        raise Problem(f"the {compression} data is cut short") from None
    except (OSError, zlib.error) as error:
        if getattr(error, "errno", None):
            raise
        raise Problem(f"the {compression} data is damaged") from None


class _ChunkFile(io.BufferedIOBase):
    """Chunks as a file again, because a pipe cannot seek back over its first bytes."""

    def __init__(self, head: bytes, chunks: Iterator[bytes]) -> None:
        self._pending = head
        self._chunks = chunks

    def read(self, size: int | None = CHUNK_BYTES, /) -> bytes:
        data = take(self._chunks, size or 0, self._pending)
        self._pending = data[size:]
        return data[:size]
