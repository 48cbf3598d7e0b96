import pickle

import numpy as np
import pytest

from kanjipad_core import Ink, InkError, Sample

STROKES = [[(0, 0), (1, 2)], [(3, 4)]]


def test_ink_is_a_value():
    ink = Ink(STROKES, times=[[0, 5], [9]])
    assert len({ink, Ink(STROKES, times=[[0, 5], [9]])}) == 1
    assert ink != Ink(STROKES) != Ink([[(0, 0)], [(1, 2), (3, 4)]])
    assert Ink(STROKES, times=[[0, 1], [1]]) != Ink(STROKES, pressures=[[0, 1], [1]])
    assert pickle.loads(pickle.dumps(ink)) == ink
    assert ink[1] in ink
    assert [(9, 9)] not in ink
    assert Sample(STROKES).ink == Ink(STROKES)


def test_ink_cannot_be_changed():
    source = np.zeros((2, 2))
    ink = Ink([source], pressures=[[0.5, 1]])
    source += 1
    assert not ink[0].any()
    for array in (ink[0], ink.pressures[0], pickle.loads(pickle.dumps(ink))[0]):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 7


def test_a_slice_keeps_its_channels():
    ink = Ink(STROKES, times=[[0, 5], [9]], pressures=[[1, 1], [0.5]])
    assert ink[1:] == Ink(STROKES[1:], times=[[9]], pressures=[[0.5]])
    assert ink[:0] == Ink([])


@pytest.mark.parametrize("times", [[[0, 5]], [[0], [5, 9]], [[0, np.nan], [9]], [[0, "5"], [9]], 3])
def test_a_channel_has_one_number_for_each_point(times):
    with pytest.raises(InkError, match="times"):
        Ink(STROKES, times=times)


@pytest.mark.parametrize("pressure", [-0.1, 900])
def test_pressures_lie_between_zero_and_one(pressure):
    with pytest.raises(InkError, match="between 0 and 1"):
        Ink(STROKES, pressures=[[0, 1], [pressure]])
