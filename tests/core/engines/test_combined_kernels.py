"""The kernels of the combined engine against their naive twins."""

import itertools
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kanjipad_core._completion import sketches
from kanjipad_core._ink import pack
from kanjipad_core._kernels import layers, normalise, planes
from kanjipad_core._matching import assignment, stroke_distance
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._templates import load_templates
from tests.core import naive
from tests.core.inks import figures, generators, lines, packed, written
from tools.benchmark.accuracy import linked_gain, optimal_gain

IN_FRAME = {"low": -45, "high": 45, "unit": 1 / 64}


@given(figures(most=3, **IN_FRAME))
def test_direction_planes(strokes):
    expected = naive.direction_planes(strokes, 16, 8, 14)
    assert_allclose(planes.direction_planes(packed(strokes)), expected, atol=1e-3)


@given(figures(most=3, **IN_FRAME))
def test_sketch(strokes):
    expected = naive.direction_planes(strokes, 6, 4, 5.5).ravel()
    assert_allclose(
        sketches.sketch(packed(strokes)), expected / np.linalg.norm(expected), atol=1e-4
    )


def test_beginnings_are_sketches_of_the_longer_templates():
    templates = load_templates()
    found, rows = sketches.beginnings(templates.table, 24)
    assert set(templates.owners[found]) == set(templates.owners[templates.stroke_counts > 24])
    for template, row in zip(found, rows, strict=True):
        start = normalise.prepared(pack(templates.ink(template)[:24])[0])
        assert sketches.sketch(start) @ row * sketches.STEP == pytest.approx(1, abs=0.01)


@given(generators(), st.integers(0, 20), st.integers(1, 300))
def test_dense(random, outputs, width):
    rows = random.integers(-127, 128, (outputs, width), np.int8)
    inputs, scales = random.standard_normal(width, np.float32), random.random(outputs, np.float32)
    rounding = np.abs(rows.astype(int)).sum(axis=1) * np.abs(inputs).max() / 8000
    errors = np.abs(layers.dense(inputs, rows, scales) - rows.astype(float) @ inputs * scales)
    assert (errors <= rounding).all()


def test_the_widest_dense_layer_does_not_overflow():
    rows, ones = np.full((1, 4096), 127, np.int8), np.ones(4096, np.float32)
    assert layers.dense(ones, rows, ones[:1]) == pytest.approx([127 * 4096])


@given(generators(), st.integers(0, 200), st.integers(0, 9))
def test_highest(random, count, wanted):
    values = random.choice([-np.inf, np.nan, *range(-1, count // 4)], count).tolist()
    finite = [index for index, value in enumerate(values) if np.isfinite(value)]
    expected = sorted(finite, key=lambda index: -values[index])[:wanted]
    assert layers.highest(np.array(values, np.float32), wanted).tolist() == expected


@given(generators(), lines(most=1, **IN_FRAME))
def test_stroke_distance(random, tap):
    a, b = (random.random((random.integers(2, 6), 2), np.float32) - 0.5 for _ in range(2))
    for other in (b, tap, a):
        expected = [
            naive.stroke_distance(line, other, *stroke_distance.WEIGHTS) for line in (a, a[::-1])
        ]
        assert_allclose(stroke_distance.distance(a, other), expected, atol=1e-3)


def test_the_baseline_instruction_set_passes_too():
    tests = [f"{__file__}::test_{name}" for name in ("dense", "stroke_distance", "warp")]
    tests.append(str(Path(__file__).with_name("test_network.py")))
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:pytest-qt", *tests]
    run = subprocess.run(command, env={**os.environ, "KANJIPAD_NO_AVX2": "1"}, capture_output=True)
    assert run.returncode == 0, run.stdout.decode()


def is_disjoint(bit_sets):
    return all(a & b == 0 for a, b in itertools.combinations(bit_sets, 2))


@given(generators())
def test_assignment_lies_between_the_greedy_start_and_the_optimum(random):
    def option():
        gain, bits = random.uniform(0.1, 1), int(random.integers(1, 4))
        return gain, gain * random.random(), bits << int(random.integers(61, 67))

    problem = [[option() for _ in range(3)] for _ in range(4)]
    ways = itertools.product(*([*options, (0, 0, 0)] for options in problem))
    best = max(sum(o[0] for o in way) for way in ways if is_disjoint(o[2] for o in way))
    greedy, used, seated = 0, 0, set()
    offers = [(*option, stroke) for stroke, options in enumerate(problem) for option in options]
    for gain, _, bits, stroke in sorted(offers, key=lambda offer: -offer[1]):
        if stroke not in seated and not bits & used:
            greedy, used, seated = greedy + gain, used | bits, seated | {stroke}
    chosen = assignment.solve(problem, assignment.ROUNDS)
    assert is_disjoint(options[i][2] for options, i in zip(problem, chosen, strict=True) if i >= 0)
    assert linked_gain(problem, 0) == pytest.approx(greedy)
    assert optimal_gain(problem) == pytest.approx(best)
    assert greedy - 1e-6 <= linked_gain(problem, assignment.ROUNDS) <= best + 1e-6


@pytest.mark.parametrize(
    ("problem", "greedy", "improved"),
    [
        pytest.param([[(9, 1), (8, 2)], [(8, 1), (1, 2)]], [0, 1], [1, 0], id="swap"),
        pytest.param([[(9, 3), (7, 1)], [(6, 2)]], [0, -1], [1, 0], id="split"),
        pytest.param([[(8, 3), (1, 1)], [(9, 2), (7, 4)]], [1, 0], [0, 1], id="join"),
        pytest.param(
            [[(9, 1), (8, 2)], [(9, 2), (8, 4)], [(8, 1), (1, 4)]], [0, 0, 1], [1, 1, 0], id="ring"
        ),
    ],
)
def test_moves(problem, greedy, improved):
    problem = [[(gain, gain, bits) for gain, bits in options] for options in problem]
    assert assignment.solve(problem, 0) == greedy
    assert assignment.solve(problem, 1) == improved


def match(strokes, char):
    templates = load_templates()
    matcher = Matcher(templates.table, normalise.prepared(pack(strokes)[0]))
    return matcher.links(templates.of(char)[0], len(written(char)))


def test_warp():
    """A smooth distortion costs little once the template has followed it; a changed stroke does."""
    bent = [[(x + 0.25 * y, y + 6 * np.sin(x / 25)) for x, y in s] for s in written("重")]
    cost, links = match(bent, "重")
    assert [link[0] for link in links] == [(stroke,) for stroke in range(9)]
    assert cost < 0.3 < match([*bent[:-1], bent[-1][:1]], "重")[0]


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_ring_may_begin_anywhere(degrees):
    templates = load_templates()

    def cost(start):
        angles = np.radians(start + np.linspace(0, 360, 40))
        bowl = np.column_stack([48 + 22 * np.cos(angles), 32 - 23 * np.sin(angles)])
        prepared = normalise.prepared(pack([bowl, [(71, 9), (71, 94)]])[0])
        matcher = Matcher(templates.table, prepared)
        return min(matcher.links(template, 2)[0] for template in templates.of("q"))

    assert cost(degrees) < cost(0) + 0.1
