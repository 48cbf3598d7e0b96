"""The stroke-shape library. Its shapes are model-written, after the regular script (楷書).

A shape is the path of the brush's round footprint, as knots of a smooth curve. A knot is
(along, across, radius), in units of the brush's radius: `along` counts from the end of the line
that the shape belongs to, in the direction of writing, and `across` counts to the right of it.
"""

from enum import Enum
from typing import NamedTuple, TypeAlias

Knots: TypeAlias = tuple[tuple[float, float, float], ...]


class Straight(NamedTuple):
    """A straight stroke: its head, the radius of its connecting part, and its tail."""

    head: Knots
    body: float
    tail: Knots


class Corner(NamedTuple):
    """A clockwise bend, as the end of one line and the start of the next."""

    arriving: Knots
    leaving: Knots


class Bend(Enum):
    OBTUSE = "Sa"
    SQUARE = "Sb"
    ACUTE = "Sc"
    ROUND = "R"


# fmt: off
# The tip lands up and to the left, and the belly is pressed down behind it.
_LEVEL_ENTRY = ((-0.8, -0.95, 0.12), (-0.2, -0.25, 0.55), (0.5, 0.2, 0.92), (1.7, 0.1, 0.82),
                (3, 0, 0.72))
_UPRIGHT_ENTRY = ((-1, 1.15, 0.12), (-0.3, 0.4, 0.6), (0.35, -0.2, 1.08), (1.5, -0.08, 1),
                  (3, 0, 0.9))
_LIGHT_ENTRY = ((-0.5, 0, 0.15), (0.8, 0, 0.36), (2.4, 0, 0.55))

HORIZONTAL = Straight(
    _LEVEL_ENTRY,
    0.62,
    ((-3.5, 0, 0.68), (-1.8, -0.1, 0.8), (-0.8, -0.25, 1.02), (-0.1, 0.1, 0.9), (0.4, 0.45, 0.58)),
)
VERTICAL = Straight(
    _UPRIGHT_ENTRY,
    0.82,
    ((-3.5, 0, 0.84), (-1.6, 0.08, 1), (-0.5, 0.05, 1), (0.5, -0.2, 0.5)),
)
LEFT_SWEEP = Straight(
    ((-0.9, 0.8, 0.15), (-0.2, 0.25, 0.62), (0.6, -0.15, 1.08), (2.2, -0.03, 0.95)),
    0.9,
    ((-6.5, 0, 0.88), (-3, 0, 0.6), (1, 0, 0.04)),
)
# It swells to the heel, where the brush turns level and lifts.
RIGHT_SWEEP = Straight(
    _LIGHT_ENTRY,
    0.8,
    ((-7.5, 0, 0.85), (-4.2, 0.2, 1.15), (-2.4, 0.45, 1.4), (-2, 0.4, 1.3), (-0.6, -0.05, 0.72),
     (1.5, -0.85, 0.04)),
)
RISE = Straight(
    ((-0.8, -1, 0.15), (-0.4, -0.3, 0.65), (0.2, 0.2, 1.1), (1.4, 0.05, 0.9)),
    0.75,
    ((-5, 0, 0.72), (-2, 0, 0.42), (0.9, 0, 0.04)),
)
DOT = Straight(
    ((-0.8, 0.1, 0.1), (0.2, 0.02, 0.5)),
    0.9,
    ((-1.7, 0, 1), (-0.5, 0.1, 1.2), (0.25, 0.2, 0.9)),
)
HOOK = Straight(_LIGHT_ENTRY, 0.8, ((-0.6, 0, 0.72), (0.4, 0, 0.4), (1.7, 0, 0.04)))
# The way back to the next stroke, with the brush all but lifted.
LIGATURE = Straight(_LIGHT_ENTRY, 0.3, ((-3.5, 0, 0.6), (-1.2, 0, 0.33), (0.6, 0, 0.05)))
PLAIN = Straight(
    ((-0.6, 0, 0.25), (0.4, 0, 0.95), (2, 0, 0.85)),
    0.8,
    ((-3, 0, 0.8), (-1, 0, 0.7), (0.3, 0, 0.35)),
)

ROUND_BEND_RADIUS = 0.85
CORNERS = {
    Bend.OBTUSE: Corner(((-2, 0, 0.8), (0, -0.1, 1)), ((0, -0.1, 1), (2, 0, 0.85))),
    # The shoulder: the brush lifts a little, and is set down again as for a new stroke.
    Bend.SQUARE: Corner(
        ((-3, 0, 0.66), (-1.2, -0.1, 0.64), (-0.35, -0.55, 0.62)),
        ((0.3, -0.3, 0.98), (1.3, 0, 0.95), (3, 0, 0.88)),
    ),
    Bend.ACUTE: Corner(
        ((-2.6, 0, 0.68), (-1.1, -0.1, 0.7), (-0.3, -0.4, 0.72)),
        ((0.1, -0.25, 1), (1, -0.05, 0.92), (2.2, 0, 0.85)),
    ),
}
# Before a hook the brush is pressed, whatever the angle.
HOOK_CORNER = Corner(((-4, 0, 0.88), (-1.6, 0, 1.02), (-0.1, 0.05, 1)), ((0.1, 0, 1),))
# The halves that stand in for those of any corner, on the side of a ligature.
LIGATURE_CORNER = Corner(((-1.8, 0, 0.32), (0, 0, 0.55)), ((0, 0, 0.85), (1.8, 0, 0.32)))
# fmt: on
