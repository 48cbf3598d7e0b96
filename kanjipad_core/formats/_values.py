"""Numbers and labels as the formats spell them."""

import math
import re
from typing import Any, TypeAlias

import numpy as np

from kanjipad_core._ink import Floats, Ink
from kanjipad_core.formats._errors import Problem, quoted

# x, y, time and pressure.
Row: TypeAlias = tuple[float, float, float | None, float | None]

LARGEST_WHOLE = 10**9
_ESCAPE = re.compile(r"\\u((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})")


def parse_number(word: str, what: str) -> float:
    try:
        number = float(word)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise Problem(f"{what} is {quoted(word)}, not a number")
    return number


def parse_code_point(digits: str) -> str:
    """The character with this hexadecimal code."""
    match = re.fullmatch(r"(?i)(?:U\+|0x)?([0-9a-f]{1,8})", digits)
    code = int(match[1], 16) if match else 0
    if not 0 < code <= 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        raise Problem(f"{quoted(digits)} is not the hexadecimal code of a character")
    return chr(code)


def ink_from_rows(strokes: list[list[Row]]) -> Ink:
    """Ink with each channel that any point has. A point without it takes its neighbour's value."""
    pressures = _filled([[row[3] for row in stroke] for stroke in strokes])
    # Raw device levels, whose range the file does not give.
    if pressures and (highest := max(max(values, default=0) for values in pressures)) > 1:
        pressures = [[value / highest for value in values] for values in pressures]
    return Ink(
        [[row[:2] for row in stroke] for stroke in strokes],
        times=_filled([[row[2] for row in stroke] for stroke in strokes]),
        pressures=pressures,
    )


def _filled(channel: list[list[float | None]]) -> list[list[float]] | None:
    first = next((value for values in channel for value in values if value is not None), None)
    if first is None:
        return None
    last = first
    return [[last := last if value is None else value for value in values] for values in channel]


def is_whole(values: Floats) -> bool:
    return bool(((values == np.rint(values)) & (np.abs(values) <= LARGEST_WHOLE)).all())


def plain_numbers(values: Floats) -> list[Any]:
    """`values` as lists that print exactly, and without ".0" if all are whole."""
    numbers: list[Any] = (values.astype(np.int64) if is_whole(values) else values).tolist()
    return numbers


def point_rows(ink: Ink) -> list[list[list[float]]]:
    """For each stroke its points: x, y, and then time and pressure if the ink has them."""
    channels = [channel for channel in (ink.times, ink.pressures) if channel]
    return [
        [
            [*point, *others]
            for point, *others in zip(
                plain_numbers(stroke),
                *(plain_numbers(channel[index]) for channel in channels),
                strict=True,
            )
        ]
        for index, stroke in enumerate(ink)
    ]


def escape_label(label: str, special: str) -> str:
    r"""`label` with \uXXXX for what the pattern `special` finds, for formats with no quoting."""
    return re.sub(
        rf"{special}|[\x00-\x1f\ufeff]|\\(?=u)", lambda found: f"\\u{ord(found[0]):04x}", label
    )


def unescape_label(word: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), word)
