"""The same ink with another slant and pen, for sets of training pictures."""

import numpy as np

from kanjipad_core._ink import Ink, pack
from kanjipad_core.painting import Painting

_DISTORTION = ((0.07, 0.08), (0.05, 0.07))  # the spread of each entry of the matrix
_WEIGHTS = (0.7, 1.35)


def varied(ink: Ink, mode: str, random: np.random.Generator) -> Painting:
    matrix = np.eye(2) + random.normal(0, _DISTORTION)
    strokes = [stroke @ matrix.T for stroke in pack(ink)[0].strokes()]
    slanted = Ink(strokes, times=ink.times, pressures=ink.pressures)
    return Painting(slanted, mode, weight=random.uniform(*_WEIGHTS))
