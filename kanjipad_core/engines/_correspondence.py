"""The engine of Klein, "The Stroke Correspondence Problem, Revisited"."""

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._hints import Hints
from kanjipad_core._ink import Packed
from kanjipad_core._kernels import classify
from kanjipad_core._normalisers import NORMALISERS, feature_points
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._engine import Ranking, best_of_each

_COARSE_CANDIDATES = 100
_ROUNDS = 3  # L
_DIRECTIONAL_BELOW = 4  # S
# Concatenation hides all but two ends from the endpoint distance, so templates of far other
# stroke counts would crowd the right one out.
_STROKE_COUNT_SLACK = 2
_LOG_ODDS_PER_LOG_WEIGHT = 8


class CorrespondenceEngine:
    def __init__(self, normalisation: str = "moment") -> None:
        if normalisation not in NORMALISERS:
            known = ", ".join(NORMALISERS)
            raise ValueError(f"unknown normalisation {normalisation!r}: choose from {known}")
        self._normalisation = normalisation
        self._templates = load_templates()
        self._tables: dict[int, tuple[NDArray[np.intp], Packed]] = {}

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        features = feature_points(ink, self._normalisation)
        owners, bias = self._templates.owners, hints.bias()
        near = self._near_in_count(ink.stroke_count, np.flatnonzero(np.isfinite(bias[owners])))
        coarse = self._weights(features, near, "endpoint", "endpoint", gamma=False)
        chosen = near[np.argsort(coarse, kind="stable")[:_COARSE_CANDIDATES]]
        weighing = "directional" if ink.stroke_count < _DIRECTIONAL_BELOW else "whole"
        fine = self._weights(features, chosen, "initial", weighing, gamma=True)
        scores = bias[owners[chosen]] - _LOG_ODDS_PER_LOG_WEIGHT * np.log1p(fine)
        characters = (self._templates.characters[owner] for owner in owners[chosen])
        return best_of_each(zip(characters, scores.tolist(), strict=True))

    def _near_in_count(self, count: int, allowed: NDArray[np.intp]) -> NDArray[np.intp]:
        differences = np.abs(self._templates.stroke_counts[allowed] - count)
        slack = np.sort(differences)[:_COARSE_CANDIDATES].max(initial=_STROKE_COUNT_SLACK)
        near: NDArray[np.intp] = allowed[differences <= slack]
        return near

    def _weights(
        self, features: Packed, chosen: NDArray[np.intp], linking: str, weighing: str, gamma: bool
    ) -> NDArray[np.float32]:
        counts = self._templates.stroke_counts[chosen]
        weights = np.empty(len(chosen), np.float32)
        for count in np.unique(counts).tolist():
            members, table = self._table(count)
            rows = np.searchsorted(members, chosen[counts == count]).astype(np.int32)
            weights[counts == count] = classify.weights(
                features, table, rows, count, linking, weighing, _ROUNDS, gamma
            )
        return weights

    def _table(self, count: int) -> tuple[NDArray[np.intp], Packed]:
        """The templates of `count` strokes and their feature points, made on first use."""
        if count not in self._tables:
            members = np.flatnonzero(self._templates.stroke_counts == count)
            shapes = [
                feature_points(self._templates.packed(member), self._normalisation)
                for member in members.tolist()
            ]
            sizes = np.concatenate([[0], *(np.diff(shape.starts) for shape in shapes)])
            points = np.concatenate([shape.points for shape in shapes])
            self._tables[count] = members, Packed(points, np.cumsum(sizes, dtype=np.int32))
        return self._tables[count]
