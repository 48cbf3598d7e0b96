"""The two tables of Velek, Liu, Jaeger and Nakagawa, on the jōyō kanji and hiragana."""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import PAINTING_MODES, is_small_kana, script_of
from kanjipad_core._pictures.glyph import views
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._image.classifier import Classifier
from kanjipad_core.engines._image.features import features, painted
from kanjipad_core.painting._placing import placed
from tools import typefaces
from tools.benchmark.ink_sets import load_set
from tools.benchmark.pictures import joyo
from tools.benchmark.tables import Row
from tools.train.image.fitting import fit
from tools.train.image.samples import TYPEFACES, Source, gather

_SAMPLES = 40
_CANDIDATES = 50
_SIZE = 64
_TestSet = Iterable[tuple[str, NDArray[np.floating]]]


@cache
def _characters() -> str:
    known = load_templates().characters
    return joyo() + "".join(c for c in known if script_of(c) == "hiragana" and not is_small_kana(c))


@cache
def _trained_on(kind: str) -> Classifier:
    return Classifier(fit(_characters(), gather(_characters(), [Source(kind, _SAMPLES)])))


def _cell(kind: str, tests: _TestSet, paper: float | None = None) -> str:
    classifier, no_bias = _trained_on(kind), np.zeros(len(_characters()), np.float32)
    right = []
    for char, vector in tests:
        verdict = classifier.classify(vector.astype(np.float32), no_bias, _CANDIDATES)
        right.append(classifier.characters[verdict.indices[verdict.scores.argmax()]] == char)
    return f"{100 * np.mean(right):.1f}" + (f" ({paper:.1f})" if paper else "")


def off_line(folder: Path) -> Iterator[Row]:
    """Velek et al., Table 1: first on typefaces left out, by what the recogniser was trained on."""
    typefaces.require(*typefaces.TRAINING, *typefaces.HELD_OUT)
    kinds = (*PAINTING_MODES, TYPEFACES)
    yield ["Tested on", *kinds]
    for name, group, paper in (
        ("Handwriting typefaces", typefaces.HELD_OUT_WRITTEN, (91.82, 94.68, 95.75, 95.97, 97.75)),
        ("Gothic and Mincho", typefaces.HELD_OUT_PRINT, (88.78, 92.63, 93.61, 93.89, 95.53)),
    ):
        tests = [
            (char, features(views(typefaces.printed(char, typeface, _SIZE))[0].cover))
            for typeface in group
            for char in _characters()
            if char in typefaces.characters_in(typeface)
        ]
        yield [name, *(_cell(kind, tests, rate) for kind, rate in zip(kinds, paper, strict=True))]


def on_line(folder: Path) -> Iterator[Row]:
    """Velek et al., Table 2: first on ink, with training and test painted in the same mode."""

    def synthetic(mode: str) -> _TestSet:
        samples = zip(_characters(), gather(_characters(), [Source(mode, 2, seed=1)]), strict=True)
        return ((char, vector) for char, vectors in samples for vector in vectors)

    def real(name: str, mode: str) -> _TestSet:
        for sample in load_set(folder, name):
            if sample.char and sample.char in _characters():
                yield sample.char, features(painted(placed(sample.ink, None)[0], mode))

    yield ["Tested on", *PAINTING_MODES]
    paper = zip(PAINTING_MODES, (95.25, 95.12, 94.36, 93.50), strict=True)
    yield ["Synthetic writers", *(_cell(mode, synthetic(mode), rate) for mode, rate in paper)]
    for name in ("tomoe", "learner", "sloppy"):
        yield [name, *(_cell(mode, real(name, mode)) for mode in PAINTING_MODES)]
