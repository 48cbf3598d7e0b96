"""The text of an InkML <trace>: values in channel order, explicit or as differences."""

import re
from dataclasses import dataclass

from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._limits import check_ink_size
from kanjipad_core.formats._values import Row, parse_number

_VALUE = re.compile(
    r"""([!'"]?)\s*+([-+]?\s*+(?:\#[0-9A-Fa-f]{1,16}|(?:[0-9]+\.?[0-9]*|\.[0-9]+)"""
    r"""(?:[eE][-+]?[0-9]+)?)|[TF*?])\s*|(.)""",
    re.DOTALL,
)
_ORDERS = {"!": 0, "'": 1, '"': 2}
_MILLISECONDS = {"s": 1000.0, "us": 0.001}


@dataclass(frozen=True, slots=True)
class Channel:
    name: str
    scale: float = 1.0
    # The value before the first that an intermittent channel gives. None for a regular channel.
    default: float | None = None


DEFAULT_CHANNELS = [Channel("X"), Channel("Y")]


def channel_from(attributes: dict[str, str], *, intermittent: bool) -> Channel:
    """A <channel>, scaled to y down, milliseconds, and pressures of 0 to 1."""
    name = attributes.get("name", "").upper()
    scale, default = 1.0, 0.0
    if name in ("X", "Y") and attributes.get("orientation") == "-ve":
        scale = -1.0
    elif name == "T":
        scale = _MILLISECONDS.get(attributes.get("units", "ms"), 1.0)
    elif name == "F" and (top := parse_number(attributes.get("max", "0"), "max")) > 0:
        scale = 1 / top
    if intermittent and name in ("T", "F"):
        default = parse_number(attributes.get("default", "0"), "the default")
    return Channel(name, scale, default if intermittent else None)


def decode_trace(content: str, channels: list[Channel]) -> list[Row]:
    if not content:
        return []
    check_ink_size(1, content.count(","))
    if not {channel.name for channel in channels if channel.default is None} >= {"X", "Y"}:
        raise Problem("the trace format needs the channels X and Y")
    points = content.removesuffix(",").split(",")
    values = _plain_columns(points, len(channels)) or _coded_columns(points, channels)
    columns = {
        channel.name: [value * channel.scale for value in column]
        for channel, column in zip(channels, values, strict=True)
    }
    absent = [None] * len(points)
    times, pressures = columns.get("T", absent), columns.get("F", absent)
    return list(zip(columns["X"], columns["Y"], times, pressures, strict=True))


def _plain_columns(points: list[str], width: int) -> list[list[float]] | None:
    """The quick way, for the many files that spell every value out. None for the others."""
    try:
        words = zip(*(point.split(None, width) for point in points), strict=True)
        columns = [list(map(float, column)) for column in words]
    except ValueError:
        return None
    return columns if len(columns) == width else None


def _coded_columns(points: list[str], channels: list[Channel]) -> list[list[float]]:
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
