"""The text of an InkML <trace>: values in channel order, explicit or as differences."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._inkml.channels import Channel, milliseconds
from kanjipad_core.formats._inkml.mappings import Formula
from kanjipad_core.formats._limits import check_ink_size
from kanjipad_core.formats._values import Row, parse_number

_VALUE = re.compile(
    r"""([!'"]?)\s*+([-+]?\s*+(?:\#[0-9A-Fa-f]{1,16}|(?:[0-9]+\.?[0-9]*|\.[0-9]+)"""
    r"""(?:[eE][-+]?[0-9]+)?)|[TF*?])\s*|(.)""",
    re.DOTALL,
)
_ORDERS = {"!": 0, "'": 1, '"': 2}


class TraceFormat(NamedTuple):
    """What a context makes of a trace's numbers."""

    written: Sequence[Channel]
    formulas: Mapping[str, Formula]
    # What each channel measures once the formulas have been applied.
    meant: Mapping[str, Channel]
    scales: tuple[float, float]
    start_time: float


def decode_trace(content: str, layout: TraceFormat, time_offset: float) -> list[Row]:
    check_ink_size(1, content.count(","))
    points, written = content.removesuffix(",").split(","), layout.written
    values = _plain_columns(points, len(written)) or _coded_columns(points, written)
    columns = {channel.name: column for channel, column in zip(written, values, strict=True)}
    columns |= {name: formula.apply(columns) for name, formula in layout.formulas.items()}
    across, down = layout.scales
    xs, ys = [x * across for x in columns["X"]], [y * down for y in columns["Y"]]
    times: Sequence[float | None] = [None] * len(points)
    pressures = times
    if clock := layout.meant.get("T"):
        start = layout.start_time + (0 if clock.respect_to else time_offset)
        step = milliseconds(clock)
        times = [start + time * step for time in columns["T"]]
    if force := layout.meant.get("F"):
        pressures = [max(value - force.zero, 0) * force.step for value in columns["F"]]
    return list(zip(xs, ys, times, pressures, strict=True))


def _plain_columns(points: list[str], width: int) -> list[list[float]] | None:
    """The quick way, for the many files that spell every value out. None for the others."""
    try:
        words = zip(*(point.split(None, width) for point in points), strict=True)
        columns = [list(map(float, column)) for column in words]
    except ValueError:
        return None
    return columns if len(columns) == width else None


def _coded_columns(points: list[str], channels: Sequence[Channel]) -> list[list[float]]:
    decoders = [_Decoder(channel) for channel in channels]
    required = sum(channel.default is None for channel in channels)
    for number, point in enumerate(points, 1):
        values = _values(point, len(channels))
        if not required <= len(values) <= len(channels):
            names = " ".join(channel.name for channel in channels)
            cause = f"does not have one value for each of the channels {quoted(names)}"
            raise Problem(f"point {number} of the trace, {quoted(point.strip())}, {cause}")
        for index, decoder in enumerate(decoders):
            decoder.add(*(values[index] if index < len(values) else ("", "?")))
    return [decoder.values for decoder in decoders]


def _values(point: str, most: int) -> list[tuple[str, str]]:
    """The prefix and the word of each value, stopping one past `most`."""
    values = []
    for match in _VALUE.finditer(point.strip()):
        if match[3]:
            raise Problem(f"the trace has {quoted(point.strip())} where numbers belong")
        values.append((match[1], match[2]))
        if len(values) > most:
            break
    return values


class _Decoder:
    """One channel's values. A prefix holds until the next, and "*" repeats the last word."""

    def __init__(self, channel: Channel) -> None:
        self._is_regular = channel.default is None
        self.values: list[float] = []
        self._order = 0
        # The value, its first difference and its second.
        self._state = [channel.default or 0.0, 0.0, 0.0]

    def add(self, prefix: str, word: str) -> None:
        self._order = _ORDERS.get(prefix, self._order)
        value, step, _ = self._state
        is_start = not self.values and self._is_regular
        if is_start and (self._order or word in "*?"):
            raise Problem("a trace must begin with explicit values")
        if word != "?":
            given = self._state[self._order] if word == "*" else _number(word)
            if self._order == 0:
                new_step = given - value if self.values else 0.0
            else:
                new_step = given if self._order == 1 else step + given
            value = value + new_step if self._order else given
            self._state = [value, new_step, new_step - step]
        self.values.append(value)


def _number(word: str) -> float:
    if word in ("T", "F"):
        return float(word == "T")
    word = "".join(word.split())
    return float(int(word.replace("#", ""), 16)) if "#" in word else parse_number(word, "a value")
