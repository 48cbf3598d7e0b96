"""Ink as a picture, after Velek, Liu, Jaeger and Nakagawa, "An Improved Approach to Generating
Realistic Kanji Character Images from On-Line Characters".

The modes load on first use, so that importing the core stays quick.
"""

import os
from collections.abc import Sequence
from pathlib import PurePath

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import checked_area, choice, whole_number
from kanjipad_core._ink import Strokes

__all__ = ["PAINTING_MODES", "Painting"]

PAINTING_MODES = ("constant", "proportional", "psi", "scc")
DEFAULT_MODE = "scc"
DEFAULT_SIZE = 512
MAX_SIZE = 8192
FILE_TYPES = ("png", "svg")


class Painting:
    """`strokes` painted black on white, in one of PAINTING_MODES. Raises InkError for bad ink.

    The picture shows `area`, which is (left, top, width, height) in the strokes' units. Without
    one it is a square with the ink in its middle. `weight` scales the width of the strokes.
    An Ink's pressures and times are used.
    """

    def __init__(
        self,
        strokes: Strokes,
        mode: str = DEFAULT_MODE,
        *,
        area: Sequence[float] | None = None,
        weight: float = 1.0,
    ) -> None:
        from kanjipad_core.painting import _modes, _placing

        mode = choice("mode", mode, PAINTING_MODES)
        if not 0.1 <= weight <= 10:
            raise ValueError(f"weight must be from 0.1 to 10, not {weight!r}")
        placed, self._extent = _placing.placed(
            strokes, None if area is None else checked_area(area)
        )
        self._tracks = _modes.tracks(placed, mode, weight * _modes.brush_radius(placed))

    def pixels(self, size: int = DEFAULT_SIZE) -> NDArray[np.uint8]:
        """Rows of greys, 0 for ink and 255 for paper. The longer side has `size` pixels."""
        from kanjipad_core.painting._output import cover

        return 255 - cover(self._tracks, *self._scale_and_shape(size))

    def encode(self, format: str, size: int = DEFAULT_SIZE) -> bytes:
        """The content of a "png" file, or of an "svg" file, which has no background."""
        from kanjipad_core.painting._output import png, svg

        if choice("format", format, FILE_TYPES) == "png":
            return png(self.pixels(size))
        return svg(self._tracks, *self._scale_and_shape(size)).encode()

    def save(self, path: str | os.PathLike[str], size: int = DEFAULT_SIZE) -> None:
        """Write a file whose name ends in .png or .svg, whole or not at all."""
        from kanjipad_core.formats._atomic import replacing

        data = self.encode(choice("ending", PurePath(path).suffix[1:].lower(), FILE_TYPES), size)
        with replacing(os.fspath(path)) as file:
            file.write(data)

    def _scale_and_shape(self, size: int) -> tuple[float, tuple[int, int]]:
        scale = whole_number("size", size, 1, MAX_SIZE) / max(self._extent)
        width, height = (max(round(side * scale), 1) for side in self._extent)
        return scale, (height, width)
