"""What the engine and the pen network make of a piece of a line."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import EVERYDAY_TWINS, OTHER_SIZE, TWIN_GROUPS
from kanjipad_core._completion.beginnings import load_completer
from kanjipad_core._hints import Hints, allows
from kanjipad_core._kernels import layers
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._lines.ink.cutting.kinds import TURNED_IN_COLUMNS, kind_of
from kanjipad_core._lines.lattice import Options
from kanjipad_core._pen.classes import Other
from kanjipad_core._pen.network import load_pen_network
from kanjipad_core._templates import load_templates
from kanjipad_core._variants import forms_beside, standard_form
from kanjipad_core.engines._combined import CombinedEngine

_SHORTLIST = 20
_PEN_SHORTLIST = 6
_COMPLETIONS = 40
_MATCHING_BUDGET = 300  # Most pieces are wrong cuts, which nothing fits however long the search.
_RARITY_TAKEN_BACK = 0.7  # The language model knows better, but its say is limited.
_TWIN_HANDICAP = 1.0
_MARKS = "。、,ー"  # Dashed off, they have hardly any shape: their size and place tell more.
_MARK_HANDICAP = 7.0
_MOST_TURNED_STROKES = 2
_TAUGHT_RATIO = 10.0


class ShapeScores(NamedTuple):
    """What is known of a piece as a whole. The four after `fit` are logarithms."""

    fit: float  # the best character's score, from which those of the options are counted
    wholeness: float  # that it is one character, by the engine
    pen_wholeness: float  # the same, by the pen network
    beginning: float  # that it is the first strokes of one
    stack: float  # that it is several on top of each other
    surplus: int = 0  # how many more strokes it has than the best character
    is_unfinished: bool = False  # whether the options are the characters that it begins
    covered: int = 0  # So many first strokes are written over. All but `stack` is of the others.
    cover: float = 0.0  # how much of them is


class Evidence(NamedTuple):
    """For each of the `options`: its `Kind`, the pen network's ratio, and whether that knows it."""

    options: Options
    kinds: NDArray[np.intp]
    ratios: NDArray[np.float32]
    is_rare: NDArray[np.bool_]
    shape: ShapeScores

    @classmethod
    def of(
        cls, scores: dict[str, float], ratios: NDArray[np.float32], shape: ShapeScores
    ) -> "Evidence":
        """`ratios` are those of all the pen network's classes."""
        network, fit = load_pen_network(), max(scores.values())
        classes = np.array([*map(network.class_of, scores)], np.intp)
        return cls(
            Options.of([(char, score - fit) for char, score in scores.items()]),
            np.array([*map(kind_of, scores)], np.intp),
            ratios[classes],
            classes >= len(network.characters),
            shape._replace(fit=fit),
        )

    def including(self, char: str) -> "Evidence":
        chars, _, scores = self.options
        if char in chars:
            return self
        return Evidence(
            Options.of([*zip(chars, scores.tolist(), strict=True), (char, 0.0)]),
            np.append(self.kinds, kind_of(char)),
            np.append(self.ratios, self.ratios.max()),
            np.append(self.is_rare, False),
            self.shape,
        )


def may_be_turned(stroke_count: int, flow: str) -> bool:
    return flow == "down" and stroke_count <= _MOST_TURNED_STROKES


def examine(engine: CombinedEngine, ink: Packed, scripts: frozenset[str], turned: bool) -> Evidence:
    """If `turned`, the ink may also be one of the signs that are turned in a column."""
    scores, ratios, shape = _read(engine, ink, scripts)
    if turned:
        upright = Packed(np.column_stack([ink.points[:, 1], 1 - ink.points[:, 0]]), ink.starts)
        others, other_ratios, other_shape = _read(engine, upright, scripts)
        best = max(scores.values())
        for char in TURNED_IN_COLUMNS:
            if others.get(char, -np.inf) > scores.get(char, -np.inf):
                own = load_pen_network().class_of(char)
                scores[char], ratios[own] = others[char], other_ratios[own]
        if max(scores.values()) > best:
            shape = ShapeScores._make(map(max, shape, other_shape))
    if ink.stroke_count == 1:
        least = max(scores.values()) - _MARK_HANDICAP
        for mark in _MARKS:
            if allows(scripts, mark):
                scores[mark] = max(scores.get(mark, least), least)
    return Evidence.of(scores, ratios, shape)


def examine_beginning(ink: Packed, scripts: frozenset[str], whole: Evidence) -> Evidence | None:
    """The ink as the first strokes of a character. `whole` is what it is as all of one."""
    ranking = load_completer().rank(ink, Hints(scripts), _COMPLETIONS)[:_COMPLETIONS]
    if not ranking:
        return None
    silent = np.zeros_like(load_pen_network().log_shares)
    return Evidence.of(dict(ranking), silent, whole.shape._replace(is_unfinished=True))


def _read(
    engine: CombinedEngine, ink: Packed, scripts: frozenset[str]
) -> tuple[dict[str, float], NDArray[np.float32], ShapeScores]:
    hints, network = Hints(scripts), load_pen_network()
    ranking, wholeness, is_taught = engine.read(ink, hints, _SHORTLIST, _MATCHING_BUDGET)
    ranking, ratios = ranking[:_SHORTLIST], network.log_ratios(ink)
    (best, best_score), least = ranking[0], ranking[-1][1]
    known, chances = len(network.characters), ratios + network.log_shares
    own = chances[:known] + hints.bias(network.characters)
    proposed = [(network.characters[at], least) for at in layers.highest(own, _PEN_SHORTLIST)]
    scores: dict[str, float] = {}
    for char, score in (*ranking, *proposed):
        for form, bonus in _forms(char, scripts):
            if form not in scores or scores[form] < score + bonus:
                scores[form] = score + bonus
    # An old form may look nothing like the everyday one, which then is only listed.
    is_old = standard_form(best) != best
    for form in forms_beside(best):
        scores.setdefault(form, least if is_old else scores[best] - _TWIN_HANDICAP)
    others = chances[known:].tolist()
    pen_wholeness = float(np.log(np.exp(chances[: known + 1]).sum() + 1e-12))
    if is_taught:  # The pen network learns no lessons.
        ratios[network.class_of(best)], pen_wholeness = max(ratios.max(), _TAUGHT_RATIO), 0.0
    templates, surplus = load_templates(), 0
    if not is_taught and best in templates.index:
        usual = int(templates.standard_stroke_counts[templates.index[best]])
        surplus = max(ink.stroke_count - usual, 0)
    beginning, stack = others[Other.BEGINNING], others[Other.STACK]
    shape = ShapeScores(best_score, wholeness, pen_wholeness, beginning, stack, surplus)
    return scores, ratios, shape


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
