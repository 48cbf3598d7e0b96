"""The stroke templates: every shape of every character that can be a candidate."""

from enum import IntEnum
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._ink import Ink
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._kernels.strokes import TemplateTable
from kanjipad_core._text import ordinary_form

FILE_NAME = "strokes.bin"
FORMAT_VERSION = 2
GRID = 255  # Stored coordinates run from 0 to GRID across the writing square.


class Source(IntEnum):
    STANDARD = 0
    VARIANT = 1  # Another order or form that KanjiVG lists.
    EXTRA = 2  # One of our own shapes.
    RULE = 3  # Another shape with another form of a component, or with a voicing mark.
    ASSEMBLED = 4  # Put together from KanjiVG's parts, for a kanji that it lacks.
    TYPEFACE = 5  # Another shape with the proportions of a handwriting typeface.


class Templates:
    """Characters own templates, templates own strokes and strokes own points, each as a run.

    A character's first template is its standard one.
    """

    def __init__(self, arrays: _data_file.Arrays) -> None:
        self.characters: str = arrays["characters"].tobytes().decode("utf-32-le")
        self.rarity: NDArray[np.float32] = arrays["rarity"]
        self.template_starts: NDArray[np.int32] = arrays["template_starts"]
        self.sources: NDArray[np.uint8] = arrays["sources"]
        self.stroke_starts: NDArray[np.int32] = arrays["stroke_starts"]
        # How many nested components each stroke shares with the one before it.
        self.shared_depths: NDArray[np.uint8] = arrays["shared_depths"]
        self.point_starts: NDArray[np.int32] = arrays["point_starts"]
        self.points: NDArray[np.uint8] = arrays["points"]
        self.arrays = arrays
        self.table = TemplateTable(arrays, GRID)

    @cached_property
    def index(self) -> dict[str, int]:
        return {char: index for index, char in enumerate(self.characters)}

    @cached_property
    def owners(self) -> NDArray[np.int32]:
        """The character index of each template."""
        indices = np.arange(len(self.characters), dtype=np.int32)
        return np.repeat(indices, np.diff(self.template_starts))

    @cached_property
    def stroke_counts(self) -> NDArray[np.int32]:
        return np.diff(self.stroke_starts)

    @cached_property
    def standard_stroke_counts(self) -> NDArray[np.int32]:
        return self.stroke_counts[self.template_starts[:-1]]

    def of(self, char: str) -> range:
        """The templates of `char`; none if it is unknown."""
        index = self.index.get(ordinary_form(char))
        return range(0) if index is None else range(*self.template_starts[index : index + 2])

    def standard(self, char: str) -> int | None:
        """A duplicate code point has its own, among the templates of the ordinary one."""
        own = (at for code, at in self.arrays["duplicates"].tolist() if chr(code) == char)
        return next(own, next(iter(self.of(char)), None))

    def packed(self, template: int) -> Packed:
        first, last = self.stroke_starts[template : template + 2]
        starts = self.point_starts[first : last + 1]
        points = self.points[starts[0] : starts[-1]] / np.float32(GRID)
        return Packed(points.astype(np.float32, copy=False), starts - starts[0])

    def ink(self, template: int) -> Ink:
        return Ink(self.packed(template).strokes())


@cache
def load_templates() -> Templates:
    return Templates(_data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION))


def model_ink(char: str) -> Ink | None:
    """`char` in its standard stroke order, in the unit square. None if it has no template."""
    templates = load_templates()
    template = templates.standard(char)
    return None if template is None else templates.ink(template)
