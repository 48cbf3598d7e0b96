"""SVG path data as polylines."""

import re
from itertools import pairwise

Point = tuple[float, float]

_TOKEN = re.compile(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|([^\s,])")
_ARGUMENT_COUNTS = {"M": 2, "L": 2, "H": 1, "V": 1, "C": 6, "S": 4, "Q": 4, "T": 2, "Z": 0}
_STEPS = [step / 8 for step in range(1, 9)]


def flatten_path(d: str) -> list[list[Point]]:
    """One polyline for each subpath of `d`. Raises ValueError for arcs and malformed data."""
    lines: list[list[complex]] = []
    pen = control = 0j
    previous = ""
    for command, numbers in _commands(d):
        kind = command.upper()
        if not lines and kind != "M":
            raise ValueError("path data must begin with M")
        origin = pen if command.islower() else 0j
        if kind == "H":
            points = [complex(origin.real + numbers[0], pen.imag)]
        elif kind == "V":
            points = [complex(pen.real, origin.imag + numbers[0])]
        elif kind == "Z":
            points = [lines[-1][0]]
        else:
            points = [origin + complex(*numbers[i : i + 2]) for i in range(0, len(numbers), 2)]
        if kind in "ST":
            smooth = previous in ("CS" if kind == "S" else "QT")
            points.insert(0, 2 * pen - control if smooth else pen)
        if kind == "M":
            lines.append([])
        if len(points) > 1:
            control = points[-2]
            lines[-1] += [_bezier([pen, *points], step) for step in _STEPS]
        else:
            lines[-1] += points
        pen, previous = points[-1], kind
    return [[(point.real, point.imag) for point in line] for line in lines]


def _commands(d: str) -> list[tuple[str, list[float]]]:
    """Each command with its arguments, with implied repeats written out."""
    groups: list[tuple[str, list[float]]] = []
    for number, letter in _TOKEN.findall(d):
        if number and groups:
            groups[-1][1].append(float(number))
        elif letter.isascii() and letter.upper() in _ARGUMENT_COUNTS:
            groups.append((letter, []))
        else:
            raise ValueError(f"unsupported {number or letter!r} in path data")
    commands: list[tuple[str, list[float]]] = []
    for command, numbers in groups:
        size = _ARGUMENT_COUNTS[command.upper()]
        if bool(numbers) != bool(size) or (size and len(numbers) % size):
            raise ValueError(f"path command {command} has {len(numbers)} numbers")
        repeat = {"M": "L", "m": "l"}.get(command, command)
        commands += [
            (repeat if start else command, numbers[start : start + size])
            for start in range(0, len(numbers) or 1, size or 1)
        ]
    return commands


def _bezier(controls: list[complex], t: float) -> complex:
    while len(controls) > 1:
        controls = [a + (b - a) * t for a, b in pairwise(controls)]
    return controls[0]
