"""The engine of Klein, "The Stroke Correspondence Problem, Revisited".

Its fine stage can take the linkers and the stroke distance that Cai, Uchida and Sakoe compare.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import choice, whole_number
from kanjipad_core._errors import InkError
from kanjipad_core._hints import Hints
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._correspondence import classify, linkers
from kanjipad_core.engines._correspondence.normalisers import NORMALISERS, feature_points
from kanjipad_core.engines._engine import Engine, Ranking, ranked

_COARSE_CANDIDATES = 100
# Concatenation hides all but two ends from the endpoint distance, so templates of far other
# stroke counts would crowd the right one out.
_STROKE_COUNT_SLACK = 2
_LOG_ODDS_PER_LOG_WEIGHT = 8
_RARITY_WEIGHT = 2
_RARE = 0.5  # Beyond this rarity, the ink alone decides.
CUBE_STROKES = linkers.CUBE_STROKES - _STROKE_COUNT_SLACK


class Method(NamedTuple):
    """How one stage links strokes, and how it weighs the result."""

    linking: str
    weighing: str
    linker: str
    rounds: int
    gamma: bool


class CorrespondenceEngine(Engine):
    def __init__(
        self,
        normalisation: str = "moment",
        distance: str = "klein",
        linker: str = "iterative",
        coarse_rounds: int = 1,
        fine_rounds: int = 3,
        directional_below: int = 4,
    ) -> None:
        self._normalisation = choice("normalisation", normalisation, NORMALISERS)
        self._distance = choice("distance", distance, ("klein", "dp"))
        self._linker = choice("linker", linker, linkers.NAMES)
        self._coarse_rounds = whole_number("coarse_rounds", coarse_rounds, least=0)
        self._fine_rounds = whole_number("fine_rounds", fine_rounds, least=0)
        self._directional_below = whole_number("directional_below", directional_below, least=0)
        self._templates = load_templates()
        self._prior = -_RARITY_WEIGHT * np.minimum(self._templates.rarity, _RARE)

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        if self._linker == "cube" and ink.stroke_count > CUBE_STROKES:
            raise InkError(
                f"ink has {ink.stroke_count} strokes; the limit of cube search is {CUBE_STROKES}. "
                "The hungarian linker finds the same links, with no limit"
            )
        features = feature_points(ink, self._normalisation)
        owners, bias = self._templates.owners, hints.bias(self._templates.characters) + self._prior
        near = self._near_in_count(ink.stroke_count, np.flatnonzero(np.isfinite(bias[owners])))
        coarse = Method("endpoint", "endpoint", "iterative", self._coarse_rounds, gamma=False)
        order = np.argsort(self._weights(features, near, coarse), kind="stable")
        chosen = near[order[:_COARSE_CANDIDATES]]
        weights = self._weights(features, chosen, self._fine_method(ink.stroke_count))
        scores = bias[owners[chosen]] - _LOG_ODDS_PER_LOG_WEIGHT * np.log1p(weights)
        return ranked(self._templates.characters, owners[chosen], scores)

    def _fine_method(self, strokes: int) -> Method:
        if self._distance == "dp":
            return Method("dp", "dp", self._linker, self._fine_rounds, gamma=True)
        weighing = "directional" if strokes < self._directional_below else "whole"
        return Method("initial", weighing, self._linker, self._fine_rounds, gamma=True)

    def _near_in_count(self, count: int, allowed: NDArray[np.intp]) -> NDArray[np.intp]:
        differences = np.abs(self._templates.stroke_counts[allowed] - count)
        slack = np.sort(differences)[:_COARSE_CANDIDATES].max(initial=_STROKE_COUNT_SLACK)
        near: NDArray[np.intp] = allowed[differences <= slack]
        return near

    def _weights(
        self, features: Packed, chosen: NDArray[np.intp], method: Method
    ) -> NDArray[np.float32]:
        counts = self._templates.stroke_counts[chosen]
        weights = np.empty(len(chosen), np.float32)
        for count in np.unique(counts).tolist():
            members, table = _table(self._normalisation, count)
            rows = np.searchsorted(members, chosen[counts == count]).astype(np.int32)
            weights[counts == count] = classify.weights(features, table, rows, count, method)
        return weights


@cache
def _table(normalisation: str, count: int) -> tuple[NDArray[np.intp], Packed]:
    """The templates of `count` strokes and their feature points, made on first use."""
    templates = load_templates()
    members = np.flatnonzero(templates.stroke_counts == count)
    shapes = [
        feature_points(templates.packed(member), normalisation) for member in members.tolist()
    ]
    sizes = np.concatenate([[0], *(np.diff(shape.starts) for shape in shapes)])
    points = np.concatenate([shape.points for shape in shapes])
    return members, Packed(points, np.cumsum(sizes, dtype=np.int32))
