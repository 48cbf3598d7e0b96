"""Ink as a picture, after Velek, Liu, Jaeger and Nakagawa, "An Improved Approach to Generating
Realistic Kanji Character Images from On-Line Characters".

The modes load on first use, so that importing the core stays quick.
"""

import math
import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import PurePath

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import checked_area, choice, whole_number
from kanjipad_core._ink import Strokes

__all__ = ["PAINTING_MODES", "Painting", "varied_paintings"]

PAINTING_MODES = ("constant", "proportional", "psi", "scc")
DEFAULT_MODE = "scc"
DEFAULT_SIZE = 512
MAX_SIZE = 8192
FILE_TYPES = ("png", "svg")


class Painting:
    """`strokes` painted black on white, in one of PAINTING_MODES. Raises InkError for bad ink.

    The picture shows `area`, which is (left, top, width, height) in the strokes' units. Without
    one it is a square with the ink in its middle. The strokes are `stroke_width` wide in the same
    units, or else as suits the ink, and `weight` scales that. An Ink's pressures and times count.
    """

    def __init__(
        self,
        strokes: Strokes,
        mode: str = DEFAULT_MODE,
        *,
        area: Sequence[float] | None = None,
        weight: float = 1.0,
        stroke_width: float | None = None,
    ) -> None:
        from kanjipad_core.painting import _modes, _placing

        self._mode = choice("mode", mode, PAINTING_MODES)
        if not 0.1 <= weight <= 10:
            raise ValueError(f"weight must be from 0.1 to 10, not {weight!r}")
        if stroke_width is not None and not 0 < stroke_width < math.inf:
            raise ValueError(f"stroke_width must be a positive number, not {stroke_width!r}")
        self._strokes, self._frame = _placing.placed(
            strokes, None if area is None else checked_area(area)
        )
        self._radius = weight * (
            _modes.brush_radius(self._strokes)
            if stroke_width is None
            else min(stroke_width / self._frame.side, 1) / _modes.PEN_WIDTH
        )

    @property
    def stroke_width(self) -> float:
        """The width of a pen's line, in the strokes' units. A brush leaves about as much ink."""
        from kanjipad_core.painting._modes import PEN_WIDTH

        return self._radius * PEN_WIDTH * self._frame.side

    def pixels(
        self, size: int = DEFAULT_SIZE, *, crop: Sequence[float] | None = None
    ) -> NDArray[np.uint8]:
        """Rows of greys, 0 for ink and 255 for paper. The longer side has `size` pixels.

        `crop` shows another rectangle than the picture's own area, with the same brush marks.
        """
        from kanjipad_core.painting._output import cover

        if crop is None:
            return 255 - cover(self._tracks, *_scale_and_shape(self._frame.extent, size))
        left, top, width, height = self._frame.locate(checked_area(crop))
        scale, shape = _scale_and_shape((width, height), size)
        return 255 - cover(self._tracks, scale, shape, (-left * scale, -top * scale))

    def encode(self, format: str, size: int = DEFAULT_SIZE) -> bytes:
        """The content of a "png" file, or of an "svg" file, which has no background."""
        from kanjipad_core.painting._output import png, svg

        if choice("format", format, FILE_TYPES) == "png":
            return png(self.pixels(size))
        return svg(self._tracks, *_scale_and_shape(self._frame.extent, size)).encode()

    def save(self, path: str | os.PathLike[str], size: int = DEFAULT_SIZE) -> None:
        """Write a file whose name ends in .png or .svg, whole or not at all."""
        from kanjipad_core.formats._atomic import replacing

        data = self.encode(choice("ending", PurePath(path).suffix[1:].lower(), FILE_TYPES), size)
        with replacing(os.fspath(path)) as file:
            file.write(data)

    @cached_property
    def _tracks(self) -> list[NDArray[np.float32]]:
        from kanjipad_core.painting._modes import tracks

        return tracks(self._strokes, self._mode, self._radius)


def varied_paintings(
    subject: Strokes | str, modes: Iterable[str], seed: "int | np.random.Generator | None" = None
) -> Iterator[Painting]:
    """A painting for each of `modes`, each with another slant, proportions and weight.

    `subject` is ink, or a character, which a synthetic writer then writes anew each time. Raises
    ValueError for a character that has no `model_ink`.
    """
    from kanjipad_core.painting import _variation

    random = np.random.default_rng(seed)
    if isinstance(subject, str):
        return _variation.rewritten(subject, modes, random)
    return _variation.slanted(subject, modes, random)


def _scale_and_shape(extent: tuple[float, float], size: int) -> tuple[float, tuple[int, int]]:
    scale = whole_number("size", size, 1, MAX_SIZE) / max(extent)
    width, height = (max(round(side * scale), 1) for side in extent)
    return scale, (height, width)
