"""Synthetic scribbles: the zigzags and coils with which people scratch something out."""

import math

import numpy as np

from kanjipad_core._ink import Floats

_COIL_SHARE = 0.35
_POINTS_A_PASS = 14
_LEAST_SIDE = 0.3  # of the longer one, so that 一 is scratched with some height


def scribble(over: Floats, random: np.random.Generator) -> Floats:
    """Over these points, and about as large as their box."""
    between, is_coil = random.uniform, random.random() < _COIL_SHARE
    passes = (6 if is_coil else 5) + int(random.exponential(3.5)) + between(-0.2, 0.5)
    times = np.linspace(0, passes, round(passes * _POINTS_A_PASS)) + (
        between(0, 2) if is_coil else 0
    )

    def wander(spread: float) -> Floats:
        """Each pass differs a little from the last."""
        knots = np.arange(math.ceil(times[-1]) + 1)
        return np.interp(times, knots, random.normal(0, between(0, spread), len(knots)))

    wave, progress = -np.cos(np.pi * times), np.linspace(-1, 1, len(times))
    if is_coil:
        radius = between(0.25, 1)
        advance = (1 - radius) * progress + radius * np.sin(np.pi * times) * (1 + wander(0.15))
    else:
        if random.random() < 0.5:
            wave = np.arcsin(wave) * 2 / np.pi
        if random.random() < 0.15:  # and back again
            progress = 1 - 2 * np.abs(progress - between(0, 0.7)) / 1.7
        # Some hands advance only on the way back, and some turn in loops.
        rhythm = between(-1, 1) * wave + random.normal(0, 0.4) * np.sin(np.pi * times)
        advance = progress + rhythm * 1.5 / passes + between(-0.1, 0.1) * wave**2
    taper = 1 + between(-0.2, 0.2) * progress - max(between(-0.5, 0.5), 0) * progress**2
    swing = wave * taper * (1 + wander(0.16)) + wander(0.1)
    points = np.column_stack([swing, advance + wander(0.7 / passes)]) * random.choice([-1, 1], 2)
    points[:, 1] += random.normal(0, 0.2) * points[:, 0]
    angle = random.choice([0, np.pi / 2, between(0, np.pi)]) + random.normal(0, 0.12)
    points = points @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
    points = (points - (points.min(axis=0) + points.max(axis=0)) / 2) / np.ptp(points, axis=0)
    points += random.normal(0, max(between(-0.008, 0.008), 0), points.shape)
    sides = np.ptp(over, axis=0)
    sides = np.maximum(sides, _LEAST_SIDE * sides.max())
    middle = (over.min(axis=0) + over.max(axis=0)) / 2 + random.normal(0, 0.05, 2) * sides
    return np.asarray(middle + points * sides * between(0.8, 1.2, 2))
