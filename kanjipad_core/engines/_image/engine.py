"""Reads pictures, and ink by painting it first."""

import math
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from kanjipad_core._arguments import whole_number
from kanjipad_core._characters import lookalikes, script_of
from kanjipad_core._hints import Hints
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._pictures.cover import INKED
from kanjipad_core._pictures.glyph import Glyph, views, views_through_clutter
from kanjipad_core.engines._engine import Engine, Ranking, ranked
from kanjipad_core.engines._image.classifier import PRINT, WRITING, load_classifier
from kanjipad_core.engines._image.doubt import LEAST_CANDIDATES, doubts, plain_characters
from kanjipad_core.engines._image.features import features, painted, print_features
from kanjipad_core.painting._placing import centred

_RARITY_WEIGHT = 10.0
_VIEWS_IN_BOTH_MODELS = 3
_WHOLE_CANDIDATES, _UNLIKELY = 3, 1.0
# The say of the model of writing, by how much less doubtful it is than that of print.
_WRITING_LEADS, _WRITING_SHARES = (-0.3, 0, 0.6), (0.5, 0.6, 0.9)
_CLEAN_PRINT = 0.42  # From this doubt, clutter is looked through and the model of writing is asked.
_NEGLIGIBLE_DOUBT = 0.35  # A part of a character often fits better still than the whole.
_NOT_KANJI_DOUBT = 0.16  # of a view that leaves ink out: simple shapes fit by chance
_READABLE, _UNREADABLE_WEIGHT = 0.65, 0.8
_DISAGREEMENT_DOUBT = 0.08
_PART_DOUBT = 0.6  # The worse a part reads, the less reason there is to leave out the rest.
_SCRAP_DOUBT = 0.35  # of a dot, a bar or a solid shape, which a border or a badge is too
_SMALLNESS_DOUBT = 0.8  # for each natural logarithm by which a view is under half the plainest
_LEAST_WORD_DOUBT = 0.6
_LEAST_WORD_ASPECT = 1.7
_LEAST_LINE_ASPECT = 2.5
_MOST_CROSSINGS = 4
_MOST_MAIN_PATCHES = 30
_LEVEL_BARS = "_-ー―"  # Alone, they differ from 一 only as typefaces do.
_TWIN_MARGIN = 2.0  # in log odds
_BY_DOUBT = attrgetter("doubt")


class _Match(NamedTuple):
    """`doubt` is that of the first character."""

    ranking: Ranking
    doubt: float


class Sighting(NamedTuple):
    """A view of a picture, how it reads, and the doubts of its shape alone and of the whole."""

    view: Glyph
    ranking: Ranking
    shape_doubt: float
    doubt: float

    @property
    def looks_like_several(self) -> bool:
        inked = self.view.cover > INKED
        if inked.shape[0] > inked.shape[1]:
            inked = inked.T
        aspect = inked.shape[1] / inked.shape[0]
        # From afar, a long line is much like 一.
        crossings = np.diff(inked, prepend=False).sum(axis=1).max() / 2
        return bool(
            (aspect > _LEAST_WORD_ASPECT and self.shape_doubt > _LEAST_WORD_DOUBT)
            or (aspect > _LEAST_LINE_ASPECT and crossings > _MOST_CROSSINGS)
            or self.view.main_patches > _MOST_MAIN_PATCHES
        )


