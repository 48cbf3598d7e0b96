"""The contexts of an InkML file, and the formats, sources, canvases and times that they name."""

from collections.abc import Mapping
from datetime import UTC, datetime
from typing import NamedTuple
from xml.etree.ElementTree import Element

from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._inkml.channels import (
    DEFAULT_CHANNELS,
    Channel,
    Ruler,
    channels_of,
    with_resolution,
)
from kanjipad_core.formats._inkml.mappings import formulas_of
from kanjipad_core.formats._inkml.trace import TraceFormat
from kanjipad_core.formats._values import parse_number

# The parts of a context. It holds each as a child, or names it in an attribute that ends in "Ref".
_PARTS = ("traceFormat", "inkSource", "canvas", "canvasTransform", "timestamp")
DEFINING_ELEMENTS = ("context", "mapping", *_PARTS)


class Context(NamedTuple):
    parts: Mapping[str, Element]


def identifier(attributes: Mapping[str, str]) -> str | None:
    return attributes.get("xml:id") or attributes.get("id")


class Contexts:
    def __init__(self) -> None:
        trace_format = Element("traceFormat")
        trace_format.extend(Element("channel", name=each.name) for each in DEFAULT_CHANNELS)
        self.current = Context({})
        self._contexts = {"DefaultContext": Context({"traceFormat": trace_format})}
        self._elements = {"DefaultTraceFormat": trace_format, "DefaultCanvas": Element("canvas")}
        self._times: dict[Element, float] = {}
        self._first_time: float | None = None
        self._ruler = Ruler()
        self._last: tuple[Context, TraceFormat] | None = None

    def add(self, element: Element, *, only_defines: bool) -> None:
        """Take in one of DEFINING_ELEMENTS. Outside <definitions>, it holds for what follows."""
        for each in element.iter():
            if each.tag == "timestamp":
                self._times[each] = self._time_of(each)
            if name := identifier(each.attrib):
                self._elements[name] = each
        if element.tag == "context":
            inherited = self.referenced(element.attrib, None if only_defines else self.current)
            context = _changed(inherited, self._own_parts(element))
            if name := identifier(element.attrib):
                self._contexts[name] = context
        elif element.tag in ("traceFormat", "inkSource"):
            context = _changed(self.current, {element.tag: element})
        else:
            return
        if not only_defines:
            self.current = context

    def referenced(self, attributes: Mapping[str, str], around: Context | None) -> Context | None:
        """The context that an element names, or else the one `around` it."""
        if not (reference := attributes.get("contextRef")):
            return around
        if (context := self._contexts.get(reference.removeprefix("#"))) is None:
            raise _undefined("contextRef", reference)
        return context

    def layout(self, context: Context | None) -> TraceFormat:
        """How to read a trace in `context`, or in the current one."""
        context = context or self.current
        if "traceFormat" not in context.parts and "traceFormat" in self.current.parts:
            context = Context({"traceFormat": self.current.parts["traceFormat"], **context.parts})
        if self._last is None or self._last[0] != context:
            self._last = context, self._new_layout(context.parts)
        return self._last[1]

    def _new_layout(self, parts: Mapping[str, Element]) -> TraceFormat:
        own = channels_of(parts["traceFormat"]) if "traceFormat" in parts else DEFAULT_CHANNELS
        meant = {channel.name: _measured(channel, parts.get("inkSource")) for channel in own}
        formulas = {}
        if "canvasTransform" in parts:
            canvas = self._own_parts(parts.get("canvas", Element("canvas"))).get("traceFormat")
            shown = {each.name: each for each in (() if canvas is None else channels_of(canvas))}
            formulas = formulas_of(
                parts["canvasTransform"],
                list(meant),
                list(shown),
                lambda reference: self._find("mappingRef", reference),
            )
            # What a formula gives is in the canvas's units, unless the canvas has no such channel.
            bare = {each.name: each for each in DEFAULT_CHANNELS}
            meant |= {name: each for name, each in (bare | shown).items() if name in formulas}
        if not {"X", "Y"} <= {name for name, each in meant.items() if each.default is None}:
            raise Problem("the trace format needs the channels X and Y")
        respect_to = meant.get("T", Channel("T")).respect_to
        start = self._elements.get(respect_to.removeprefix("#"), parts.get("timestamp"))
        scales = self._ruler.scales(meant["X"], meant["Y"])
        return TraceFormat(
            own, formulas, meant, scales, 0 if start is None else self._times.get(start, 0)
        )

    def _own_parts(self, element: Element) -> dict[str, Element]:
        parts = {}
        for part in _PARTS:
            reference = element.get(f"{part}Ref")
            if (child := element.find(part)) is not None:
                parts[part] = child
            # Ink without a known canvas or time still has its shape.
            elif reference and (part not in ("canvas", "timestamp") or self._knows(reference)):
                parts[part] = self._find(f"{part}Ref", reference)
        return parts

    def _time_of(self, timestamp: Element) -> float:
        """In milliseconds since the first moment that the file names."""
        moment = _moment(timestamp)
        if moment is None:
            earlier = self._elements.get(timestamp.get("timestampRef", "").removeprefix("#"))
            time = 0.0 if earlier is None else self._times.get(earlier, 0.0)
        else:
            self._first_time = moment if self._first_time is None else self._first_time
            time = moment - self._first_time
        return time + parse_number(timestamp.get("timeOffset", "0"), "timeOffset")

    def _knows(self, reference: str) -> bool:
        return reference.removeprefix("#") in self._elements

    def _find(self, key: str, reference: str) -> Element:
        if not self._knows(reference):
            raise _undefined(key, reference)
        return self._elements[reference.removeprefix("#")]


def _changed(context: Context | None, parts: dict[str, Element]) -> Context:
    """A source brings its format along, for a context that has none of its own."""
    if "inkSource" in parts and (its := parts["inkSource"].find("traceFormat")) is not None:
        parts = {"traceFormat": its, **parts}
    return Context({**(context.parts if context else {}), **parts})


def _measured(channel: Channel, source: Element | None) -> Channel:
    """With the resolution of its source, unless the ink has been brought to other units since."""
    if source is None:
        return channel
    for its in source.iter("channel"):
        is_same = its.get("name", "").upper() == channel.name
        if is_same and channel.units not in ("", its.get("units", "")):
            return channel
    for each in source.iter("channelProperty"):
        if each.get("name") == "resolution" and each.get("channel", "").upper() == channel.name:
            return with_resolution(channel, each.attrib)
    return channel


def _moment(timestamp: Element) -> float | None:
    if "time" in timestamp.attrib:
        return parse_number(timestamp.attrib["time"], "the time")
    try:
        moment = datetime.fromisoformat(timestamp.get("timeString", ""))
    except ValueError:
        return None
    return round(1000 * moment.replace(tzinfo=moment.tzinfo or UTC).timestamp(), 3)


def _undefined(key: str, reference: str) -> Problem:
    return Problem(f"{key} {quoted(reference)} is not defined earlier in this file")
