"""Opening an input, which may be a pipe."""

import io
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, BinaryIO

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

STANDARD_STREAM = "-"
_SIGNATURE_BYTES = 16
# No picture begins so, and a program that sends a short sample may be waiting for the answer.
_INK_STARTS = (b"[", b"{")


@contextmanager
def open_input(name: str) -> Iterator[BinaryIO]:
    """The file or stdin. A peek at a pipe shows enough of it to tell a picture from ink."""
    with ExitStack() as stack:
        if name != STANDARD_STREAM:
            # Not Path, which would take "" for the working folder.
            stream: BinaryIO = stack.enter_context(open(name, "rb"))  # noqa: PTH123
        elif sys.stdin is None:
            raise OSError("standard input is closed")
        else:
            stream = sys.stdin.buffer
        if isinstance(stream, io.BufferedReader) and _is_pipe(stream):
            stream = io.BufferedReader(_WholeSignature(stream))
        yield stream


def _is_pipe(stream: io.BufferedReader) -> bool:
    # On Windows, a pipe claims that it can seek.
    if sys.platform == "win32":
        return not stat.S_ISREG(os.fstat(stream.fileno()).st_mode)
    return not stream.seekable()


class _WholeSignature(io.RawIOBase):
    """A pipe whose first bytes are read together, however they arrive. It stays open."""

    def __init__(self, pipe: io.BufferedReader) -> None:
        self.name = pipe.name
        self._pipe = pipe
        self._head = pipe.read(1)
        if self._head and self._head not in _INK_STARTS:
            self._head += pipe.read(_SIGNATURE_BYTES - 1)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view = memoryview(buffer)
        data = self._head[: len(view)] or self._pipe.read1(len(view))
        self._head = self._head[len(data) :]
        view[: len(data)] = data
        return len(data)
