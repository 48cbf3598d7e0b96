"""KanjiVG's SVG: each <path> is the centre line of one stroke, in writing order."""

import re

from kanjipad_core._ink import Ink, Sample
from kanjipad_core.formats import _xml
from kanjipad_core.formats._errors import NotInk, Problem
from kanjipad_core.formats._limits import check_ink_size
from kanjipad_core.formats._svg_path import flatten_path
from kanjipad_core.formats._values import parse_code_point

# KanjiVG's longest path has under a thousand.
MAX_PATH_CHARACTERS = 100_000

_STROKES_ID = re.compile("(?:kvg:)?StrokePaths_([0-9a-fA-F]{4,6})")


class Reader(_xml.Reader):
    def __init__(self) -> None:
        super().__init__()
        self._label: str | None = None
        self._is_kanjivg = False
        self._strokes: list[list[tuple[float, float]]] = []
        # For each open element, whether it or one around it has a transform.
        self._transformed = [False]

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._transformed.append(self._transformed[-1] or "transform" in attributes)
        identifier = attributes.get("id", "")
        if code := _STROKES_ID.match(identifier):
            if self._strokes:
                raise Problem("the drawing holds more than one character")
            self._label = parse_code_point(code[1])
        elif not self._strokes:
            self._label = self._label or attributes.get("kvg:element") or None
        if code or any(key.startswith("kvg:") for key in (identifier, *attributes)):
            self._is_kanjivg = True
        if name == "path":
            self._add_path(attributes.get("d", ""))

    def end(self, name: str, content: str) -> None:
        self._transformed.pop()
        if len(self._transformed) == 1:
            self._require_kanjivg()
            self.finished.append(Sample(Ink(self._strokes), self._label))

    def _add_path(self, data: str) -> None:
        self._require_kanjivg()
        if self._transformed[-1]:
            raise Problem("a stroke has a transform, which KanjiVG does not use")
        if len(data) > MAX_PATH_CHARACTERS:
            raise Problem(f"a path is longer than the limit of {MAX_PATH_CHARACTERS:,} characters")
        try:
            lines = flatten_path(data)
        except ValueError as error:
            raise Problem(str(error)) from None
        if not lines:
            raise Problem("a <path> has no data")
        # One path is one stroke, even where it moves the pen on the way.
        self._strokes.append([point for line in lines for point in line])
        check_ink_size(len(self._strokes), sum(map(len, self._strokes)))

    def _require_kanjivg(self) -> None:
        if not self._is_kanjivg:
            raise NotInk("this SVG is not from KanjiVG, so its paths are not known to be strokes")
