"""Read W3C InkML.

A trace group with a truth annotation is a sample, and so is a top-level group without one.
Other groups hand their traces to the group around them. Traces that no sample has used by
the end of the file are one last sample, labelled by the file's own truth annotation.
"""

from collections import OrderedDict
from dataclasses import dataclass, field

from kanjipad_core._ink import Ink, Sample
from kanjipad_core.formats import _xml
from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._inkml_contexts import Contexts, identifier
from kanjipad_core.formats._inkml_trace import Channel, decode_trace
from kanjipad_core.formats._limits import check_ink_size
from kanjipad_core.formats._values import Row, ink_from_rows, parse_number

# How many traces and groups stay available to <traceView> after a sample has used them.
REMEMBERED = 1000
# Some files give all their traces first, and only then say which belong together.
MAX_WAITING_TRACES = 50_000
MAX_WAITING_POINTS = 500_000

_GROUPS = ("ink", "traceGroup", "traceView")


@dataclass(eq=False, slots=True)
class _Trace:
    rows: list[Row]
    used: bool = False


@dataclass(slots=True)
class _Group:
    attributes: dict[str, str]
    channels: list[Channel] | None
    writer: str | None
    label: str | None = None
    traces: list[_Trace] = field(default_factory=list)
    holds_samples: bool = False


class Reader(_xml.Reader):
    def __init__(self) -> None:
        super().__init__()
        self._contexts = Contexts()
        self._groups: list[_Group] = []
        self._attributes: list[dict[str, str]] = []
        self._loose: dict[str, list[_Trace]] = {}
        self._recent: OrderedDict[str, list[_Trace]] = OrderedDict()
        self._definitions = self._foreign = 0
        self._in_trace = False
        self._waiting_traces = self._waiting_points = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if self._in_trace:
            raise Problem(f"a <trace> may hold only its points, not the element {quoted(name)}")
        self._attributes.append(attributes)
        if self._foreign or name == "annotationXML":
            self._foreign += 1
        elif name == "definitions":
            self._definitions += 1
        elif name == "trace":
            self._in_trace = True
        elif name in _GROUPS:
            outer = self._groups[-1] if self._groups else _Group({}, None, None)
            channels = self._contexts.referenced(attributes) or outer.channels
            self._groups.append(_Group(attributes, channels, outer.writer))
        else:
            self._contexts.start(name, attributes)

    def end(self, name: str, content: str) -> None:
        attributes = self._attributes.pop()
        if self._foreign:
            self._foreign -= 1
        elif name == "definitions":
            self._definitions -= 1
        elif name == "trace":
            self._in_trace = False
            self._end_trace(attributes, content)
        elif name in _GROUPS:
            self._end_group(name)
        elif name == "annotation" and attributes.get("type") == "truth":
            self._groups[-1].label = content or None
        elif name == "annotation" and attributes.get("type") == "writer":
            self._groups[-1].writer = content or None
        else:
            self._contexts.end(name, only_defines=self._definitions > 0)

    def _end_trace(self, attributes: dict[str, str], content: str) -> None:
        channels = self._contexts.referenced(attributes) or self._groups[-1].channels
        rows = decode_trace(content, channels or self._contexts.current)
        self._count_waiting(len(rows))
        if attributes.get("type") == "penUp" or not rows:
            self._remember(attributes, [])
            return
        if "timeOffset" in attributes and rows[0][2] == 0:
            offset = parse_number(attributes["timeOffset"], "timeOffset")
            rows = [(x, y, offset + (time or 0), force) for x, y, time, force in rows]
        if "priorRef" in attributes and (prior := self._find(attributes["priorRef"])):
            if prior[-1].used:
                raise Problem("a trace continues one that belongs to an earlier sample")
            prior[-1].rows += rows
            self._remember(attributes, prior)
        else:
            self._hand_over(attributes, [_Trace(rows)])

    def _count_waiting(self, points: int) -> None:
        self._waiting_traces += 1
        self._waiting_points += points
        if self._waiting_traces > MAX_WAITING_TRACES:
            raise Problem(f"no sample ends within the limit of {MAX_WAITING_TRACES:,} traces")
        if self._waiting_points > MAX_WAITING_POINTS:
            raise Problem(f"no sample ends within the limit of {MAX_WAITING_POINTS:,} points")

    def _end_group(self, name: str) -> None:
        group = self._groups.pop()
        if not self._groups:
            group.traces = [trace for trace in group.traces if not trace.used]
            if group.traces or not group.holds_samples:
                self._finish(group, even_if_empty=group.label is not None)
            return
        if "traceDataRef" in group.attributes:
            group.traces += self._view(group.attributes)
        outer = self._groups[-1]
        is_top_level = len(self._groups) == 1 and name == "traceGroup" and not outer.label
        if not self._definitions and (group.label or group.holds_samples or is_top_level):
            self._finish(group, even_if_empty=not group.holds_samples)
            self._remember(group.attributes, group.traces)
            outer.holds_samples = True
        else:
            self._hand_over(group.attributes, group.traces)

    def _finish(self, group: _Group, *, even_if_empty: bool) -> None:
        if group.traces or even_if_empty:
            # The label of a group that holds samples is theirs together, not that of the rest.
            label = None if group.holds_samples else group.label
            self.finished.append(Sample(_ink(group.traces), label, group.writer))
            self._waiting_traces = self._waiting_points = 0

    def _hand_over(self, attributes: dict[str, str], traces: list[_Trace]) -> None:
        """Give `traces` to the group around them."""
        self._remember(attributes, traces)
        outer = self._groups[-1]
        if len(self._groups) > 1:
            outer.traces += traces
            check_ink_size(len(outer.traces), 0)
        elif "traceDataRef" in attributes:
            # A view at the top shows its traces once, wherever they were defined.
            outer.traces += [trace for trace in traces if trace not in outer.traces]
            check_ink_size(len(outer.traces), 0)
        elif not self._definitions:
            outer.traces += traces

    def _remember(self, attributes: dict[str, str], traces: list[_Trace]) -> None:
        name = identifier(attributes)
        is_loose = len(self._groups) == 1 and not any(trace.used for trace in traces)
        if name and (self._definitions or is_loose):
            self._loose[name] = traces
        elif name:
            self._recent[name] = traces
            if len(self._recent) > REMEMBERED:
                self._recent.popitem(last=False)

    def _find(self, reference: str) -> list[_Trace]:
        name = reference.removeprefix("#")
        traces = self._recent.get(name, self._loose.get(name))
        if traces is None:
            raise Problem(f"the trace {quoted(reference)} is not defined shortly before its use")
        return traces

    def _view(self, attributes: dict[str, str]) -> list[_Trace]:
        """The traces that a <traceView> shows. "from" and "to" count from 1 and are included."""
        traces = self._find(attributes["traceDataRef"])
        if "from" not in attributes and "to" not in attributes:
            return traces
        bounds = attributes.get("from", "1"), attributes.get("to", "999999999")
        if not all(bound.isdecimal() and len(bound) < 10 and int(bound) for bound in bounds):
            raise Problem("'from' and 'to' of a <traceView> must be single positions from 1")
        span = slice(int(bounds[0]) - 1, int(bounds[1]))
        if len(traces) != 1:
            return traces[span]
        traces[0].used = True
        return [_Trace(traces[0].rows[span])]


def _ink(traces: list[_Trace]) -> Ink:
    check_ink_size(len(traces), sum(len(trace.rows) for trace in traces))
    for trace in traces:
        trace.used = True
    return ink_from_rows([trace.rows for trace in traces])
