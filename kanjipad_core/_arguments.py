"""Checks of a caller's arguments. Each returns the value, or raises an error."""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

_LARGEST_INT = 2**31 - 1


class Area(NamedTuple):
    left: float
    top: float
    width: float
    height: float


def choice(option: str, value: object, known: Collection[str]) -> str:
    if not isinstance(value, str) or value not in known:
        raise ValueError(f"unknown {option} {value!r}: choose from {', '.join(known)}")
    return value


def whole_number(option: str, value: object, least: int, most: int = _LARGEST_INT) -> int:
    if not isinstance(value, int | np.integer) or not least <= value <= most:
        end = "up" if most == _LARGEST_INT else f"to {most:,}"
        raise ValueError(f"{option} must be a whole number from {least} {end}, not {value!r}")
    return int(value)


def string(option: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{option} must be a string, not {type(value).__name__}")
    return value


def checked_area(area: Sequence[float]) -> Area:
    try:
        checked = Area(*map(float, area))
    except (TypeError, ValueError, OverflowError):
        raise ValueError("area must be (left, top, width, height)") from None
    if not (all(map(math.isfinite, checked)) and min(checked.width, checked.height) > 0):
        raise ValueError("the area must be finite, and its width and height positive")
    return checked
