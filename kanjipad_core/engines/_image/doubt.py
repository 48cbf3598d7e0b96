"""How doubtful a reading of a shape is, on one scale for both models and all characters.

A misfit alone cannot tell: any blot lies near the dense kanji, and a hand lies far from all print.
But a character lies much nearer to its own class than to the others, and a blot does not.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core.engines._image.classifier import PRINT, Classifier, Verdict, load_classifier

LEAST_CANDIDATES = 24
_RIVAL = 12  # the place of the class that stands for the others
_RARITY_DOUBT = 0.5
_CLEAR_RATIO = 0.3  # Below it, rarity counts for less and less.
# A shape that is thinner or smaller than this, or solid, fits any scrap of ink.
_PLAIN_EXTENTS = (0.33, 0.6)
_SOLID = "■●▲▼◆★♥"


def doubts(classifier: Classifier, verdict: Verdict) -> NDArray[np.float32]:
    """For each class of the verdict: about 0.25 for clean print, 0.6 for a hand, 1 for a blot."""
    place = min(_RIVAL, verdict.misfits.shape[-1] - 1)
    worst = verdict.misfits.max(axis=-1, keepdims=True)
    distinct = np.where(_is_repeated_dot(classifier)[verdict.indices], worst, verdict.misfits)
    rivals = np.partition(distinct, place)[..., place, None]
    ratios = verdict.misfits / (rivals + np.float32(1e-6))
    rarity = classifier.rarity[verdict.indices] * np.minimum(ratios / _CLEAR_RATIO, 1)
    found: NDArray[np.float32] = ratios + _RARITY_DOUBT * rarity
    return found


@cache
def _is_repeated_dot(classifier: Classifier) -> NDArray[np.bool_]:
    """The many forms of dots and rings are all alike, and would make every full stop doubtful."""
    chars = classifier.characters
    return np.array([c in plain_characters() and chars.index(c) < at for at, c in enumerate(chars)])


@cache
def plain_characters() -> frozenset[str]:
    """Dots, bars and the like."""
    classifier = load_classifier(PRINT)
    sides = np.sort(classifier.arrays["extents"][:, :2], axis=1)
    places = np.flatnonzero((sides < _PLAIN_EXTENTS).any(axis=1))
    return frozenset([*(classifier.characters[place] for place in places), *_SOLID])
