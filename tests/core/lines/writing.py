"""Lines for tests, set from the templates."""

from dataclasses import replace

import numpy as np

from kanjipad_core import model_ink
from kanjipad_core._characters import full_size
from tools.train.lines.composing import Hand, compose

NEAT = Hand(
    narrowness=0.95, dash=0.8, size_spread=0.05, width_spread=0.05, wobble=0.02, gap_spread=0.04
)


def glyphs(text, direction="across", **habits):
    """The strokes of each character, 100 units high."""
    models = [list(model_ink(full_size(char))) for char in text]
    placed = compose(text, models, replace(NEAT, **habits), direction, np.random.default_rng(0))
    return [[stroke * 100 for stroke in glyph] for glyph in placed]


def line(text, direction="across", **habits):
    return [stroke for glyph in glyphs(text, direction, **habits) for stroke in glyph]


def stroke_groups(text):
    """The indices of each character's strokes in `line(text)`."""
    ends = np.cumsum([0, *(len(model_ink(full_size(char))) for char in text)]).tolist()
    return [tuple(range(ends[place], ends[place + 1])) for place in range(len(text))]
