"""What is said of a written character's strokes, given those of the model that they draw."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from kanjipad_core._ink import Ink

FaultKind = Literal["order", "backwards", "joined", "broken", "missing", "extra", "misplaced"]

_SENTENCES: dict[FaultKind, str] = {
    "order": "Your stroke {written} is out of order: it is stroke {model} of the model.",
    "backwards": "Your stroke {written} runs backwards.",
    "joined": "Your stroke {written} joins strokes {model} of the model.",
    "broken": "Your strokes {written} are one stroke, number {model}, in the model.",
    "missing": "Stroke {model} of the model is missing.",
    "extra": "Your stroke {written} is not in the model.",
    "misplaced": "Your stroke {written} is in the wrong place.",
}
DOT_SIZE = 0.06  # of a character. A smaller stroke has no direction to get wrong.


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
    A `variant` is another accepted order or form than the standard one, which `model_ink` gives.
    """

    model: Ink
    links: tuple[tuple[int, ...], ...]
    faults: tuple[StrokeFault, ...]
    assembled: bool = False
    variant: bool = False

    @property
    def right_so_far(self) -> bool:
        """Whether the only fault is that the last strokes are still to be written."""
        still_to_come = range(len(self.links), len(self.model))
        missing = tuple(StrokeFault("missing", (), (stroke,)) for stroke in still_to_come)
        return bool(self.links and missing) and self.faults == missing


class Link(NamedTuple):
    place: int  # along the ink
    model: int
    written: tuple[int, ...]
    backwards: bool
    is_misplaced: bool = False

    @property
    def has_its_number(self) -> bool:
        return self.written[0] == self.model


def report_of(model: Ink, count: int, links: list[Link]) -> StrokeOrderReport:
    drawn = tuple(tuple(link.model for link in links if i in link.written) for i in range(count))
    faults = sorted(_faults(len(model), drawn, links), key=lambda fault: fault.written or (count,))
    return StrokeOrderReport(model, drawn, tuple(faults))


def _faults(
    model_count: int, drawn: Sequence[tuple[int, ...]], links: list[Link]
) -> Iterator[StrokeFault]:
    in_order = _in_order(links)
    for link in links:
        if link not in in_order and not link.has_its_number:
            yield StrokeFault("order", link.written[:1], (link.model,))
        if link.is_misplaced:
            yield StrokeFault("misplaced", link.written, (link.model,))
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


def _in_order(links: Sequence[Link]) -> set[Link]:
    """The most links that can stay where they are, so that one slip is one fault."""
    runs: list[tuple[Link, ...]] = []  # for each link, the best rising run that ends with it

    def worth(run: tuple[Link, ...]) -> tuple[int, int]:
        return len(run), sum(link.has_its_number for link in run)

    for link in links:
        before = [run for run in runs if run[-1].model < link.model]
        runs.append((*max(before, key=worth, default=()), link))
    return set(max(runs, key=worth, default=()))


def _numbered(indices: Sequence[int]) -> str:
    numbers = [str(index + 1) for index in indices]
    return " and ".join(filter(None, [", ".join(numbers[:-1]), *numbers[-1:]]))
