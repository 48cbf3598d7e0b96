"""Read W3C InkML.

A trace group with a truth annotation is a sample, and so is a top-level group without one.
Other groups hand their traces to the group around them. Traces that no sample has used by
the end of the file are one last sample, labelled by the file's own truth annotation.
"""

from collections import OrderedDict
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from kanjipad_core._ink import Ink, Sample
from kanjipad_core.formats import _xml
from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._inkml.contexts import DEFINING_ELEMENTS, Context, Contexts, identifier
from kanjipad_core.formats._inkml.trace import decode_trace
from kanjipad_core.formats._inkml.views import Item, Trace, view
from kanjipad_core.formats._limits import check_ink_size
from kanjipad_core.formats._values import ink_from_rows, parse_number

# How many traces and groups stay available to <traceView> after a sample has used them.
REMEMBERED = 1000
# Some files give all their traces first, and only then say which belong together.
MAX_WAITING_TRACES = 50_000
MAX_WAITING_POINTS = 500_000

_GROUPS = ("ink", "traceGroup", "traceView")


@dataclass(slots=True)
class _Group:
    attributes: dict[str, str]
    context: Context | None
    writer: str | None
    label: str | None = None
    traces: list[Trace] = field(default_factory=list)
    members: list[Item] = field(default_factory=list)
    holds_samples: bool = False


class Reader(_xml.Reader):
    def __init__(self) -> None:
        super().__init__()
        self._contexts = Contexts()
        self._groups: list[_Group] = []
        self._attributes: list[dict[str, str]] = []
        self._loose: dict[str, Item] = {}
        self._recent: OrderedDict[str, Item] = OrderedDict()
        self._defining: list[Element] = []
        self._definitions = self._foreign = 0
        self._in_trace = False
        self._waiting_traces = self._waiting_points = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if self._in_trace:
            raise Problem(f"a <trace> may hold only its points, not the element {quoted(name)}")
        self._attributes.append(attributes)
        if self._foreign or name == "annotationXML":
            self._foreign += 1
        elif self._defining or name in DEFINING_ELEMENTS:
            self._defining.append(Element(name, attributes))
        elif name == "definitions":
            self._definitions += 1
        elif name == "trace":
            self._in_trace = True
        elif name in _GROUPS:
            outer = self._groups[-1] if self._groups else _Group({}, None, None)
            context = self._contexts.referenced(attributes, outer.context)
            self._groups.append(_Group(attributes, context, outer.writer))

    def end(self, name: str, content: str) -> None:
        attributes = self._attributes.pop()
        if self._foreign:
            self._foreign -= 1
        elif self._defining:
            self._end_definition(content)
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

    def _end_definition(self, content: str) -> None:
        element = self._defining.pop()
        element.text = content
        if self._defining:
            self._defining[-1].append(element)
        else:
            self._contexts.add(element, only_defines=self._definitions > 0)

    def _end_trace(self, attributes: dict[str, str], content: str) -> None:
        context = self._contexts.referenced(attributes, self._groups[-1].context)
        offset = parse_number(attributes.get("timeOffset", "0"), "timeOffset")
        rows = decode_trace(content, self._contexts.layout(context), offset) if content else []
        self._count_waiting(len(rows))
        if attributes.get("type") == "penUp" or not rows:
            self._hand_over(attributes, Item([]))
        elif "priorRef" in attributes and (prior := self._find(attributes["priorRef"])).traces:
            if prior.traces[-1].used:
                raise Problem("a trace continues one that belongs to an earlier sample")
            prior.traces[-1].rows += rows
            self._hand_over({}, Item([]))
            self._remember(attributes, prior)
        else:
            self._hand_over(attributes, Item([Trace(rows)]))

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
        item = Item(group.traces, group.members)
        if reference := group.attributes.get("traceDataRef"):
            shown = view(self._find(reference), group.attributes)
            group.traces += shown.traces
            item = Item(group.traces, [*group.members, shown]) if group.members else shown
        outer = self._groups[-1]
        is_top_level = len(self._groups) == 1 and name == "traceGroup" and not outer.label
        if not self._definitions and (group.label or group.holds_samples or is_top_level):
            self._finish(group, even_if_empty=not group.holds_samples)
            self._remember(group.attributes, item)
            outer.holds_samples = True
        else:
            self._hand_over(group.attributes, item)

    def _finish(self, group: _Group, *, even_if_empty: bool) -> None:
        if group.traces or even_if_empty:
            # The label of a group that holds samples is theirs together, not that of the rest.
            label = None if group.holds_samples else group.label
            self.finished.append(Sample(_ink(group.traces), label, group.writer))
            self._waiting_traces = self._waiting_points = 0

    def _hand_over(self, attributes: dict[str, str], item: Item) -> None:
        """Give `item` to the group around it."""
        self._remember(attributes, item)
        outer, traces = self._groups[-1], item.traces
        if len(self._groups) > 1:
            outer.members.append(item)
            outer.traces += traces
            check_ink_size(len(outer.traces), 0)
        elif "traceDataRef" in attributes:
            # A view at the top shows its traces once, wherever they were defined.
            outer.traces += [trace for trace in traces if trace not in outer.traces]
            check_ink_size(len(outer.traces), 0)
        elif not self._definitions:
            outer.traces += traces

    def _remember(self, attributes: dict[str, str], item: Item) -> None:
        name = identifier(attributes)
        is_loose = len(self._groups) == 1 and not any(trace.used for trace in item.traces)
        if name and (self._definitions or is_loose):
            self._loose[name] = item
        elif name:
            self._recent[name] = item
            if len(self._recent) > REMEMBERED:
                self._recent.popitem(last=False)

    def _find(self, reference: str) -> Item:
        name = reference.removeprefix("#")
        item = self._recent.get(name, self._loose.get(name))
        if item is None:
            raise Problem(f"the trace {quoted(reference)} is not defined shortly before its use")
        return item


def _ink(traces: list[Trace]) -> Ink:
    check_ink_size(len(traces), sum(len(trace.rows) for trace in traces))
    for trace in traces:
        trace.used = True
    return ink_from_rows([trace.rows for trace in traces])
