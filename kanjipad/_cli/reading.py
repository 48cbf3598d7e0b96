"""Reading a sample or a picture, as one character or as a line."""

from argparse import Namespace
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, TypeAlias

from kanjipad._cli.inputs import Found, FoundPicture
from kanjipad._cli.terminal import report
from kanjipad_core import ENGINES, Recognizer

_EngineOptions: TypeAlias = tuple[tuple[str, str | int], ...]


class Result(NamedTuple):
    """A candidate. Only a line has a direction."""

    text: str
    score: float
    rejected: bool
    direction: str | None = None


@dataclass(frozen=True)
class Reader:
    """It can be pickled, so that workers load their own engine."""

    engine: str
    engine_options: _EngineOptions
    limit: int
    scripts: tuple[str, ...] | None
    as_line: bool
    direction: str | None

    def read(self, found: Found | FoundPicture) -> list[Result]:
        """Raises InkError past a limit of the engine, and PictureError."""
        return self._line(found) if self.as_line else self._character(found)

    def _character(self, found: Found | FoundPicture) -> list[Result]:
        recognizer = _recognizer(self.engine, self.engine_options)
        best = (
            recognizer.recognize(found.sample.ink, self.limit, scripts=self.scripts)
            if isinstance(found, Found)
            else recognizer.recognize_picture(found.content, self.limit, scripts=self.scripts)
        )
        return [Result(each.char, each.score, each.rejected) for each in best]

    def _line(self, found: Found | FoundPicture) -> list[Result]:
        recognizer = _recognizer(self.engine, self.engine_options)
        limit, scripts, direction = self.limit, self.scripts, self.direction
        best = (
            recognizer.recognize_line(found.sample.ink, limit, scripts=scripts, direction=direction)
            if isinstance(found, Found)
            else recognizer.recognize_picture_line(
                found.content, limit, scripts=scripts, direction=direction
            )
        )
        return [Result(each.text, each.score, each.rejected, each.direction) for each in best]


def chosen_reader(options: Namespace, limit: int) -> Reader:
    """The engine is loaded here, so that a bad option or data file is reported before any work."""
    if options.direction and not options.line:
        options.parser.error("--direction needs --line")
    engine, engine_options = options.engine, tuple(options.option)
    try:
        _recognizer(engine, engine_options)
    except ValueError as error:
        options.parser.error(str(error))
    if options.line and engine != ENGINES[0]:
        report(f"note: the {engine} engine reads all the ink of a sample as one character")
    return Reader(engine, engine_options, limit, options.scripts, options.line, options.direction)


@cache
def _recognizer(engine: str, options: _EngineOptions) -> Recognizer:
    return Recognizer(engine, **dict(options))
