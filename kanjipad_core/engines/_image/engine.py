"""Reads pictures, and ink by painting it first."""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from kanjipad_core._arguments import whole_number
from kanjipad_core._hints import Hints
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._pictures.cover import INKED
from kanjipad_core._pictures.glyph import Glyph, views, views_through_clutter
from kanjipad_core.engines._engine import Engine, Ranking, ranked
from kanjipad_core.engines._image.classifier import PRINT, WRITING, load_classifier
from kanjipad_core.engines._image.features import features, painted, print_features
from kanjipad_core.painting._placing import centred

_RARITY_WEIGHT = 10.0
# Misfits to the model of print, which clean print fits to about 0.5.
_CLEAN_PRINT = 0.7
_ANY_PRINT = 1.1
_CLUTTER_DOUBT = 0.1
# Writing fits its own model about this much better than it fits that of print.
WRITING_DOUBT = 0.5
_LEAST_WORD_MISFIT = 1.3
_LEAST_WORD_ASPECT = 1.7
_LEAST_LINE_ASPECT = 2.5
_MOST_CROSSINGS = 4
_MOST_MAIN_PATCHES = 30


class Sighting(NamedTuple):
    """A view of a picture, how it reads, and how badly it fits its first character."""

    view: Glyph
    ranking: Ranking
    misfit: float

    @property
    def doubt(self) -> float:
        return self.misfit + self.view.doubt

    @property
    def looks_like_several(self) -> bool:
        inked = self.view.cover > INKED
        if inked.shape[0] > inked.shape[1]:
            inked = inked.T
        aspect = inked.shape[1] / inked.shape[0]
        # From afar, a long line is much like 一.
        crossings = np.diff(inked, prepend=False).sum(axis=1).max() / 2
        return bool(
            (aspect > _LEAST_WORD_ASPECT and self.misfit > _LEAST_WORD_MISFIT)
            or (aspect > _LEAST_LINE_ASPECT and crossings > _MOST_CROSSINGS)
            or self.view.main_patches > _MOST_MAIN_PATCHES
        )


class ImageEngine(Engine):
    def __init__(self, candidates: int = 50) -> None:
        self._candidates = whole_number("candidates", candidates, least=1)
        self._characters = load_classifier(WRITING).characters

    @property
    def characters(self) -> str:
        return self._characters

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        # The one mode in which a stroke looks the same from either end.
        return self._read(WRITING, painted(centred(ink), "constant"), hints)[0]

    def sight(self, picture: Image.Image, hints: Hints) -> Sighting:
        """The view of a picture that is most like one character. Raises PictureError if blank."""
        plain, best_of = views(picture), partial(min, key=lambda sighting: sighting.doubt)
        best = best_of(self._sightings(PRINT, plain, hints))
        if best.doubt > _CLEAN_PRINT:
            cleared = self._sightings(PRINT, views_through_clutter(picture), hints, _CLUTTER_DOUBT)
            best = best_of([best, *cleared])
        if best.doubt > _ANY_PRINT:
            written = best_of(self._sightings(WRITING, plain, hints))
            best = best_of([best, written._replace(misfit=written.misfit + WRITING_DOUBT)])
        return best

    def _sightings(
        self, model: str, seen: Iterable[Glyph], hints: Hints, doubt: float = 0
    ) -> list[Sighting]:
        return [
            Sighting(view._replace(doubt=view.doubt + doubt), *self._read(model, view.cover, hints))
            for view in seen
        ]

    def _read(self, model: str, glyph: NDArray[np.float32], hints: Hints) -> tuple[Ranking, float]:
        """The ranking, and the misfit of its first character."""
        classifier = load_classifier(model)
        bias = hints.bias(classifier.characters) - _RARITY_WEIGHT * classifier.rarity
        if model == PRINT:
            bias[classifier.arrays["turned"].view(bool)] = -np.inf
        vector = print_features(glyph) if model == PRINT else features(glyph)
        indices, scores, misfits = classifier.classify(vector, bias, self._candidates)
        return ranked(classifier.characters, indices, scores), float(misfits[scores.argmax()])
