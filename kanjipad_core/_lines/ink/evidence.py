"""What the engine makes of a piece of a line."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import EVERYDAY_TWINS, OTHER_SIZE, TWIN_GROUPS
from kanjipad_core._hints import Hints, allows
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._lines.ink.kinds import TURNED_IN_COLUMNS, kind_of
from kanjipad_core._lines.lattice import Options
from kanjipad_core._templates import load_templates
from kanjipad_core._variants import forms_beside
from kanjipad_core.engines._combined import CombinedEngine

_SHORTLIST = 20
_MATCHING_BUDGET = 300  # Most pieces are wrong cuts, which nothing fits however long the search.
_RARITY_TAKEN_BACK = 0.7  # The language model knows better, but its say is limited.
_TWIN_HANDICAP = 1.0
_MARKS = "。、ー"  # Dashed off, they have hardly any shape: their size and place tell more.
_MARK_HANDICAP = 7.0
_MOST_TURNED_STROKES = 2


class Evidence(NamedTuple):
    """`fit` is the best character's score, from which those of `options` are counted."""

    options: Options
    kinds: NDArray[np.intp]
    fit: float
    wholeness: float

    @classmethod
    def of(cls, scores: dict[str, float], wholeness: float) -> "Evidence":
        fit = max(scores.values())
        options = Options.of([(char, score - fit) for char, score in scores.items()])
        return cls(options, np.array([*map(kind_of, scores)], np.intp), fit, wholeness)

    def including(self, char: str) -> "Evidence":
        chars, _, relative = self.options
        if char in chars:
            return self
        scores = dict(zip(chars, (relative + self.fit).tolist(), strict=True))
        return self.of(scores | {char: self.fit}, self.wholeness)


def may_be_turned(stroke_count: int, direction: str) -> bool:
    return direction == "down" and stroke_count <= _MOST_TURNED_STROKES


def examine(engine: CombinedEngine, ink: Packed, scripts: frozenset[str], turned: bool) -> Evidence:
    """If `turned`, the ink may also be one of the signs that are turned in a column."""
    scores, wholeness = _read(engine, ink, scripts)
    if turned:
        upright = Packed(np.column_stack([ink.points[:, 1], 1 - ink.points[:, 0]]), ink.starts)
        others, other_wholeness = _read(engine, upright, scripts)
        best = max(scores.values())
        for char in TURNED_IN_COLUMNS:
            if others.get(char, -np.inf) > scores.get(char, -np.inf):
                scores[char] = others[char]
        if max(scores.values()) > best:
            wholeness = max(wholeness, other_wholeness)
    if ink.stroke_count == 1:
        least = max(scores.values()) - _MARK_HANDICAP
        for mark in _MARKS:
            if allows(scripts, mark):
                scores[mark] = max(scores.get(mark, least), least)
    return Evidence.of(scores, wholeness)


def _read(
    engine: CombinedEngine, ink: Packed, scripts: frozenset[str]
) -> tuple[dict[str, float], float]:
    ranking, wholeness = engine.read(ink, Hints(scripts), _SHORTLIST, _MATCHING_BUDGET)
    scores: dict[str, float] = {}
    for char, score in ranking[:_SHORTLIST]:
        for form, bonus in _forms(char, scripts):
            if form not in scores or scores[form] < score + bonus:
                scores[form] = score + bonus
    for form in forms_beside(ranking[0][0]):
        scores.setdefault(form, scores[ranking[0][0]] - _TWIN_HANDICAP)
    return scores, wholeness


@lru_cache(maxsize=1 << 13)
def _forms(char: str, scripts: frozenset[str]) -> list[tuple[str, float]]:
    """What else the ink may be, since the engine sees neither size nor place. Each has a bonus."""
    templates, bonus = load_templates(), 0.0
    if (index := templates.index.get(char)) is not None:
        bonus = _RARITY_TAKEN_BACK * CombinedEngine.rarity_weight * float(templates.rarity[index])
    twins: Sequence[str] = TWIN_GROUPS.get(char, (char,))
    if everyday := EVERYDAY_TWINS.get(char):
        twins = (char, *TWIN_GROUPS.get(everyday, everyday))
    return [
        (form, bonus - _TWIN_HANDICAP * (twin != char))
        for twin in twins
        if twin == char or allows(scripts, twin)
        for form in (twin, OTHER_SIZE.get(twin))
        if form
    ]
