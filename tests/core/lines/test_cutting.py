"""The kernels that cut a line, against plain statements of what they compute."""

from itertools import combinations

import numpy as np
import pytest

from kanjipad_core._ink import pack
from kanjipad_core._lines.ink.cutting import bands
from kanjipad_core._lines.ink.cutting.arrangements import as_line
from kanjipad_core._lines.ink.cutting.frame import Frame
from kanjipad_core._lines.ink.cutting.pieces import shortfalls
from tests.core.lines.writing import line, stroke_groups


def posts(*xs):
    """Upright strokes, one high."""
    return pack([[(x, 0), (x, 1)] for x in xs])[0]


@pytest.mark.parametrize("slope", [0, 0.2, -0.3])
def test_the_size_is_the_characters_height_whatever_the_slope(slope):
    ink, bounds = pack(line("国語問題" * 3, slope=slope, size_spread=0))
    size = Frame(*ink).size * (bounds.right - bounds.left)
    assert size == pytest.approx(105, rel=0.2)


def test_only_a_stroke_that_is_far_behind_is_moved():
    assert Frame(*posts(0, 1, 2, 1.9, 3, 0.5)).reading_order().tolist() == [0, 5, 1, 2, 3, 4]


@pytest.mark.parametrize("seed", range(5))
def test_pieces_are_the_short_runs_with_their_gaps_and_widths(seed):
    xs = np.random.default_rng(seed).uniform(0.1, 1.2, 20).cumsum()
    cutting = as_line(posts(*xs), "across").cut()
    runs = [(a, b) for b in range(1, 21) for a in range(b - 1, -1, -1) if xs[b - 1] - xs[a] <= 2.2]
    assert cutting.spans.tolist() == [*map(list, runs)]
    gaps = [0, *np.diff(xs), 0]
    expected = [(gaps[a], gaps[b], xs[b - 1] - xs[a]) for a, b in runs]
    np.testing.assert_allclose(cutting.measures[:, [0, 11, 22]], expected, atol=1e-4)


def test_every_character_of_a_touching_line_is_a_piece():
    text = "湖の畔で鳥が鳴いた。"
    cutting = as_line(pack(line(text, gap=-0.08, slant=0.2))[0], "across").cut()
    groups = {tuple(sorted(cutting.order[start:end])) for start, end in cutting.spans}
    assert groups.issuperset(stroke_groups(text))


@pytest.mark.parametrize("seed", range(5))
def test_shortfalls_are_those_of_trying_every_path(seed):
    spans = [(start, end) for end in range(1, 7) for start in range(max(end - 3, 0), end)]
    scores = np.random.default_rng(seed).normal(size=len(spans)).astype(np.float32)

    def paths(cut):
        if cut == 6:
            return [[]]
        return [
            [i, *rest]
            for i, (start, end) in enumerate(spans)
            if start == cut
            for rest in paths(end)
        ]

    through = np.array(
        [max(scores[path].sum() for path in paths(0) if i in path) for i in range(len(spans))]
    )
    found, best_path = shortfalls(np.array(spans, np.int32), scores)
    np.testing.assert_allclose(found, through.max() - through, atol=1e-5)
    assert best_path[::-1] == max(paths(0), key=lambda path: scores[path].sum())


@pytest.mark.parametrize("seed", range(5))
def test_row_middles_are_the_best_of_every_choice(seed):
    random = np.random.default_rng(seed)
    tops = random.uniform(0, 2.6, 12).astype(np.float32)
    bottoms = tops + random.uniform(0, 0.6, 12).astype(np.float32)
    centres = (tops + bottoms) / 2

    def cost(middles):
        away = np.abs(centres[:, None] - middles).min(axis=1)
        beyond = np.maximum(away + bottoms - centres - 0.5, 0)
        return (beyond**2 + 0.02 * away**2).sum() + 0.15 * len(middles)

    places = np.arange(0.5, 8 * bottoms.max() + 0.5) / 8
    choices = (np.array(each) for count in range(1, 5) for each in combinations(places, count))
    least = min(cost(each) for each in choices if (np.diff(each) >= 7 / 8).all())
    assert cost(bands.row_middles(tops, bottoms)) == pytest.approx(least, abs=0.02)
