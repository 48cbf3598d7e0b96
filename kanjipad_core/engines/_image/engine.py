"""Reads pictures, and ink by painting it first."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import whole_number
from kanjipad_core._hints import Hints
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._pictures.glyph import Glyph
from kanjipad_core.engines._engine import Engine, Ranking, ranked
from kanjipad_core.engines._image.classifier import load_classifier
from kanjipad_core.engines._image.features import features, painted
from kanjipad_core.painting._placing import centred

_RARITY_WEIGHT = 10.0
# Print has a misfit of about 0.3, sloppy handwriting 1.3 and a word of print 1.7.
_LEAST_WORD_MISFIT = 1.0
_LEAST_WORD_ASPECT = 1.7
_MOST_MAIN_PATCHES = 30


class ImageEngine(Engine):
    def __init__(self, candidates: int = 50) -> None:
        self._candidates = whole_number("candidates", candidates, least=1)
        self._classifier = load_classifier()

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        # The one mode in which a stroke looks the same from either end.
        return self._read(painted(centred(ink), "constant"), hints)[0]

    def rank_views(self, views: Sequence[Glyph], hints: Hints) -> tuple[Ranking, bool]:
        """The ranking for the view most like a character, and whether it is more like several."""
        rankings, misfits = zip(*(self._read(view.cover, hints) for view in views), strict=True)
        best = min(range(len(views)), key=lambda at: misfits[at] + views[at].doubt)
        shape = views[best].cover.shape
        is_oblong = max(shape) > _LEAST_WORD_ASPECT * min(shape)
        is_word = is_oblong and misfits[best] > _LEAST_WORD_MISFIT
        return rankings[best], is_word or views[best].main_patches > _MOST_MAIN_PATCHES

    def _read(self, glyph: NDArray[np.float32], hints: Hints) -> tuple[Ranking, float]:
        """The ranking, and the misfit of its first character."""
        classifier = self._classifier
        bias = hints.bias(classifier.characters) - _RARITY_WEIGHT * classifier.rarity
        indices, scores, misfits = classifier.classify(features(glyph), bias, self._candidates)
        return ranked(classifier.characters, indices, scores), float(misfits[scores.argmax()])
