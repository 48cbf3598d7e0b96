"""A file as a stream of text, however it was saved."""

import io
import os
import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, TypeAlias

from kanjipad_core._errors import InkError
from kanjipad_core.formats._compression import plain_chunks
from kanjipad_core.formats._encoding import decoded
from kanjipad_core.formats._errors import UNKNOWN_FORMAT, FormatError, NotInk, Problem, printable
from kanjipad_core.formats._limits import MAX_SAMPLE_CHARACTERS, check_file_size, check_parts

File: TypeAlias = str | os.PathLike[str] | IO[bytes]

# Files joined with `cat` have a byte-order mark at the start of a later line too.
_LINE_START_MARK = re.compile("^\ufeff+", re.MULTILINE)
SPACE = " \t\n"


class Text:
    """Text with plain newlines, read piece by piece and kept within the limits on one sample.

    Readers keep `line` at the place that they have reached, for errors that name no other.
    """

    def __init__(self, pieces: Iterator[str]) -> None:
        self.line = 1
        self._pieces = pieces
        self._newlines = io.IncrementalNewlineDecoder(None, translate=True)
        self._unread = ""
        self._lines_read = 0
        self._characters = self._parts = 0
        self._problem: Problem | None = None

    def read(self) -> str:
        """The next piece, or "" at the end."""
        # Pieces grow with the sample, so parsing it again after each one takes linear time.
        piece = self.peek(1 + self._characters // 2 if self._characters > 2**17 else 1)
        self._unread = ""
        if not piece and self._problem:
            raise self._problem
        self._characters += len(piece)
        if self._characters > MAX_SAMPLE_CHARACTERS:
            limit = MAX_SAMPLE_CHARACTERS // 2**20
            raise Problem(f"a sample is larger than the limit of {limit} MiB")
        return piece

    def peek(self, size: int) -> str:
        """What `read` gives next: at least `size` characters, unless the text ends or breaks."""
        size = min(size, MAX_SAMPLE_CHARACTERS - self._characters + 1)
        pieces, length = [self._unread], len(self._unread)
        while length < size and (piece := self._next_piece()) is not None:
            pieces.append(piece)
            length += len(piece)
        self._unread = "".join(pieces)
        return self._unread

    def skip_space(self) -> bool:
        """Pass leading white space, counting its lines. Returns whether anything follows."""
        while piece := self.read():
            self._unread = piece.lstrip(SPACE)
            self._characters -= len(self._unread)
            self.line += piece.count("\n", 0, len(piece) - len(self._unread))
            if self._unread:
                return True
        return False

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line that is not blank, trimmed, with its number."""
        for number, line in self.all_lines():
            if trimmed := line.strip(SPACE):
                yield number, trimmed

    def all_lines(self) -> Iterator[tuple[int, str]]:
        """Each line without its newline, with its number."""
        rest = ""
        number = self.line
        while (piece := self.read()) or rest:
            *lines, rest = (rest + (piece or "\n")).split("\n")
            for line in lines:
                self.line = number
                self.count_part()
                yield number, line
                number += 1

    def count_part(self) -> None:
        self._parts += 1
        check_parts(self._parts)

    def start_sample(self) -> None:
        self._characters = self._parts = 0

    def raise_pending(self) -> None:
        """Raise the fault that ended the text early, if one did."""
        if self._problem:
            raise self._problem

    def _next_piece(self) -> str | None:
        try:
            raw = next(self._pieces, None)
        except Problem as problem:
            # Held back until the text before it is used, so that no good sample is lost.
            problem.line = self._lines_read + 1
            self._problem, raw = problem, None
        piece = self._newlines.decode(raw or "", final=raw is None)
        if "\ufeff" in piece:
            piece = _LINE_START_MARK.sub("", piece)
        self._lines_read += piece.count("\n")
        return None if raw is None and not piece else piece


def name_of(file: File) -> str:
    name = file if isinstance(file, str | os.PathLike) else getattr(file, "name", None)
    return os.fspath(name) if isinstance(name, str | os.PathLike) else "<stream>"


@contextmanager
def open_text(source: File, encoding: str | None = None) -> Iterator[Text]:
    """The text of `source`. A problem inside the block becomes a FormatError with its place."""
    with ExitStack() as stack:
        if isinstance(source, io.TextIOBase):
            raise TypeError("the file must be opened in binary mode")
        file = (
            stack.enter_context(Path(source).open("rb"))
            if isinstance(source, str | os.PathLike)
            else source
        )
        text = Text(decoded(plain_chunks(file), encoding))
        try:
            if isinstance(getattr(file, "raw", None), io.FileIO):
                check_file_size(os.fstat(file.fileno()).st_size)
            yield text
        except (Problem, InkError) as error:
            problem = error if isinstance(error, Problem) else Problem(str(error))
            column = f", column {problem.column}" if problem.column else ""
            message = f"{name_of(source)}: line {problem.line or text.line}{column}: {problem}"
            if isinstance(problem, NotInk):
                raise FormatError(printable(message), UNKNOWN_FORMAT) from None
            raise FormatError(printable(message)) from None
