"""Which channels an InkML trace has: formats, and the contexts and sources that carry them."""

from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._inkml_trace import DEFAULT_CHANNELS, Channel, channel_from

MAX_CHANNELS = 64

_CARRIERS = ("context", "inkSource", "traceFormat")


def identifier(attributes: dict[str, str]) -> str | None:
    return attributes.get("xml:id") or attributes.get("id")


class Contexts:
    def __init__(self) -> None:
        self.current = DEFAULT_CHANNELS
        self._named: dict[str, list[Channel] | None] = {
            "DefaultContext": DEFAULT_CHANNELS,
            "DefaultTraceFormat": DEFAULT_CHANNELS,
        }
        # For each open carrier, its id and the channels that it has so far.
        self._open: list[tuple[str | None, list[Channel] | None]] = []
        self._intermittent = False

    def referenced(self, attributes: dict[str, str]) -> list[Channel] | None:
        """The channels that an element's references give it, if any."""
        for key in ("traceFormatRef", "inkSourceRef", "contextRef"):
            if reference := attributes.get(key):
                name = reference.removeprefix("#")
                if name not in self._named:
                    raise Problem(f"{key} {quoted(reference)} is not defined earlier in this file")
                if self._named[name] is not None:
                    return self._named[name]
        return None

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name in _CARRIERS:
            channels = [] if name == "traceFormat" else self.referenced(attributes)
            self._open.append((identifier(attributes), channels))
            self._intermittent = False
        elif name == "intermittentChannels":
            self._intermittent = True
        elif name == "channel" and self._open:
            own_id, channels = self._open[-1]
            channels = [
                *(channels or ()),
                channel_from(attributes, intermittent=self._intermittent),
            ]
            if len(channels) > MAX_CHANNELS:
                raise Problem(f"a trace format has more channels than the limit of {MAX_CHANNELS}")
            self._open[-1] = (own_id, channels)

    def end(self, name: str, *, only_defines: bool) -> None:
        if name not in _CARRIERS:
            return
        own_id, channels = self._open.pop()
        if own_id:
            self._named[own_id] = channels
        if channels is None:
            return
        if self._open:
            self._open[-1] = (self._open[-1][0], channels)
        elif not only_defines:
            self.current = channels
