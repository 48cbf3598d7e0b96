"""Choose a format by name or by ending, and write it."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import PurePath
from typing import IO, NamedTuple

from kanjipad_core._ink import Sample
from kanjipad_core.formats import _inkml, _json, _json_lines, _tegaki, _tomoe, _zinnia
from kanjipad_core.formats._atomic import replacing
from kanjipad_core.formats._compression import COMPRESSIONS, compressing
from kanjipad_core.formats._errors import UNKNOWN_FORMAT, FormatError, Problem, printable
from kanjipad_core.formats._placement import in_writing_area
from kanjipad_core.formats._source import File, name_of
from kanjipad_core.formats._values import is_whole


class Format(NamedTuple):
    write: Callable[[Iterable[Sample]], Iterator[str]]
    drops: frozenset[str] = frozenset()
    holds_none: bool = True

    def losses(self, sample: Sample) -> list[str]:
        """What `sample` has that this format does not keep."""
        return [name for name in self.drops if _HAS[name](sample)]


_HAS: dict[str, Callable[[Sample], object]] = {
    "writers": lambda sample: sample.writer,
    "times": lambda sample: sample.ink.times,
    "pressures": lambda sample: sample.ink.pressures,
    "fractions of coordinates": lambda sample: not all(map(is_whole, sample.ink)),
    "place and size": lambda sample: in_writing_area(sample).is_moved,
}
_NOT_IN_TEGAKI = frozenset({"writers", "place and size"})
FORMATS = {
    "json": Format(_json.write),
    "jsonl": Format(_json_lines.write),
    "xml": Format(_tegaki.write, _NOT_IN_TEGAKI),
    "charcol": Format(_tegaki.write_collection, _NOT_IN_TEGAKI),
    "sexp": Format(_zinnia.write, frozenset(_HAS), holds_none=False),
    "tdic": Format(_tomoe.write, frozenset(_HAS) - {"place and size"}, holds_none=False),
    "inkml": Format(_inkml.write),
}


def write(destination: File, samples: Iterable[Sample], format: str | None) -> set[str]:
    name = name_of(destination)
    chosen = FORMATS.get(format.lower() if format else ending_of(name))
    if chosen is None:
        cause = f"'{format}' is no format" if format else "the ending names no format"
        message = f"{name}: {cause} to write; use one of {', '.join(FORMATS)}"
        raise FormatError(printable(message), UNKNOWN_FORMAT)
    taken = 0
    lost: set[str] = set()

    def counted() -> Iterator[Sample]:
        nonlocal taken
        for sample in samples:
            taken += 1
            lost.update(chosen.losses(sample))
            yield sample

    target: AbstractContextManager[IO[bytes]]
    if isinstance(destination, str | os.PathLike):
        target, compression = replacing(name), COMPRESSIONS.get(PurePath(name).suffix.lower())
    else:
        target, compression = nullcontext(destination), None
    try:
        with target as file, compressing(file, compression) as output:
            for piece in chosen.write(counted()):
                output.write(_encoded(piece))
            if not taken and not chosen.holds_none:
                raise Problem("there are no samples, and this format cannot say so")
    except Problem as problem:
        place = f"sample {taken}: " if taken else ""
        raise FormatError(printable(f"{name}: {place}{problem}")) from None
    return lost


def ending_of(name: str) -> str:
    """The ending that names a file's format: "xml" for "a.XML.gz"."""
    path = PurePath(name.lower())
    return (PurePath(path.stem) if path.suffix in COMPRESSIONS else path).suffix[1:]


def _encoded(piece: str) -> bytes:
    try:
        return piece.encode("utf-8")
    except UnicodeEncodeError:
        raise Problem("the label or the writer is not valid Unicode") from None
