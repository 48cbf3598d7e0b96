"""A shaky hand."""

import numpy as np
import pytest

from kanjipad_core import model_ink
from kanjipad_core._kernels import geometry


def shaky(ink, depth, period, random):
    """With a wave along each stroke. Both measures are shares of the writing square."""
    strokes = []
    for stroke in ink:
        line = np.ascontiguousarray(stroke, np.float32)
        length = geometry.length_of(line)
        points = geometry.resample(line, max(int(length / 0.012), 2))
        phases = 2 * np.pi * np.linspace(0, length / period, len(points))[:, None]
        strokes.append(points + depth * np.sin(phases + random.uniform(0, 2 * np.pi, 2)))
    return strokes


@pytest.mark.parametrize("period", [0.08, 0.13, 0.2])
@pytest.mark.parametrize("depth", [0.01, 0.025])
def test_a_tremor_changes_no_reading(recognizer, depth, period):
    random, text = np.random.default_rng(0), "山田中水川小三下愛議あすねを"
    inks = [shaky(model_ink(char), depth, period, random) for char in text]
    assert "".join(recognizer.recognize(ink, 1)[0].char for ink in inks) == text
