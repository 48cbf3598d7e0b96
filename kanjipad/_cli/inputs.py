"""The samples of the files and folders that a command was given."""

import os
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from tqdm import tqdm

from kanjipad._cli.file_names import ending_of
from kanjipad._cli.folders import input_files
from kanjipad._cli.labels import LABELS_FILE, read_labels
from kanjipad._cli.parallel import BATCH_WEIGHT, map_in_order
from kanjipad._cli.streams import STANDARD_STREAM, open_input
from kanjipad._cli.terminal import BAD_INPUT, CommandError, describe, report
from kanjipad_core import FormatError, Sample, is_picture, read_samples

# More than the core takes, so that it is the core that refuses a larger picture.
_PICTURE_BYTES = 2**27
# Parsing can cost more than recognising, so workers read small files themselves.
_SMALL_FILE_BYTES = 2**16
_TYPICAL_SAMPLE_BYTES = 2**11


class Found(NamedTuple):
    """A sample, and its position from 1 in its file."""

    file: str
    number: int
    sample: Sample


class FoundPicture(NamedTuple):
    file: str
    content: bytes


class Notice(NamedTuple):
    message: str
    is_error: bool = True


_Item: TypeAlias = Found | FoundPicture | Notice
Response: TypeAlias = Callable[[Found | FoundPicture], Iterable[str | Notice]]


class Inputs:
    """Reading reports each broken file on stderr, sets `status`, and goes on to the next."""

    def __init__(
        self,
        names: Iterable[str],
        encoding: str | None,
        output: str = "",
        pictures: Literal["none", "labelled", "all"] = "none",
    ) -> None:
        """Folders give their `pictures` too if asked, but never the command's own `output`."""
        self._pictures = pictures
        self.status = 0
        self._encoding = encoding
        self._labels: dict[str, str | None] = {}
        self._tables_read: set[Path] = set()
        self._files = [file for name in names for file in self._files_of(name, output)]

    def samples(self, *, progress: bool) -> Iterator[Found]:
        for item in self.items(progress=progress):
            if isinstance(item, Found):
                yield item
            else:
                self.fail(f"{item.file}: it is a picture, and this command reads only ink")

    def items(self, *, progress: bool) -> Iterator[Found | FoundPicture]:
        """Everything in order, with a bar by bytes read if asked and stderr is a terminal."""
        total = sum(_size(file) or 0 for file in self._files)
        disable = None if progress else True
        with tqdm(
            total=total or None, unit="B", unit_scale=True, leave=False, disable=disable
        ) as bar:
            for file in self._files:
                for item in _read(file, self._encoding, bar.update):
                    if isinstance(item, Notice):
                        self._tell(item)
                    else:
                        yield item

    def label_of(self, picture: str) -> str | None:
        """From a table that was given, or else from the one beside the picture."""
        path, table = os.path.normpath(picture), Path(picture).with_name(LABELS_FILE)
        if path not in self._labels and table not in self._tables_read and table.is_file():
            self._listed_in(str(table))
        return self._labels.get(path)

    def map(self, answer: Response, jobs: int) -> Generator[str, None, None]:
        """The answer for every sample and picture in order, worked out in `jobs` processes."""
        work = partial(_work, answer, self._encoding)
        results = (
            (result for file in self._files for result in work(file))
            if jobs == 1
            else map_in_order(work, self._tasks(), jobs)
        )
        with closing(results):
            for result in results:
                if isinstance(result, str):
                    yield result
                else:
                    self._tell(result)

    def fail(self, message: str) -> None:
        report(message)
        self.status = BAD_INPUT

    def spare(self, output: Path) -> None:
        """End the command before it replaces a file with a result that may be incomplete."""
        if self.status and output.is_file():
            raise CommandError(f"{output}: left as it was, because not all the input could be read")

    def _tell(self, notice: Notice) -> None:
        (self.fail if notice.is_error else report)(notice.message)

    def _tasks(self) -> Iterator[tuple[str | _Item, int]]:
        """Small files by name and the samples of the others, each with its weight in samples."""
        for file in self._files:
            size = _size(file)
            if size is not None and size <= _SMALL_FILE_BYTES:
                yield file, 1 + size // _TYPICAL_SAMPLE_BYTES
            else:
                for item in _read(file, self._encoding):
                    yield item, BATCH_WEIGHT if isinstance(item, FoundPicture) else 1

    def _files_of(self, name: str, output: str) -> list[str]:
        listed_in = self._listed_in if self._pictures == "labelled" else None
        if name == STANDARD_STREAM or not os.path.isdir(name):  # noqa: PTH112 (never raises)
            return listed_in(name) if listed_in and ending_of(name) == "tsv" else [name]
        excluded = output and os.path.realpath(output)
        found = list(
            input_files(
                name, self._pictures == "all", lambda error: self.fail(describe(error)), listed_in
            )
        )
        files = [file for file in found if not excluded or os.path.realpath(file) != excluded]
        if len(files) < len(found):
            report(f"{output}: note: it is the output, so it is not read but replaced")
        if not files:
            self.fail(f"{name}: the folder holds no ink files")
        return files

    def _listed_in(self, table: str) -> list[str]:
        self._tables_read.add(Path(table))
        try:
            labels = read_labels(table, self._encoding)
        except (FormatError, OSError) as error:
            self.fail(describe(error, table) if isinstance(error, OSError) else str(error))
            return []
        self._labels |= labels
        return list(labels)


def _work(answer: Response, encoding: str | None, task: str | _Item) -> Iterator[str | Notice]:
    for item in _read(task, encoding) if isinstance(task, str) else [task]:
        yield from [item] if isinstance(item, Notice) else answer(item)


def _read(
    file: str, encoding: str | None, count_bytes: Callable[[int], object] | None = None
) -> Iterator[_Item]:
    number = position = 0
    try:
        with open_input(file) as stream:
            if is_picture(stream, file):
                content = stream.read(_PICTURE_BYTES)
                yield FoundPicture(file, content)
                if count_bytes:
                    count_bytes(len(content))
                return
            for number, sample in enumerate(read_samples(stream, encoding=encoding), 1):
                yield Found(file, number, sample)
                if count_bytes and stream.seekable():
                    count_bytes(stream.tell() - position)
                    position = stream.tell()
    except FormatError as error:
        yield Notice(str(error))
    except OSError as error:
        yield Notice(describe(error, file))
    else:
        if not number:
            yield Notice(f"{file}: note: the file holds no samples", is_error=False)


def _size(file: str) -> int | None:
    """The size of an ordinary file, and None for anything else."""
    with suppress(OSError):
        if file != STANDARD_STREAM and Path(file).is_file():
            return Path(file).stat().st_size
    return None
