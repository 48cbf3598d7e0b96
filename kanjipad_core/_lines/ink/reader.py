"""From the ink of a line to its readings."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import Area, checked_area, choice
from kanjipad_core._hints import checked_scripts, checked_text
from kanjipad_core._ink import Strokes
from kanjipad_core._lines.ink.corrections import Corrections, Fixed, checked_corrections
from kanjipad_core._lines.ink.evidence import Evidence, examine, may_be_turned
from kanjipad_core._lines.ink.layout import Layout, cut, lay_out
from kanjipad_core._lines.ink.line import Line
from kanjipad_core._lines.ink.scoring import MOST_SURPRISE, Weights, bonuses
from kanjipad_core._lines.lattice import DIRECTIONS, LEAST_CANDIDATES, LanguageWeight, Lattice
from kanjipad_core._results import Candidate, Reading, Segment
from kanjipad_core.engines._combined import CombinedEngine
from kanjipad_core.engines._engine import Engine

Remembered: TypeAlias = dict[tuple[object, ...], Evidence]

_REMEMBERED_PIECES = 4000  # besides those of the last line
_RIVALS = 3
_CLOSE_RIVAL = 4.0  # in log odds
_FAR_BEHIND = 12.0  # in log odds
_MOST_PIECES = 1000  # that the engine reads for one line; it bounds the slowest call


class Request(NamedTuple):
    line: Line
    scripts: frozenset[str]
    corrections: Corrections
    preceding: str
    area: Area | None
    direction: str | None

    @classmethod
    def checked(
        cls,
        strokes: Strokes,
        scripts: Collection[str] | None = None,
        fixed: Fixed = (),
        preceding: str = "",
        area: Sequence[float] | None = None,
        direction: str | None = None,
    ) -> "Request":
        line = Line(strokes)
        return cls(
            line,
            checked_scripts(scripts),
            checked_corrections(fixed, len(line.strokes)),
            checked_text(preceding or ""),
            None if area is None else checked_area(area),
            None if direction is None else choice("direction", direction, DIRECTIONS),
        )


@dataclass(frozen=True)
class Examined:
    """A line cut in one direction, with the strokes and the evidence of each piece."""

    request: Request
    direction: str
    layout: Layout
    groups: list[tuple[int, ...]]
    evidence: list[Evidence]

    def bonuses(self, weights: Weights) -> NDArray[np.float32]:
        return bonuses(self.layout, self.evidence, self.direction, self._room(), weights)

    def lattice(self, weights: Weights) -> Lattice:
        corrections = self.request.corrections
        return Lattice(
            self.layout.spans,
            [each.options for each in self.evidence],
            self.bonuses(weights),
            {i: char for i, group in enumerate(self.groups) if (char := corrections.get(group))},
        )

    def readings(self, weights: Weights, limit: int, *, uncut: bool = True) -> list[Reading]:
        """`uncut` allows all the ink to be one character."""
        lattice = self.lattice(weights)
        if not uncut:
            is_all = [len(group) == len(self.request.line.strokes) for group in self.groups]
            barred = np.repeat(is_all, np.diff(lattice.first_options))
            lattice = replace(lattice, bonuses=np.where(barred, -np.inf, lattice.bonuses))
        return lattice.readings(
            lambda piece: (self.groups[piece], self.request.line.box(self.groups[piece])),
            self.direction,
            self.request.preceding,
            LanguageWeight(weights.language, MOST_SURPRISE),
            limit,
        )

    def _room(self) -> float | None:
        """How many square characters of this size the writing area would take."""
        area, size = self.request.area, self.layout.size * self.request.line.side
        if area is None or not size:
            return None
        return (area.width if self.direction == "across" else area.height) / size


class LineReader:
    """`remembered` holds what the engine said of each piece, so a pen-up costs only the new ones.

    Threads may share it, since each change is one operation of a dict, and a lost one does no harm.
    """

    def __init__(self, engine: Engine, remembered: Remembered) -> None:
        self._engine, self._remembered = engine, remembered

    def read(
        self, request: Request, alone: Callable[[int], list[Candidate]], limit: int
    ) -> list[Reading]:
        """`alone` gives up to so many candidates for all the ink as one character."""
        examined = self.examine(request)
        readings = _best_readings(examined, max(limit, _RIVALS))
        if readings and len(readings[0].segments) > 1:
            return _without_hopeless_lone(examined, readings[:limit], limit)
        lone = _lone_readings(request, alone(max(limit, LEAST_CANDIDATES)))
        return _with_close_rivals(lone, readings)[:limit]

    def examine(self, request: Request) -> list[Examined]:
        """The line, cut in each direction that it may have. Other engines cannot cut."""
        if not isinstance(engine := self._engine, CombinedEngine):
            return []
        directions = [request.direction] if request.direction else request.line.directions()
        used: Remembered = {}
        groups, most = list(request.corrections), _MOST_PIECES // len(directions)
        layouts = {
            way: lay_out(cut(request.line.fitted, way, groups), way, most) for way in directions
        }
        examined = [self._examined(engine, request, *each, used) for each in layouts.items()]
        if len(self._remembered) > len(used) + _REMEMBERED_PIECES:
            self._remembered.clear()
            self._remembered.update(used)
        return examined

    def _examined(
        self,
        engine: CombinedEngine,
        request: Request,
        direction: str,
        layout: Layout,
        used: Remembered,
    ) -> Examined:
        line, scripts = request.line, request.scripts
        order = layout.order.tolist()
        groups = [tuple(sorted(order[start:end])) for start, end in layout.spans.tolist()]
        evidence = []
        for group in groups:
            turned = may_be_turned(len(group), direction)
            key = (scripts, turned, *[line.fingerprints[index] for index in group])
            if not (known := self._remembered.get(key)):
                known = examine(engine, line.piece(group), scripts, turned)
                self._remembered[key] = known
            used[key] = known
            char = request.corrections.get(group)
            evidence.append(known.including(char) if char else known)
        return Examined(request, direction, layout, groups, evidence)


def _best_readings(
    examined: Sequence[Examined], limit: int, *, uncut: bool = True
) -> list[Reading]:
    found: dict[str, Reading] = {}
    readings = [r for each in examined for r in each.readings(Weights(), limit, uncut=uncut)]
    for reading in sorted(readings, key=attrgetter("score"), reverse=True):
        found.setdefault(reading.text, reading)
    return list(found.values())[:limit]


def _without_hopeless_lone(
    examined: Sequence[Examined], readings: list[Reading], limit: int
) -> list[Reading]:
    """Of readings as one character, the best and those that came near. The rest crowd out words."""
    lone = [reading for reading in readings if len(reading.segments) == 1]
    kept = lone[:1] + [each for each in lone[1:] if each.score > readings[0].score - _FAR_BEHIND]
    if len(kept) == len(lone):
        return readings
    cut_up = _best_readings(examined, limit, uncut=False)
    return sorted([*kept, *cut_up], key=attrgetter("score"), reverse=True)[:limit]


def _lone_readings(request: Request, candidates: Sequence[Candidate]) -> list[Reading]:
    """All the ink as each of `candidates` in turn, or as the character that it is fixed to be."""
    everything = tuple(range(len(request.line.strokes)))
    box, firsts = request.line.box(everything), candidates
    if char := request.corrections.get(everything):
        firsts = [Candidate(char, max([each.score for each in candidates], default=0.0))]
    return [
        Reading(
            first.char,
            first.score,
            (Segment(everything, (first, *[c for c in candidates if c.char != first.char]), box),),
            request.direction or "across",
            first.rejected,
        )
        for first in firsts
    ]


def _with_close_rivals(lone: Sequence[Reading], readings: Sequence[Reading]) -> list[Reading]:
    """`lone`, and those of `readings` with several characters that nearly came first."""
    rivals = [
        replace(reading, score=lone[0].score + reading.score - readings[0].score)
        for reading in readings
        if len(reading.segments) > 1 and reading.score > readings[0].score - _CLOSE_RIVAL
    ]
    return sorted([*lone, *rivals], key=attrgetter("score"), reverse=True) if rivals else [*lone]
