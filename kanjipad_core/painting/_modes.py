"""The four painting modes. Each turns a stroke into a track: the discs [n, 3] that a pen covers.

A disc is x, y and radius. Lengths are shares of the character's size.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._kernels import geometry
from kanjipad_core.painting import _brush, _psi, _scc
from kanjipad_core.painting._calligraphy import dress
from kanjipad_core.painting._trajectory import MOST_POINTS, MOST_POINTS_IN_ALL, Trajectory

Track: TypeAlias = NDArray[np.float32]
_Values = TypeVar("_Values", float, NDArray[np.float64])

PEN_SHARE = 0.75  # of the brush's radius, which gives about as much ink
PEN_WIDTH = 2 * PEN_SHARE
_WIDEST_RADIUS = 0.038
_NARROWEST_RADIUS = 0.011
_RADIUS_AT_UNIT_LENGTH = 0.07
# The pen's radius at rest, at the stroke's usual speed, and at three times that.
_SPEEDS, _WEIGHTS_BY_SPEED = (0, 1, 3), (1.6, 0.9, 0.45)
_LANDING_SPEED = 0.3
_WEIGHT_SMOOTHING_PASSES = 30
_LINE_SMOOTHING_PASSES = 4


class Stroke(NamedTuple):
    points: NDArray[np.float32]
    times: NDArray[np.float64] | None = None
    pressures: NDArray[np.float64] | None = None


def tracks(strokes: Sequence[Stroke], mode: str, radius: float) -> list[Track]:
    most_points = min(MOST_POINTS, MOST_POINTS_IN_ALL // max(len(strokes), 1))
    return [_MODES[mode](stroke, radius, most_points) for stroke in strokes]


def brush_radius(strokes: Sequence[Stroke]) -> float:
    """A busier character gets a finer brush, or its strokes would run together."""
    length = math.fsum(geometry.length_of(stroke.points) for stroke in strokes)
    radius: float = _RADIUS_AT_UNIT_LENGTH / max(length, 1) ** 0.6
    return min(max(radius, _NARROWEST_RADIUS), _WIDEST_RADIUS)


def pressure_weight(pressure: _Values) -> _Values:
    """The pen's width at a pressure, over its width at half pressure."""
    return 0.3 + 1.4 * pressure


def _constant(stroke: Stroke, radius: float, most_points: int) -> Track:
    # Always from the same end, so that not even rounding tells which way the stroke was written.
    points = min(stroke.points, stroke.points[::-1].copy(), key=lambda line: line.tobytes())
    return _pen_track(Trajectory(points, most_points), radius)


def _proportional(stroke: Stroke, radius: float, most_points: int) -> Track:
    trajectory = Trajectory(stroke.points, most_points)
    reached, places = _progress(stroke.points), np.linspace(0, 1, len(trajectory.line))
    if stroke.pressures is not None:
        weights = np.interp(places, reached, pressure_weight(stroke.pressures))
    else:
        # Without times, the device is taken to have sampled at a steady rate.
        times = np.arange(len(reached)) if stroke.times is None else stroke.times
        weights = np.interp(_speeds(np.interp(places, reached, times)), _SPEEDS, _WEIGHTS_BY_SPEED)
    profile = np.column_stack([places, weights]).astype(np.float32)
    return _pen_track(trajectory, _brush.smoothed(profile, _WEIGHT_SMOOTHING_PASSES)[:, 1] * radius)


def _speeds(times: NDArray[np.float64]) -> NDArray[np.float64]:
    """At equidistant points, over the stroke's mean speed."""
    with np.errstate(all="ignore"):
        # Clocks are coarse, so each time is compared with one several points earlier.
        index = np.arange(len(times))
        earlier = np.maximum(index - 4, 0)
        pace = (times - times[earlier]) / (index - earlier)
        speeds: NDArray[np.float64] = (times[-1] - times[0]) / index[-1] / pace
    speeds[0] = _LANDING_SPEED
    return np.nan_to_num(speeds, nan=1.0)


def _pen_track(trajectory: Trajectory, radii: float | NDArray[np.floating]) -> Track:
    track = np.empty((len(trajectory.line), 3), np.float32)
    track[:, :2] = _brush.smoothed(trajectory.line, _LINE_SMOOTHING_PASSES)
    track[:, 2] = radii * PEN_SHARE
    return track


def _by_stroke_type(stroke: Stroke, radius: float, most_points: int) -> Track:
    trajectory = Trajectory(stroke.points, most_points)
    return _pressed(dress(trajectory, _psi.identify(trajectory)[1], radius), stroke)


def _by_components(stroke: Stroke, radius: float, most_points: int) -> Track:
    trajectory = Trajectory(stroke.points, most_points)
    return _pressed(dress(trajectory, _scc.plan(trajectory), radius), stroke)


def _pressed(track: Track, stroke: Stroke) -> Track:
    """A brush answers to pressure too, but only so far that its shapes still show."""
    if stroke.pressures is not None:
        pressures = np.interp(_progress(track), _progress(stroke.points), stroke.pressures)
        track[:, 2] *= np.sqrt(pressure_weight(pressures))
    return track


def _progress(points: NDArray[np.float32]) -> NDArray[np.float64]:
    """The share of the line's length that lies before each point."""
    reached = np.concatenate([[0.0], np.hypot(*np.diff(points[:, :2], axis=0).T).cumsum()])
    progress: NDArray[np.float64] = reached / (reached[-1] or 1)
    return progress


_MODES: dict[str, Callable[[Stroke, float, int], Track]] = {
    "constant": _constant,
    "proportional": _proportional,
    "psi": _by_stroke_type,
    "scc": _by_components,
}
