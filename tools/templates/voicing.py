"""Voiced kana, from every form of their base."""

import unicodedata
from collections.abc import Iterator, Mapping

import numpy as np

from kanjipad_core._characters import VOICING_STROKES
from tools.templates.shape import Shape, bounds, composed

_BODY_CORNER, _BODY_SIDE = np.array([0.08, 0.16]), 0.72
_MARK_SIDE = 0.19


def voiced_forms(
    char: str, shape: Shape, standard: Mapping[str, Shape]
) -> Iterator[tuple[str, Shape]]:
    """が or ぱ from a shape of か or は. People put the mark at the upper right, clear of it."""
    for mark, mark_strokes in VOICING_STROKES.items():
        voiced = unicodedata.normalize("NFC", char + mark)
        if voiced in standard:
            _, size = bounds(shape.strokes)
            size *= _BODY_SIDE / size.max()
            corner = _BODY_CORNER + (_BODY_SIDE - size) / 2
            body = Shape.plain(shape.stretched(corner, size).strokes)
            place = np.array([corner[0] + size[0], corner[1] - _MARK_SIDE / 2])
            marks = Shape.plain(standard[voiced].strokes[-mark_strokes:])
            yield voiced, composed("", [body, marks.stretched(place, np.full(2, _MARK_SIDE))])
