"""Compare the way a character was written with the way it is taught."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from kanjipad_core._ink import CHARACTER_STROKES, Ink, Strokes, pack
from kanjipad_core._kernels import normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._templates import Source, load_templates

FaultKind = Literal["order", "backwards", "joined", "broken", "missing", "extra"]

_SENTENCES: dict[FaultKind, str] = {
    "order": "Your stroke {written} is out of order: it is stroke {model} of the model.",
    "backwards": "Your stroke {written} runs backwards.",
    "joined": "Your stroke {written} joins strokes {model} of the model.",
    "broken": "Your strokes {written} are one stroke, number {model}, in the model.",
    "missing": "Stroke {model} of the model is missing.",
    "extra": "Your stroke {written} is not in the model.",
}
# In units of match cost: a variant that clears the writer beats one that fits a little better.
_FAULT_COST = 0.15
_TELLING_FAULTS = 3  # With more, the writer follows no variant, and only the shape chooses.
_VARIANT_COST = 0.01  # Of forms that fit alike, the earlier is the more standard.
_UNFINISHED_COST = 0.3
_DOT_SIZE = 0.06  # in the moment frame; a smaller stroke has no direction to get wrong


@dataclass(frozen=True, slots=True)
class StrokeFault:
    """One departure from the model. `written` and `model` are stroke indices, from 0."""

    kind: FaultKind
    written: tuple[int, ...]
    model: tuple[int, ...]

    def __str__(self) -> str:
        return _SENTENCES[self.kind].format(
            written=_numbered(self.written), model=_numbered(self.model)
        )


@dataclass(frozen=True, slots=True)
class StrokeOrderReport:
    """`model` lies in the unit square. `links[i]` are the model strokes that stroke i draws.

    An `assembled` model was put together from parts. Its order is a guess, so it finds no faults.
    """

    model: Ink
    links: tuple[tuple[int, ...], ...]
    faults: tuple[StrokeFault, ...]
    assembled: bool = False

    @property
    def right_so_far(self) -> bool:
        """Whether the only fault is that the last strokes are still to be written."""
        still_to_come = range(len(self.links), len(self.model))
        missing = tuple(StrokeFault("missing", (), (stroke,)) for stroke in still_to_come)
        return bool(self.links and missing) and self.faults == missing


class _Link(NamedTuple):
    place: int  # along the ink
    model: int
    written: tuple[int, ...]
    backwards: bool

    @property
    def has_its_number(self) -> bool:
        return self.written[0] == self.model


def check_stroke_order(strokes: Strokes, char: str) -> StrokeOrderReport | None:
    """How `strokes` differ from the nearest accepted way to write `char`; None if it is unknown.

    Every order that KanjiVG lists as a variant is accepted. Raises InkError for bad ink.
    """
    whole = Ink(strokes)
    ink, _ = pack(whole[:CHARACTER_STROKES])
    templates = load_templates()
    # Our own shapes are there to read what people do write, not to say how they should.
    own = templates.of(char)
    models = [t for t in own if templates.sources[t] <= Source.VARIANT] or list(own)
    if not models:
        return None
    assembled = templates.sources[models[0]] == Source.ASSEMBLED
    report = _nearest_report(whole, ink, models[:1] if assembled else models)
    return replace(report, faults=(), assembled=True) if assembled else report


def _nearest_report(whole: Ink, ink: Packed, models: Sequence[int]) -> StrokeOrderReport:
    templates = load_templates()
    if not ink.stroke_count:
        return _report(templates.ink(models[0]), 0, [])
    prepared = normalise.prepared(ink, keep_blots=True)
    matcher = Matcher(templates.table, prepared)
    reports: list[tuple[float, StrokeOrderReport]] = []
    for place, template in enumerate(models):
        model = templates.ink(template)
        # Unfinished ink fills its frame, so it fits only a model that is cut as short.
        for count in {len(model), min(len(model), len(whole))}:
            cost, links = _match(matcher, prepared, template, count)
            report = _report(model, len(whole), links)
            if count == len(model):
                cost += _FAULT_COST * min(len(report.faults), _TELLING_FAULTS)
            else:
                slips = len(report.faults) - (len(model) - count)
                cost += _UNFINISHED_COST + _FAULT_COST * min(slips, _TELLING_FAULTS)
            reports.append((cost + _VARIANT_COST * place, report))
    return min(reports, key=lambda item: item[0])[1]


def _match(
    matcher: Matcher, prepared: Packed, template: int, strokes: int
) -> tuple[float, list[_Link]]:
    cost, found = matcher.links(template, strokes)
    is_dot = [np.ptp(stroke, axis=0).max() < _DOT_SIZE for stroke in prepared.strokes()]
    links = []
    for model, link in enumerate(found):
        if link:
            written, place, backwards = link
            links.append(_Link(place, model, written, backwards and not is_dot[written[0]]))
    return cost, sorted(links)


def _report(model: Ink, count: int, links: list[_Link]) -> StrokeOrderReport:
    drawn = tuple(tuple(link.model for link in links if i in link.written) for i in range(count))
    faults = sorted(_faults(len(model), drawn, links), key=lambda fault: fault.written or (count,))
    return StrokeOrderReport(model, drawn, tuple(faults))


def _faults(
    model_count: int, drawn: Sequence[tuple[int, ...]], links: list[_Link]
) -> Iterator[StrokeFault]:
    in_order = _in_order(links)
    for link in links:
        if link not in in_order and not link.has_its_number:
            yield StrokeFault("order", link.written[:1], (link.model,))
        if len(link.written) > 1:
            yield StrokeFault("broken", link.written, (link.model,))
    for stroke, models in enumerate(drawn):
        if backwards := [
            link.model for link in links if link.backwards and link.written[0] == stroke
        ]:
            yield StrokeFault("backwards", (stroke,), tuple(backwards))
        if len(models) != 1:
            yield StrokeFault("joined" if models else "extra", (stroke,), models)
    for model in sorted(set(range(model_count)).difference(*drawn)):
        yield StrokeFault("missing", (), (model,))


def _in_order(links: Sequence[_Link]) -> set[_Link]:
    """The most links that can stay where they are, so that one slip is one fault."""
    runs: list[tuple[_Link, ...]] = []  # for each link, the best rising run that ends with it

    def worth(run: tuple[_Link, ...]) -> tuple[int, int]:
        return len(run), sum(link.has_its_number for link in run)

    for link in links:
        before = [run for run in runs if run[-1].model < link.model]
        runs.append((*max(before, key=worth, default=()), link))
    return set(max(runs, key=worth, default=()))


def _numbered(indices: Sequence[int]) -> str:
    numbers = [str(index + 1) for index in indices]
    return " and ".join(filter(None, [", ".join(numbers[:-1]), *numbers[-1:]]))
