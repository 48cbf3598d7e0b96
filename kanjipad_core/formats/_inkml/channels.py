"""What the numbers of a channel measure."""

from collections.abc import Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element

from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._values import parse_number

MAX_CHANNELS = 64

_MILLIMETRES = {
    "m": 1000.0,
    "cm": 10.0,
    "mm": 1.0,
    "himetric": 0.01,
    "in": 25.4,
    "pt": 25.4 / 72,
    "pc": 25.4 / 6,
}
_MILLISECONDS = {"s": 1000.0, "ms": 1.0, "us": 0.001}


class Channel(NamedTuple):
    """One of its steps measures `step` of `units`, from `zero`."""

    name: str
    units: str = ""
    step: float = 1.0
    zero: float = 0.0
    # The value before the first that an intermittent channel gives. None for a regular channel.
    default: float | None = None
    # The timestamp that times count from. Without one, they count from the start of their trace.
    respect_to: str = ""


DEFAULT_CHANNELS = (Channel("X"), Channel("Y"))


def channels_of(trace_format: Element) -> tuple[Channel, ...]:
    intermittent = set(trace_format.iterfind("intermittentChannels/channel"))
    listed = list(trace_format.iter("channel"))
    if len(listed) > MAX_CHANNELS:
        raise Problem(f"a trace format has more channels than the limit of {MAX_CHANNELS}")
    return tuple(_channel(each.attrib, each in intermittent) for each in listed)


def with_resolution(channel: Channel, resolution: Mapping[str, str]) -> Channel:
    """`resolution` is a <channelProperty>: steps in a unit ("1/cm"), or the size of one ("mm")."""
    if channel.name not in ("X", "Y", "T"):
        return channel
    value = parse_number(resolution.get("value", "0"), "the resolution")
    units = resolution.get("units") or f"1/{channel.units}"
    if value <= 0:  # Unknown.
        return channel
    if units.startswith("1/"):
        return channel._replace(units=units[2:], step=channel.step / value)
    if channel.units in ("", "dev"):
        return channel._replace(units=units, step=channel.step * value)
    return channel


def milliseconds(channel: Channel) -> float:
    """The time of one step."""
    return channel.step * _MILLISECONDS.get(channel.units, 1.0)


class Ruler:
    """Brings a file's lengths to one unit: the step of its first X, whose numbers so stay exact."""

    def __init__(self) -> None:
        self._first_steps: dict[str, float] = {}

    def scales(self, x: Channel, y: Channel) -> tuple[float, float]:
        units = x.units or y.units, y.units or x.units
        kind, other = ("mm" if each in _MILLIMETRES else each for each in units)
        if kind != other:
            raise Problem(f"X in {quoted(units[0])} with Y in {quoted(units[1])} is not supported")
        across, down = (
            x.step * _MILLIMETRES.get(units[0], 1),
            y.step * _MILLIMETRES.get(units[1], 1),
        )
        unit = self._first_steps.setdefault(kind, abs(across)) or 1.0
        return across / unit, down / unit


def _channel(attributes: Mapping[str, str], is_intermittent: bool) -> Channel:
    """Its steps lead to y down, and to pressures from 0 to 1."""
    name = attributes.get("name", "").upper()
    step, zero, default = 1.0, 0.0, 0.0
    if name in ("X", "Y") and attributes.get("orientation") == "-ve":
        step = -1.0
    elif name == "F":
        zero = parse_number(attributes.get("min", "0"), "min")
        if "max" in attributes and (top := parse_number(attributes["max"], "max")) > zero:
            step = 1 / (top - zero)
    if is_intermittent and name in ("T", "F"):
        default = parse_number(attributes.get("default", "0"), "the default")
    return Channel(
        name,
        attributes.get("units", ""),
        step,
        zero,
        default if is_intermittent else None,
        attributes.get("respectTo", ""),
    )
