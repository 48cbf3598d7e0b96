"""Klein's Tables 1 to 3. Cells are first / ten, with the paper's first-candidate rate after."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from kanjipad_core import Recognizer, Sample, script_of
from kanjipad_core.engines._correspondence.normalisers import NORMALISERS, dot_density
from tools.benchmark import measures
from tools.benchmark.ink_sets import load_set
from tools.benchmark.tables import Row, first_and_ten

_SCRIPTS = ("Kanji", "Hiragana", "Katakana")
_PAPER_SAMPLES = (79, 46, 46)
# The paper's counts of correct first candidates, for each script.
_TABLE_1 = {
    "linear": (63, 30, 32),
    "moment": (62, 37, 41),
    "dot-density": (61, 35, 32),
    "dot-density, α = 3": (62, 33, 33),
    "dot-density, α = 4": (60, 29, 32),
    "line-density": (60, 26, 35),
}
_TABLE_2_BY_FINE_ROUNDS = {1: 59, 2: 62, 3: 62}
_TABLE_3 = ((63, 35, 37), (63, 35, 37), (63, 34, 39), (62, 33, 44), (61, 33, 46), (61, 33, 46))


def _sets(folder: Path) -> list[list[Sample]]:
    """As in the paper, the kanji are a learner's and deliberately sloppy ones."""
    kana = load_set(folder, "kana")
    return [
        (load_set(folder, "learner") + load_set(folder, "sloppy"))[::3],
        *([s for s in kana if script_of(s.char or "") == name.lower()] for name in _SCRIPTS[1:]),
    ]


def _cells(folder: Path, paper: Sequence[int], **options: object) -> Iterator[str]:
    options.setdefault("coarse_rounds", 3)  # as in the paper's tables
    read = measures.characters_of(Recognizer("correspondence", **options).recognize)
    for samples, correct, count in zip(_sets(folder), paper, _PAPER_SAMPLES, strict=False):
        ours = first_and_ten(measures.score(folder, read, samples))
        yield f"{ours} ({100 * correct / count:.0f})"


def normalisation(folder: Path) -> Iterator[Row]:
    """Klein's Table 1: normalisation, without the directional distance."""
    for alpha in (3, 4):
        NORMALISERS[f"dot-density, α = {alpha}"] = partial(dot_density, alpha=alpha)
    yield ["Normalisation", *_SCRIPTS]
    for name, paper in _TABLE_1.items():
        yield [name, *_cells(folder, paper, normalisation=name, directional_below=0)]


def rounds(folder: Path) -> Iterator[Row]:
    """Klein's Table 2: L in coarse and fine classification, on kanji."""
    yield ["Coarse L", *(f"Fine L = {fine}" for fine in _TABLE_2_BY_FINE_ROUNDS)]
    for coarse in (1, 2, 3):
        row = [str(coarse)]
        for fine, paper in _TABLE_2_BY_FINE_ROUNDS.items():
            row += _cells(
                folder, [paper], coarse_rounds=coarse, fine_rounds=fine, directional_below=0
            )
        yield row


def directional(folder: Path) -> Iterator[Row]:
    """Klein's Table 3: the directional distance, for ink of fewer than S strokes."""
    yield ["S", *_SCRIPTS]
    for below, paper in enumerate(_TABLE_3):
        yield [str(below), *_cells(folder, paper, directional_below=below)]
