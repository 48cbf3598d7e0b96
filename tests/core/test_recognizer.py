"""What every engine promises."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanjipad_core import ENGINES, MAX_POINTS, MAX_STROKES, Ink, InkError, Recognizer
from tests.core.inks import chars, figures, written

BAD_INK = {
    "nan": [[(0, 0), (float("nan"), 1)]],
    "infinity": [np.array([(0, 0), (1, np.inf)])],
    "huge integer": [[(10**400, 0)]],
    "three numbers": [[(0, 0, 0)]],
    "one number": [[(0,)]],
    "three columns": [np.zeros((4, 3))],
    "three dimensions": [np.zeros((4, 2, 2))],
    "a stroke alone": [(0, 0), (1, 1)],
    "an empty stroke": [[(0, 0)], []],
    "text": "漢",
    "text as a point": [["12"]],
    "text as numbers": [[("1", "2")]],
    "truth values": [[(True, False)]],
    "complex numbers": [np.zeros((2, 2), complex)],
    "none": None,
    "none as a number": [[(None, 0)]],
    "a mapping": [[{0: 1, 1: 2}]],
    "a generator": ([(0, 0)] for _ in range(1)),
    "too many strokes": [[(0, 0)]] * (MAX_STROKES + 1),
    "too many points": [[(0, 0)] * (MAX_POINTS // 2 + 1)] * 2,
    "an endless stroke": [range(10**18)],
}
PLAIN_INK = {
    "a tap": [[(5, 5)]],
    "no length": [[(5, 5)] * 9, [(5, 5)]],
    "level": [[(0, 5), (9, 5)]],
    "upright": [[(5, 0), (5, 9)]],
    "vast": [[(-1.7e308, 0), (1.7e308, 1e308)]],
    "minute": [[(0, 0), (5e-324, 5e-324)], [(1e-320, 0)]],
    "the most strokes": np.random.default_rng(0).random((MAX_STROKES, 40, 2)),
    "the most points": np.random.default_rng(0).random((1, MAX_POINTS, 2)),
    "the most of both": np.random.default_rng(0).random(
        (MAX_STROKES, MAX_POINTS // MAX_STROKES, 2)
    ),
}


def assert_well_formed(candidates, count):
    scores = [candidate.score for candidate in candidates]
    assert len(set(chars(candidates))) == len(candidates) == count
    assert np.isfinite(scores).all()
    assert scores == sorted(scores, reverse=True)


@pytest.mark.parametrize("char", "漢字あアg7〒𠮟鬱")
def test_a_template_is_read(any_engine, char):
    candidates = any_engine.recognize(written(char))
    assert candidates[0].char == char
    assert_well_formed(candidates, 10)


def test_the_default_engine_is_combined(recognizers):
    assert Recognizer().recognize(written("水")) == recognizers["combined"].recognize(written("水"))


def test_no_strokes_give_no_candidates(any_engine):
    assert any_engine.recognize([]) == any_engine.complete([]) == []


@pytest.mark.parametrize("limit", [0, 1, 3, 45])
def test_a_limit_only_cuts_the_list(any_engine, limit):
    longest = any_engine.recognize(written("林"), 10**12)
    assert any_engine.recognize(written("林"), limit=limit) == longest[:limit]
    assert len(longest) >= 45


@pytest.mark.parametrize("name", BAD_INK)
def test_bad_ink_is_refused(any_engine, name):
    for take in (any_engine.recognize, any_engine.complete, Ink):
        with pytest.raises(InkError):
            take(BAD_INK[name])


def test_a_stroke_that_shrinks_while_it_is_read_is_refused():
    stroke = []

    class Point(list):
        def __len__(self):
            stroke.clear()
            return 2

    stroke += [Point([0, 0]) for _ in range(1000)]
    with pytest.raises(InkError, match="point 2"):
        Ink([stroke])


def test_an_error_says_where_the_ink_is_bad(recognizer):
    with pytest.raises(ValueError, match="stroke 2, point 3 is not finite"):
        recognizer.recognize([[(0, 0)], [(0, 0), (1, 1), (2, np.nan)]])


@pytest.mark.parametrize("name", PLAIN_INK)
def test_degenerate_and_extreme_ink_is_valid(any_engine, name):
    assert_well_formed(any_engine.recognize(PLAIN_INK[name]), 10)
    completions = any_engine.complete(PLAIN_INK[name])
    assert_well_formed(completions, 0 if len(PLAIN_INK[name]) == MAX_STROKES else 10)


def test_flat_ink_is_one(any_engine):
    assert any_engine.recognize(PLAIN_INK["level"])[0].char in "一ー"


def test_lists_tuples_and_arrays_are_the_same_ink(any_engine):
    square = np.array([[(0, 0), (0, 9)], [(0, 0), (9, 0)], [(9, 0), (9, 9)], [(0, 9), (9, 9)]])
    forms = [square.tolist(), square.astype(np.uint8), Ink(square), np.asfortranarray(square * 1.0)]
    assert all(any_engine.recognize(form) == any_engine.recognize(square) for form in forms)


finite = st.floats(allow_nan=False, allow_infinity=False)
wild_ink = st.lists(st.lists(st.tuples(finite, finite), min_size=1), min_size=1, max_size=12)


@pytest.mark.parametrize("engine", ENGINES)
@given(strokes=wild_ink | figures(most=12, high=3))
def test_no_ink_crashes(recognizers, engine, strokes):
    assert_well_formed(recognizers[engine].recognize(strokes), 10)
    assert_well_formed(recognizers[engine].complete(strokes), 10)


@pytest.mark.parametrize("engine", ENGINES)
@given(
    char=st.sampled_from("漢愛水火右左あぬツg"),
    scale=st.floats(1e-3, 1e6),
    shift=st.tuples(st.floats(-1e5, 1e5), st.floats(-1e5, 1e5)),
)
def test_moving_and_scaling_keep_the_answer(recognizers, engine, char, scale, shift):
    moved = [np.array(stroke) * scale + shift for stroke in written(char)]
    read = recognizers[engine].recognize
    assert chars(read(moved, 5)) == chars(read(written(char), 5))


def test_threads_share_one_recognizer(any_engine):
    inks = [written(char) for char in "山川草木花鳥風月"] * 4
    with ThreadPoolExecutor(4) as pool:
        for method in (any_engine.recognize, any_engine.complete):
            assert list(pool.map(method, inks)) == list(map(method, inks))


def test_bad_arguments_are_named(recognizer):
    with pytest.raises(ValueError, match="combined, correspondence"):
        Recognizer("magic")
    with pytest.raises(ValueError, match="combined engine has no option 'linker'"):
        Recognizer(linker="cube")
    with pytest.raises(ValueError, match="candidates must be a whole number from 1"):
        Recognizer("primitives", candidates=0)
    with pytest.raises(ValueError, match="limit"):
        recognizer.recognize(written("水"), -1)


def test_the_core_loads_neither_qt_nor_torch_nor_another_engine():
    program = "import sys, kanjipad_core; kanjipad_core.Recognizer(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "kanjipad_core.engines._combined" in loaded
    others = {f"kanjipad_core.engines._{engine}" for engine in ENGINES[1:]}
    assert not {"PySide6", "torch", "scipy", *others}.intersection(loaded)
