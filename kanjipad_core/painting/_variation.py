"""Paintings that differ each time, for sets of training pictures."""

from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np

from kanjipad_core._ink import Floats, Ink, Strokes, pack
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates, model_ink
from kanjipad_core._text import ordinary_form
from kanjipad_core.painting import Painting

_DISTORTION = ((0.07, 0.08), (0.05, 0.07))  # the spread of each entry of the matrix
_WEIGHTS = (0.7, 1.25)
_MARGIN = 0.07


def slanted(
    strokes: Strokes, modes: Iterable[str], random: np.random.Generator
) -> Iterator[Painting]:
    ink = strokes if isinstance(strokes, Ink) else Ink(strokes)
    lines = pack(ink)[0].strokes()
    for mode in modes:
        matrix = np.eye(2) + random.normal(0, _DISTORTION)
        changed = Ink([line @ matrix.T for line in lines], times=ink.times, pressures=ink.pressures)
        yield Painting(changed, mode, weight=random.uniform(*_WEIGHTS))


def rewritten(char: str, modes: Iterable[str], random: np.random.Generator) -> Iterator[Painting]:
    if (model := model_ink(char)) is None:
        raise ValueError(f"there are no strokes for {char!r}")
    indices = load_templates().index
    index = indices[char if char in indices else ordinary_form(char)]
    for mode in modes:
        (hand,) = _writer().write([index], random, tidy=True)
        yield _in_place_of(model, hand, mode, random)


@cache
def _writer() -> SyntheticWriter:
    return SyntheticWriter(load_templates())


def _in_place_of(model: Ink, hand: Packed, mode: str, random: np.random.Generator) -> Painting:
    """`hand` at the size and place that `model` has in the unit square, which tell っ from つ."""
    (centre, extent), (place, room) = _box(hand.points.astype(float)), _box(np.vstack(list(model)))
    side = float(extent.max() / min(room.max(), 1 - 2 * _MARGIN))
    half = extent / side / 2 + _MARGIN
    area = (*(centre - place.clip(half, 1 - half) * side), side, side)
    return Painting(hand.strokes(), mode, area=area, weight=random.uniform(*_WEIGHTS))


def _box(points: Floats) -> tuple[Floats, Floats]:
    """The centre, and the width and height, which are never quite zero."""
    low, high = points.min(axis=0), points.max(axis=0)
    return (low + high) / 2, np.maximum(high - low, 1e-3)