class ImageEngine(Engine):
    def __init__(self, candidates: int = 100) -> None:
        self._candidates = whole_number("candidates", candidates, least=1)
        self._characters = load_classifier(WRITING).characters

    @property
    def characters(self) -> str:
        return self._characters

    def rank(self, ink: Packed, hints: Hints, limit: int) -> Ranking:
        # The one mode in which a stroke looks the same from either end.
        return self._read(WRITING, painted(centred(ink), "constant"), hints).ranking

    def sight(self, picture: Image.Image, hints: Hints) -> Sighting:
        """The view of a picture that is most like one character. Raises PictureError if blank."""
        best = self._best_sighting(picture, hints)
        (first, score), *others = best.ranking
        # Whoever shows a picture of one character seldom means one that is on the keyboard.
        twins = [c for c, own in others if c in lookalikes(first) and score - own < _TWIN_MARGIN]
        for twin in "一" if first in _LEVEL_BARS else twins:
            if script_of(twin) == "kanji" != script_of(first) and "kanji" in hints.scripts:
                return best._replace(ranking=[(twin, score), *best.ranking])
        return best

    def _best_sighting(self, picture: Image.Image, hints: Hints) -> Sighting:
        plainest, *others = views(picture)

        def in_print(view: Glyph) -> Sighting:
            return _sighting(view, self._read(PRINT, view.cover, hints), plainest)

        def in_both(printed: Sighting) -> Sighting:
            written = self._read(WRITING, printed.view.cover, hints)
            ranking, doubt = _joined(_Match(printed.ranking, printed.shape_doubt), written)
            return _sighting(printed.view, _Match(ranking[: self._candidates], doubt), plainest)

        found = [in_print(view) for view in (plainest, *others)]
        best = min(found, key=_BY_DOUBT)
        if best.doubt <= _CLEAN_PRINT:
            return best
        found += map(in_print, views_through_clutter(picture))
        hopeful = sorted(found, key=_BY_DOUBT)[:_VIEWS_IN_BOTH_MODELS]
        whole = in_both(found[0])
        parts = (in_both(sighting) for sighting in hopeful if sighting.view is not plainest)
        best = min([whole, *parts], key=_BY_DOUBT)
        if best is whole or whole.shape_doubt > _UNLIKELY:
            return best
        # What was left out may have belonged to the character after all.
        runners_up = [(char, best.ranking[0][1]) for char, _ in whole.ranking[:_WHOLE_CANDIDATES]]
        return best._replace(ranking=[best.ranking[0], *runners_up, *best.ranking[1:]])

    def _read(self, model: str, glyph: NDArray[np.float32], hints: Hints) -> _Match:
        classifier = load_classifier(model)
        bias = hints.bias(classifier.characters) - _RARITY_WEIGHT * classifier.rarity
        if model == PRINT:
            bias[classifier.arrays["turned"].view(bool)] = -np.inf
        vector = print_features(glyph) if model == PRINT else features(glyph)
        verdict = classifier.classify(vector, bias, max(self._candidates, LEAST_CANDIDATES))
        indices, scores = verdict.indices[: self._candidates], verdict.scores[: self._candidates]
        doubt = doubts(classifier, verdict)[scores.argmax()]
        return _Match(ranked(classifier.characters, indices, scores), float(doubt))


def _joined(printed: _Match, written: _Match) -> _Match:
    """A weighted mean of the scores. A character that a model did not select gets its lowest."""
    first, second = dict(printed.ranking), dict(written.ranking)
    floors = printed.ranking[-1][1], written.ranking[-1][1]
    share = float(np.interp(printed.doubt - written.doubt, _WRITING_LEADS, _WRITING_SHARES))
    scores = {
        char: (1 - share) * first.get(char, floors[0]) + share * second.get(char, floors[1])
        for char in first | second
    }
    doubt = min(printed.doubt, written.doubt)
    doubt += _DISAGREEMENT_DOUBT * (printed.ranking[0][0] != written.ranking[0][0])
    return _Match(sorted(scores.items(), key=lambda item: -item[1]), doubt)


def _sighting(view: Glyph, match: _Match, plainest: Glyph) -> Sighting:
    """A view that leaves ink out is less believed, until the whole reads badly."""
    against = _UNREADABLE_WEIGHT * max(match.doubt - _READABLE, 0)
    smallness = max(math.log(max(plainest.cover.shape) / max(view.cover.shape) / 2), 0)
    against += view.doubt * (1 + _PART_DOUBT * match.doubt) + _SMALLNESS_DOUBT * smallness
    if (first := match.ranking[0][0]) in plain_characters():
        against += _SCRAP_DOUBT * (1 + smallness)
    elif script_of(first) != "kanji" and view is not plainest:
        against += _NOT_KANJI_DOUBT
    doubt = math.hypot(match.doubt, _NEGLIGIBLE_DOUBT) + against
    return Sighting(view, match.ranking, match.doubt, doubt)
