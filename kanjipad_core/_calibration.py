"""From a ranking's scores to probabilities."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from kanjipad_core._weights import fitted

COMPARED = 10  # Probabilities rest on so many candidates, however many are asked for.


class Calibration(NamedTuple):
    """A softmax over `sharpness` times the scores.

    `unlisted` is the logit that none of the candidates is right, so poor ink is sure of nothing.
    A candidate with the score of the one before is its twin or other form, and loses `repeated`.
    """

    sharpness: float
    unlisted: float
    repeated: float

    def probabilities(self, scores: Sequence[float]) -> list[float]:
        """Of falling scores. Those past the first COMPARED share what is left."""
        sharpness, unlisted, repeated = self
        logits, last = [], math.inf
        for score in scores:
            logits.append(sharpness * score - (repeated if score == last else 0))
            last = score
        top = max([unlisted, *logits])
        masses = [math.exp(logit - top) for logit in logits]
        left = math.exp(unlisted - top)
        total = left + sum(masses[:COMPARED])
        for place in range(COMPARED, len(masses)):
            masses[place] = min(masses[place], left / 2)
            left -= masses[place]
        return [mass / total for mass in masses]


def calibrated(
    name: str, ranking: Sequence[tuple[str, float]], limit: int
) -> list[tuple[str, float, float]]:
    """The first `limit`, with probabilities. `name` is an engine's, "complete" or "containing"."""
    scores = [score for _, score in ranking[: max(limit, COMPARED)]]
    chances = Calibration(*fitted(name)).probabilities(scores)
    return [(*item, chance) for item, chance in zip(ranking[:limit], chances, strict=False)]
