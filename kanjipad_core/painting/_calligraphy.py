"""Dressing a stroke in shapes from the library."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core.painting import _brush
from kanjipad_core.painting import _library as library
from kanjipad_core.painting._library import Bend, Knots, Straight
from kanjipad_core.painting._trajectory import Trajectory

_LEAST_CONNECTION = 1.5  # in brush radii
_SMOOTHING_PASSES = 20


class Plan(NamedTuple):
    """Leg i runs from point `cuts[i]` to `cuts[i + 1]`, where `bends[i]` leads to the next."""

    cuts: Sequence[int]
    legs: Sequence[Straight]
    bends: Sequence[Bend]


def dress(trajectory: Trajectory, plan: Plan, radius: float) -> NDArray[np.float32]:
    """The brush's discs [n, 3], laid run by run. A run ends at a corner, not at a round bend."""
    runs = []
    first, start = 0, plan.legs[0].head
    for leg, bend in enumerate(plan.bends):
        if bend is not Bend.ROUND:
            arriving, leaving = _corner(trajectory, plan, leg)
            runs.append(_lay_run(trajectory, plan, range(first, leg + 1), start, arriving, radius))
            first, start = leg + 1, leaving
    last_run = range(first, len(plan.legs))
    runs.append(_lay_run(trajectory, plan, last_run, start, plan.legs[-1].tail, radius))
    return np.concatenate(runs)


def _corner(trajectory: Trajectory, plan: Plan, leg: int) -> Sequence[Knots]:
    before, after = plan.legs[leg : leg + 2]
    corner = library.HOOK_CORNER if after is library.HOOK else library.CORNERS[plan.bends[leg]]
    if before is library.LIGATURE:
        corner = corner._replace(arriving=library.LIGATURE_CORNER.arriving)
    if after is library.LIGATURE:
        corner = corner._replace(leaving=library.LIGATURE_CORNER.leaving)
    if trajectory.turn(*plan.cuts[leg : leg + 3]) > 0:
        return corner
    return [tuple((along, -across, size) for along, across, size in half) for half in corner]


def _lay_run(
    trajectory: Trajectory, plan: Plan, legs: range, start: Knots, end: Knots, radius: float
) -> NDArray[np.float32]:
    cuts = plan.cuts[legs.start : legs.stop + 1]
    places = [(cut - cuts[0]) * trajectory.step / radius for cut in cuts]
    length = places[-1]
    # On a short run the two ends are squeezed, so that some of the connecting part is left.
    squeeze = min(length / (start[-1][0] + _LEAST_CONNECTION - end[0][0]), 1)
    middle = []
    for leg, (before, after) in zip(legs, pairwise(places), strict=True):
        middle.append(((before + after) / 2, 0.0, plan.legs[leg].body))
        middle.append((after, 0.0, library.ROUND_BEND_RADIUS))
    knots = [
        *((min(along, along * squeeze), across, size) for along, across, size in start),
        *(knot for knot in middle if start[-1][0] + 1 < knot[0] < length + end[0][0] - 1),
        *((length + max(along, along * squeeze), across, size) for along, across, size in end),
    ]
    line = _brush.smoothed(trajectory.line[cuts[0] : cuts[-1] + 1], _SMOOTHING_PASSES)
    return _brush.lay(line, trajectory.step, np.array(knots, np.float32) * np.float32(radius))
