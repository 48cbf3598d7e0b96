"""Primitive stroke identification: a whole stroke is matched with the types of stroke."""

from typing import NamedTuple

import numpy as np

from kanjipad_core.painting import _brush
from kanjipad_core.painting import _library as library
from kanjipad_core.painting._calligraphy import Plan
from kanjipad_core.painting._library import Bend, Straight
from kanjipad_core.painting._trajectory import Trajectory

_LEG_COST = 0.008
# A stroke that misses by more than this, plus this share of its length, is of no type.
_MOST_MISS = 0.02
_MOST_MISS_SHARE = 0.06


class _Leg(NamedTuple):
    shape: Straight
    heading: float
    spread: float
    shortest: float = 0.06
    longest: float = 2.0


_ACROSS = _Leg(library.HORIZONTAL, 355, 16)
_DOWN = _Leg(library.VERTICAL, 90, 16, shortest=0.04)
_LEFT = _Leg(library.LEFT_SWEEP, 135, 38, shortest=0.08)
_RIGHT = _Leg(library.RIGHT_SWEEP, 35, 30, shortest=0.28)
_RISE = _Leg(library.RISE, 315, 25)
_DOT = _Leg(library.DOT, 48, 28, shortest=0, longest=0.27)
_FLAT_RIGHT = _Leg(library.RIGHT_SWEEP, 14, 18, shortest=0.5)
_FALLING_BACK = _Leg(library.VERTICAL, 103, 24)
_FALLING_ON = _Leg(library.VERTICAL, 60, 32)
_BOWED = _Leg(library.VERTICAL, 80, 42, shortest=0.15)
_HOOK_LEFT = _Leg(library.HOOK, 205, 40, shortest=0.02, longest=0.2)
_HOOK_UP = _Leg(library.HOOK, 275, 35, shortest=0.02, longest=0.2)
_HOOK_DOWN = _Leg(library.HOOK, 135, 25, shortest=0.02, longest=0.2)
_OBTUSE, _SQUARE, _ACUTE, _ROUND = Bend

# By the names of Unicode's CJK Strokes block, which KanjiVG uses too. Bends stand between legs.
_TYPES: tuple[tuple[str, list[_Leg], list[Bend]], ...] = (
    ("㇐", [_ACROSS], []),
    ("㇑", [_DOWN], []),
    ("㇒", [_LEFT], []),
    ("㇒", [_DOWN, _LEFT], [_ROUND]),
    ("㇏", [_RIGHT], []),
    ("㇏", [_FLAT_RIGHT], []),
    ("㇔", [_DOT], []),
    ("㇀", [_RISE], []),
    ("㇕", [_ACROSS, _FALLING_BACK], [_SQUARE]),
    ("㇖", [_ACROSS, _HOOK_DOWN], [_ACUTE]),
    ("㇇", [_ACROSS, _LEFT._replace(shortest=0.2)], [_ACUTE]),
    ("㇆", [_ACROSS, _FALLING_BACK, _HOOK_LEFT], [_SQUARE, _ACUTE]),
    ("㇚", [_DOWN, _HOOK_LEFT], [_ACUTE]),
    ("㇁", [_FALLING_ON, _FALLING_BACK, _HOOK_LEFT], [_ROUND, _ACUTE]),
    ("㇙", [_DOWN, _RISE], [_ACUTE]),
    ("㇗", [_DOWN, _ACROSS], [_SQUARE]),
    ("㇜", [_LEFT, _ACROSS._replace(heading=352, spread=24)], [_ACUTE]),
    ("㇛", [_LEFT, _DOT._replace(spread=22, longest=0.7)], [_SQUARE]),
    ("㇂", [_FALLING_ON._replace(heading=45, spread=42), _HOOK_UP], [_ACUTE]),
    ("㇟", [_DOWN, _ACROSS, _HOOK_UP], [_ROUND, _SQUARE]),
    ("㇊", [_ACROSS, _DOWN, _RISE], [_SQUARE, _ACUTE]),
    ("㇅", [_ACROSS, _DOWN, _ACROSS], [_SQUARE, _ROUND]),
    ("㇞", [_FALLING_BACK, _ACROSS, _FALLING_BACK], [_SQUARE, _SQUARE]),
    ("㇈", [_ACROSS, _FALLING_ON, _HOOK_UP], [_SQUARE, _ACUTE]),
    ("㇈", [_ACROSS, _FALLING_BACK, _ACROSS, _HOOK_UP], [_SQUARE, _ROUND, _SQUARE]),
    ("㇠", [_ACROSS, _LEFT, _ACROSS, _HOOK_UP], [_ACUTE, _ROUND, _SQUARE]),
    ("㇉", [_FALLING_BACK, _ACROSS, _FALLING_BACK, _HOOK_LEFT], [_SQUARE, _SQUARE, _ACUTE]),
    ("㇋", [_ACROSS, _LEFT, _DOT._replace(heading=25), _LEFT], [_ACUTE, _ACUTE, _SQUARE]),
    ("㇌", [_ACROSS, _LEFT, _BOWED, _HOOK_LEFT], [_ACUTE, _SQUARE, _ACUTE]),
    ("㇡", [_ACROSS, _LEFT, _ACROSS, _FALLING_BACK, _HOOK_LEFT], [_ACUTE, _ACUTE, _SQUARE, _ACUTE]),
)
_LEGS = np.array([leg[1:] for _, legs, _ in _TYPES for leg in legs], np.float32)
_STARTS = np.cumsum([0, *(len(legs) for _, legs, _ in _TYPES)], dtype=np.int32)


def identify(trajectory: Trajectory) -> tuple[str, Plan]:
    """The stroke's type and its plan. A stroke of no type has no name, and the plain shape."""
    tail = len(trajectory.line) - 1
    best, miss, cuts = _brush.fit_legs(trajectory.line, _LEGS, _STARTS, _LEG_COST)
    name, legs, bends = _TYPES[best]
    if miss - _LEG_COST * len(bends) > _MOST_MISS + _MOST_MISS_SHARE * tail * trajectory.step:
        return "", Plan([0, tail], [library.PLAIN], [])
    return name, Plan(cuts, [leg.shape for leg in legs], bends)
