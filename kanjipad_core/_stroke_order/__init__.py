"""Compare the way a character was written with the way it is taught."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from kanjipad_core._arguments import Area, checked_area
from kanjipad_core._ink import CHARACTER_STROKES, Ink, Strokes, pack
from kanjipad_core._kernels import normalise
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._stroke_order.in_place import links_in_place
from kanjipad_core._stroke_order.reports import (
    DOT_SIZE,
    Link,
    StrokeFault,
    StrokeOrderReport,
    report_of,
)
from kanjipad_core._templates import Source, load_templates

# In units of match cost: a variant that clears the writer beats one that fits a little better.
_FAULT_COST = 0.15
_TELLING_FAULTS = 3  # With more, the writer follows no variant, and only the shape chooses.
_VARIANT_COST = 0.01  # Of forms that fit alike, the earlier is the more standard.
_UNFINISHED_COST = 0.3
_FARTHEST = 1000.0  # in sides of the area


def check_stroke_order(
    strokes: Strokes, char: str, *, area: Sequence[float] | None = None
) -> StrokeOrderReport | None:
    """How `strokes` differ from the nearest accepted way to write `char`; None if it is unknown.

    With `area`, the square (left, top, width, height) that the character is to fill, each stroke
    is judged where it lies. Every order that KanjiVG lists as a variant is accepted. Raises
    InkError for bad ink.
    """
    whole, square = Ink(strokes), None if area is None else checked_area(area)
    ink, _ = pack(whole[:CHARACTER_STROKES])
    templates = load_templates()
    # Our own shapes are there to read what people do write, not to say how they should.
    own = templates.of(char)
    models = [t for t in own if templates.sources[t] <= Source.VARIANT] or list(own)
    if not models:
        return None
    assembled = templates.sources[models[0]] == Source.ASSEMBLED
    if not ink.stroke_count:
        report = report_of(templates.ink(models[0]), 0, [])
    else:
        report = _nearest_report(whole, ink, square, models[:1] if assembled else models)
    return replace(report, faults=(), assembled=True) if assembled else report


def _nearest_report(
    whole: Ink, ink: Packed, area: Area | None, models: Sequence[int]
) -> StrokeOrderReport:
    found = list(_stretched(whole, ink, models) if area is None else _in_place(whole, area, models))
    standard = found[0][2].model

    def rank(item: tuple[float, int, StrokeOrderReport]) -> tuple[bool, float]:
        """Whoever follows no variant is shown the standard order, unless their form is another."""
        cost, place, report = item
        is_followed = report.right_so_far or not report.faults
        is_own_form = len(standard) != len(report.model) == len(whole)
        return not (place == 0 or is_followed or is_own_form), cost + _VARIANT_COST * place

    _, place, report = min(found, key=rank)
    # Many variants differ only in the shape of a stroke, or only in strokes that are still to come.
    for _, other_place, other in found:
        if other_place == 0 and (other.links, other.faults) == (report.links, report.faults):
            return other
    return replace(report, variant=place > 0)


def _in_place(
    whole: Ink, area: Area, models: Sequence[int]
) -> Iterator[tuple[float, int, StrokeOrderReport]]:
    """The cost and the report for each model, with its place. The next gives the same."""
    with np.errstate(over="ignore"):
        scaled = [(stroke - area[:2]) / area[2:] for stroke in whole[:CHARACTER_STROKES]]
    strokes = [stroke.clip(-_FARTHEST, _FARTHEST).astype(np.float32) for stroke in scaled]
    for place, template in enumerate(models):
        lines = load_templates().packed(template).strokes()
        # With hindsight, a stroke that seemed to be its neighbour may have been right after all.
        for trusted in (0, len(strokes) - 1):
            cost, links = links_in_place(strokes, list(lines), trusted)
            report = report_of(Ink(lines), len(whole), links)
            report = replace(report, faults=(*_leap(links, len(whole)), *report.faults))
            slips = [fault for fault in report.faults if fault.written]
            yield cost + _FAULT_COST * min(len(slips), _TELLING_FAULTS), place, report
            if not slips or len(strokes) > len(lines):
                break


def _leap(links: Sequence[Link], count: int) -> Iterator[StrokeFault]:
    """The last stroke is out of order if it is the first to pass over one that is still to come."""
    is_in_turn = [link.model == place for place, link in enumerate(links)]
    if False in is_in_turn and (link := links[is_in_turn.index(False)]).written == (count - 1,):
        is_ahead = all(each.model >= link.model for each in links[link.place :])
        if is_ahead:
            yield StrokeFault("order", link.written, (link.model,))


def _stretched(
    whole: Ink, ink: Packed, models: Sequence[int]
) -> Iterator[tuple[float, int, StrokeOrderReport]]:
    templates, prepared = load_templates(), normalise.prepared(ink, keep_blots=True)
    matcher = Matcher(templates.table, prepared)
    for place, template in enumerate(models):
        model = templates.ink(template)
        # Unfinished ink fills its frame, so it fits only a model that is cut as short.
        for count in {len(model), min(len(model), len(whole))}:
            cost, links = _match(matcher, prepared, template, count)
            report = report_of(model, len(whole), links)
            slips = len(report.faults) - (len(model) - count)
            if count < len(model):
                cost += _UNFINISHED_COST
            yield cost + _FAULT_COST * min(slips, _TELLING_FAULTS), place, report


def _match(
    matcher: Matcher, prepared: Packed, template: int, strokes: int
) -> tuple[float, list[Link]]:
    cost, found = matcher.links(template, strokes)
    is_dot = [np.ptp(stroke, axis=0).max() < DOT_SIZE for stroke in prepared.strokes()]
    links = []
    for model, link in enumerate(found):
        if link:
            written, place, backwards = link
            links.append(Link(place, model, written, backwards and not is_dot[written[0]]))
    return cost, sorted(links)
