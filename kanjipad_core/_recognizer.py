"""The recogniser: ink in, ranked candidates out."""

import operator
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from importlib import import_module
from inspect import signature
from typing import Any, Protocol

from kanjipad_core._arguments import choice
from kanjipad_core._calibration import COMPARED, calibrated
from kanjipad_core._completion.beginnings import load_completer
from kanjipad_core._errors import InkError
from kanjipad_core._hints import Hints, checked_scripts, checked_text
from kanjipad_core._ink import Strokes, pack_character
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._pictures import Picture
from kanjipad_core._results import Candidate, Reading, Suggestion
from kanjipad_core._text import is_one_character, ordinary_form, split_characters
from kanjipad_core.engines._engine import Engine, Learner, Ranking

# Each engine's module is imported only when it is chosen.
_ENGINE_CLASSES = {
    "combined": "CombinedEngine",
    "correspondence": "CorrespondenceEngine",
    "primitives": "PrimitivesEngine",
    "hmm": "HmmEngine",
    "image": "ImageEngine",
}
ENGINES = tuple(_ENGINE_CLASSES)


class Recognizer:
    """Reads handwritten characters and lines. Several threads may share one.

    `engine` is one of ENGINES, and `options` are that engine's. Raises DataError if a data file of
    the package is missing or damaged.
    """

    def __init__(self, engine: str = ENGINES[0], **options: object) -> None:
        module = import_module(f"kanjipad_core.engines._{choice('engine', engine, ENGINES)}")
        create: Callable[..., Engine] = getattr(module, _ENGINE_CLASSES[engine])
        known = signature(create).parameters
        if unknown := sorted(set(options).difference(known)):
            its = f"its options are {', '.join(known)}" if known else "it has none"
            raise ValueError(f"the {engine} engine has no option {unknown[0]!r}: {its}")
        self._name = engine
        self._engine = create(**options)
        self._taught: dict[int, str] = {}  # by the lessons' keys
        # What the engine made of the pieces of recent lines. A change of lessons replaces it.
        self._pieces: dict[Any, Any] = {}

    @property
    def characters(self) -> tuple[str, ...]:
        """Every character that can be a candidate without being taught."""
        return tuple(self._engine.characters)

    def recognize(
        self,
        strokes: Strokes,
        limit: int = 10,
        *,
        area: Sequence[float] | None = None,
        preceding: str = "",
        scripts: Collection[str] | None = None,
    ) -> list[Candidate]:
        """Up to `limit` candidates, best first. Raises InkError for bad ink.

        `strokes` is a sequence of strokes, each of (x, y) points, y down, at any scale and origin.
        `area` is the writing area as (left, top, width, height) in the same units, `preceding` the
        text before the character, and `scripts` the members of SCRIPTS to choose from.
        """
        ink, bounds = pack_character(strokes)
        hints = Hints.of_ink(ink.stroke_count, bounds, area, preceding, scripts)
        if not (_checked_limit(limit) and ink.stroke_count and hints.scripts):
            return []
        wanted = max(limit, COMPARED)
        ranking = hints.everyday_first(self._engine.rank(ink, hints, wanted), self._taught.values())
        least = self._engine.rejects_below
        return [
            Candidate(char, score, score < least, probability)
            for char, score, probability in calibrated(
                self._name, hints.settle(ranking, wanted), limit
            )
        ]

    def recognize_line(
        self,
        strokes: Strokes,
        limit: int = 10,
        *,
        area: Sequence[float] | None = None,
        preceding: str = "",
        scripts: Collection[str] | None = None,
        direction: str | None = None,
        fixed: Iterable[tuple[Iterable[int], str | None]] = (),
        recut: Iterable[int] | None = None,
    ) -> list[Reading]:
        """Like `recognize`, for one character or many. Only the `combined` engine reads many.

        `direction` is "across" or "down", and found from the ink unless given. `fixed` are pairs
        of stroke indices and a character or None: those strokes are exactly one character, and
        that one if it is given. `recut` are the strokes of a segment: each reading then cuts them
        in another way. Calls are quick while most strokes keep their coordinates.
        """
        from kanjipad_core._lines.ink import recutting
        from kanjipad_core._lines.ink.corrections import checked_group
        from kanjipad_core._lines.ink.reader import LineReader
        from kanjipad_core._lines.ink.request import Request

        request = Request.checked(strokes, scripts, fixed, preceding, area, direction)
        count = len(request.writing.strokes)
        own = None if recut is None else checked_group("recut", recut, count)
        if not (_checked_limit(limit) and count and request.scripts):
            return []
        alone = partial(self.recognize, area=area, preceding=preceding, scripts=request.scripts)
        reader = LineReader(self._engine, self._pieces, alone)
        return recutting.recut(reader, request, own, limit) if own else reader.read(request, limit)

    def recognize_picture(
        self,
        picture: Picture,
        limit: int = 10,
        *,
        preceding: str = "",
        scripts: Collection[str] | None = None,
    ) -> list[Candidate]:
        """Like `recognize`, for a picture of one character. The `image` engine always reads it.

        `picture` is a PNG, JPEG or WebP file (a path, a binary file or bytes), a Pillow image, or
        an array of uint8 rows. Raises PictureError if it is blank, broken or too large, and OSError
        if the file cannot be read at all.
        """
        from kanjipad_core._pictures.decoding import decoded
        from kanjipad_core.engines._image import ImageEngine

        hints, seen = Hints(checked_scripts(scripts), preceding), decoded(picture)
        if not (_checked_limit(limit) and hints.scripts):
            return []
        engine = self._engine if isinstance(self._engine, ImageEngine) else ImageEngine()
        sighting = engine.sight(seen, hints)
        ranking = hints.settle(sighting.ranking, max(limit, COMPARED))
        return [
            Candidate(char, score, sighting.looks_like_several, probability)
            for char, score, probability in calibrated("image", ranking, limit)
        ]

    def recognize_picture_line(
        self,
        picture: Picture,
        limit: int = 10,
        *,
        preceding: str = "",
        scripts: Collection[str] | None = None,
        direction: str | None = None,
    ) -> list[Reading]:
        """Up to `limit` readings of a picture of a row, a column or a block of a few, best first.

        A picture of one character gives the candidates of `recognize_picture`. `direction` is
        "across" or "down", and is otherwise found. Also raises PictureError if the picture is a
        whole page, or is not text.
        """
        from kanjipad_core._lines.lattice import DIRECTIONS
        from kanjipad_core._picture_lines.reader import read_line
        from kanjipad_core._pictures.decoding import decoded
        from kanjipad_core.engines._image import ImageEngine

        if direction is not None:
            choice("direction", direction, DIRECTIONS)
        hints, seen = Hints(checked_scripts(scripts), preceding), decoded(picture)
        if not (_checked_limit(limit) and hints.scripts):
            return []
        engine = self._engine if isinstance(self._engine, ImageEngine) else ImageEngine()
        return read_line(seen, engine, hints, direction, limit)

    def complete(
        self, strokes: Strokes, limit: int = 10, *, scripts: Collection[str] | None = None
    ) -> list[Candidate]:
        """Up to `limit` characters that begin with `strokes` and have more, best first."""
        return _found("complete", load_completer, strokes, limit, scripts)

    def containing(
        self, strokes: Strokes, limit: int = 10, *, scripts: Collection[str] | None = None
    ) -> list[Candidate]:
        """Up to `limit` kanji that have `strokes` as a part, anywhere, common ones first."""
        from kanjipad_core._completion.parts import load_part_finder

        return _found("containing", load_part_finder, strokes, limit, scripts)

    def suggest(self, text: str, limit: int = 10) -> list[Suggestion]:
        """Up to `limit` things that may follow `text`, best first. No two begin alike."""
        from kanjipad_core._language.model import load_language_model
        from kanjipad_core._language.words.suggestions import suggestions

        return suggestions(load_language_model(), checked_text(text), _checked_limit(limit))

    def teach(self, char: str, strokes: Strokes) -> int:
        """From now on, read ink like this as `char`, which may be any visible character.

        Returns a key for `forget`. The lesson lasts as long as this recogniser.
        """
        if not is_one_character(char):
            raise ValueError(f"only a single character that shows can be taught, not {char!r}")
        ink, _ = pack_character(strokes)
        if not ink.stroke_count:
            raise InkError("ink with no strokes cannot be taught")
        char = ordinary_form(split_characters(char)[0])
        key = self._learner().teach(char, ink)
        self._taught[key] = char
        self._pieces = {}
        return key

    def forget(self, key: int) -> None:
        """Undo the `teach` that returned `key`. Raises KeyError if there is no such lesson."""
        self._learner().forget(key)
        del self._taught[key]
        self._pieces = {}

    def _learner(self) -> Learner:
        if not isinstance(self._engine, Learner):
            raise ValueError(f"the {self._name} engine cannot be taught")
        return self._engine


class _Finder(Protocol):
    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking: ...


def _found(
    name: str,
    load: Callable[[], _Finder],
    strokes: Strokes,
    limit: int,
    scripts: Collection[str] | None,
) -> list[Candidate]:
    ink, _ = pack_character(strokes)
    hints = Hints(checked_scripts(scripts))
    if not (_checked_limit(limit) and ink.stroke_count):
        return []
    ranking = load().rank(ink, hints, max(limit, COMPARED))
    return [
        Candidate(char, score, False, probability, name == "complete")
        for char, score, probability in calibrated(name, ranking, limit)
    ]


def _checked_limit(limit: int) -> int:
    if operator.index(limit) < 0:
        raise ValueError(f"limit must not be negative, but is {limit}")
    return limit
