"""The samples of the files and folders that a command was given."""

import os
import sys
from collections.abc import Generator, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple, NoReturn

from tqdm import tqdm

from kanjipad._cli.terminal import BAD_INPUT, describe, report
from kanjipad_core import FormatError, Sample, read_samples
from kanjipad_core.formats._errors import NotInkError
from kanjipad_core.formats._writing import FORMATS, ending_of

STANDARD_STREAM = "-"


class Found(NamedTuple):
    """A sample, and its position from 1 in its file."""

    file: str
    number: int
    sample: Sample


class _File(NamedTuple):
    name: str
    # In a folder, a file with another ending may be a README or a licence.
    must_be_ink: bool = True


class Inputs:
    """Iterating reports each broken file on stderr and goes on to the next."""

    def __init__(
        self,
        names: Iterable[str],
        encoding: str | None,
        *,
        progress: bool = False,
        output: Path | None = None,
    ) -> None:
        """`output` is left out of folders, so that a command does not read its own last result."""
        self.status = 0
        self._encoding = encoding
        self._progress = progress
        self._output = output and os.path.realpath(output)
        self._arguments = [(name, self._files(name)) for name in names]

    def __iter__(self) -> Iterator[Found]:
        with tqdm(
            total=sum(_size(file.name) for _, files in self._arguments for file in files) or None,
            unit="B",
            unit_scale=True,
            leave=False,
            # None shows the bar on a terminal only.
            disable=None if self._progress else True,
        ) as bar:
            for name, files in self._arguments:
                holds_ink = False
                for file in files:
                    holds_ink |= yield from self._read(file, bar)
                if not holds_ink:
                    self.fail(f"{name}: the folder holds no ink files")

    def fail(self, message: str) -> None:
        report(message)
        self.status = BAD_INPUT

    def _read(self, file: _File, bar: "tqdm[NoReturn]") -> Generator[Found, None, bool]:
        """Yield the file's samples, and return whether it is an ink file, broken or not."""
        try:
            with _open(file.name) as stream:
                start = bar.n
                for number, sample in enumerate(read_samples(stream, encoding=self._encoding), 1):
                    yield Found(file.name, number, sample)
                    if not bar.disable and stream.seekable():
                        bar.update(start + stream.tell() - bar.n)
        except FormatError as error:
            if isinstance(error, NotInkError) and not file.must_be_ink:
                report(f"{file.name}: skipped, as it is not an ink file")
                return False
            self.fail(str(error))
        except OSError as error:
            self.fail(describe(error, file.name))
        return True

    def _files(self, name: str) -> list[_File]:
        if name == STANDARD_STREAM or not os.path.isdir(name):  # noqa: PTH112 - never raises
            return [_File(name)]
        files = []
        visited = set()
        walk = os.walk(name, onerror=lambda error: self.fail(describe(error)), followlinks=True)
        for folder, subfolders, names in walk:
            if (real := os.path.realpath(folder)) in visited:
                subfolders.clear()
                continue
            visited.add(real)
            subfolders[:] = _visible(subfolders)
            for path in (Path(folder, entry) for entry in _visible(names)):
                if os.path.realpath(path) != self._output and not _is_special(path):
                    files.append(_File(str(path), ending_of(path.name) in FORMATS))
        return files


def _visible(names: list[str]) -> list[str]:
    return sorted(name for name in names if not name.startswith("."))


def _is_special(path: Path) -> bool:
    """Whether this is a pipe, a socket or a device, which reading could wait on for ever."""
    with suppress(OSError):
        return path.exists() and not path.is_file()
    return False


def _size(name: str) -> int:
    with suppress(OSError):
        return Path(name).stat().st_size
    return 0


def _open(name: str) -> AbstractContextManager[BinaryIO]:
    if name != STANDARD_STREAM:
        return Path(name).open("rb")
    if sys.stdin is None:
        raise OSError("standard input is closed")
    return nullcontext(sys.stdin.buffer)
