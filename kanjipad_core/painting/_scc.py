"""Stroke component classification: each part of a stroke is classified on its own."""

from bisect import bisect
from itertools import pairwise

from kanjipad_core.painting._calligraphy import Plan
from kanjipad_core.painting._library import (
    DOT,
    HOOK,
    HORIZONTAL,
    LEFT_SWEEP,
    LIGATURE,
    RIGHT_SWEEP,
    RISE,
    VERTICAL,
    Bend,
    Straight,
)
from kanjipad_core.painting._trajectory import Trajectory

# The heading at which each straight type gives way to the next.
_HEADINGS = (9, 68, 106, 178, 285, 340)
_STRAIGHTS = (HORIZONTAL, RIGHT_SWEEP, VERTICAL, LEFT_SWEEP, LIGATURE, RISE, HORIZONTAL)
_LEAST_BACKWARD_HEADING = 145
_LONGEST_TAP = 0.04
_LONGEST_DOT = 0.27
_LONGEST_UPRIGHT_DOT = 0.1
_LONGEST_HOOK = 0.17


def plan(trajectory: Trajectory) -> Plan:
    cuts, bends = trajectory.cuts, trajectory.bends
    if _is_dot(trajectory):
        return Plan([0, cuts[-1]], [DOT], [])
    headings = [trajectory.heading(*leg) for leg in pairwise(cuts)]
    legs = list(map(_straight, headings))
    for leg in range(1, len(legs) - 1):
        # In the middle of a stroke, a leg that goes back or up only carries the brush.
        if _LEAST_BACKWARD_HEADING < headings[leg] < _HEADINGS[-1]:
            legs[leg] = LIGATURE
    if legs[0] is RIGHT_SWEEP and len(set(legs)) > 1:
        legs[0] = VERTICAL  # not a sweep after all, so it starts with the brush set down
    if bends and bends[-1] is not Bend.ROUND:
        length = (cuts[-1] - cuts[-2]) * trajectory.step
        if length < _LONGEST_HOOK and legs[-1] in (LEFT_SWEEP, LIGATURE, RISE):
            legs[-1] = HOOK
        elif length < _LONGEST_DOT and legs[-1] is RIGHT_SWEEP:
            legs[-1] = DOT
    return Plan(cuts, legs, bends)


def _straight(heading: float) -> Straight:
    return _STRAIGHTS[bisect(_HEADINGS, heading)]


def _is_dot(trajectory: Trajectory) -> bool:
    tail = trajectory.cuts[-1]
    longest = {RIGHT_SWEEP: _LONGEST_DOT, VERTICAL: _LONGEST_UPRIGHT_DOT}
    whole = _straight(trajectory.heading(0, tail))
    is_bent = any(bend is not Bend.ROUND for bend in trajectory.bends)
    return not is_bent and tail * trajectory.step < longest.get(whole, _LONGEST_TAP)
