"""Ink for tests, and Hypothesis strategies for more."""

import numpy as np
from hypothesis import strategies as st

from kanjipad_core import model_ink
from kanjipad_core._kernels.packed import Packed


def written(char):
    """The character's standard template as plain lists, 100 units across."""
    return [(stroke * 100).tolist() for stroke in model_ink(char)]


def chars(candidates):
    return "".join(candidate.char for candidate in candidates)


def packed(strokes):
    """Packed as they are, without the fit to the unit square."""
    starts = np.cumsum([0, *map(len, strokes)], dtype=np.int32)
    return Packed(np.concatenate(strokes).astype(np.float32), starts)


def lines(least=1, most=12, low=0, high=64, unit=1):
    """Polylines on a grid, so that repeated points and ties are common."""
    point = st.tuples(st.integers(low, high), st.integers(low, high))
    points = st.lists(point, min_size=least, max_size=most)
    return points.map(lambda line: np.array(line, np.float32) * np.float32(unit))


def figures(least=1, most=6, **line_options):
    return st.lists(lines(**line_options), min_size=least, max_size=most)


def generators():
    return st.integers(0, 2**32).map(np.random.default_rng)
