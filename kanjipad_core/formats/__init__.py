"""Ink files: one module a format, and one pair of functions for all of them.

The format modules load on first use, so that importing the core stays quick.
"""

import os
from collections.abc import Iterable, Iterator
from typing import IO

from kanjipad_core._ink import Sample
from kanjipad_core.formats._errors import FormatError

__all__ = ["INK_FORMATS", "FormatError", "read_samples", "read_text_lines", "write_samples"]

INK_FORMATS = ("json", "jsonl", "xml", "charcol", "sexp", "tdic", "inkml")


def read_samples(
    source: str | os.PathLike[str] | IO[bytes], *, encoding: str | None = None
) -> Iterator[Sample]:
    """Yield each sample of `source`, a path or a binary file, as it is read.

    The format, the compression and the encoding are found from the content. `encoding` settles
    a file whose encoding is ambiguous. Raises FormatError at the first fault, after yielding the
    samples before it, and OSError if the file cannot be read at all.
    """
    from kanjipad_core.formats import _reading

    return _reading.read(source, encoding)


def read_text_lines(
    source: str | os.PathLike[str] | IO[bytes], *, encoding: str | None = None
) -> Iterator[str]:
    """Yield the lines of a text file, such as a list of labels, decoded as ink files are.

    Each ends with a plain newline. Raises FormatError for a file that is no text, and LookupError
    for an unknown `encoding`.
    """
    from kanjipad_core.formats import _reading

    return _reading.read_lines(source, encoding)


def write_samples(
    destination: str | os.PathLike[str] | IO[bytes],
    samples: Iterable[Sample],
    *,
    format: str | None = None,
) -> set[str]:
    """Write `samples` to `destination`, a path or a binary file, as UTF-8.

    `format` is one of INK_FORMATS, and by default the ending of the name. A path that ends in .gz
    or .bz2 is compressed. A path is replaced whole or not at all. Returns what the samples had and
    the format does not keep, such as "times".
    Raises FormatError for samples that the format cannot hold, and OSError if writing fails.
    """
    from kanjipad_core.formats import _writing

    return _writing.write(destination, samples, format)
