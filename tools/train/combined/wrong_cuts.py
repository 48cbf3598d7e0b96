"""Ink that is no character: what a line gives when it is cut in the wrong place."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import is_small_kana, script_of
from kanjipad_core._ink import pack_character
from kanjipad_core._kernels.packed import Packed
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import Templates

Strokes = list[NDArray[np.float32]]

FRAGMENT, PAIR_ACROSS, PAIR_DOWN = KINDS = range(3)
_KIND_SHARES = (0.36, 0.44, 0.2)
# Of running text: each script's share of the characters, and their usual height.
_SCRIPTS = {
    "kanji": (0.36, 1.0),
    "hiragana": (0.42, 0.76),
    "katakana": (0.12, 0.84),
    "latin": (0.04, 0.7),
    "digit": (0.03, 0.85),
    "symbol": (0.03, 0.5),
}
_PUNCTUATION = "、。"
_PUNCTUATION_HEIGHT, _SMALL_KANA_HEIGHT = 0.17, 0.4
_MOST_OVERLAP = 0.3  # of the character's side, where a cut is still thinkable


class WrongCuts:
    def __init__(self, templates: Templates) -> None:
        self._writer, self._characters = SyntheticWriter(templates), templates.characters
        scripts = np.array([script_of(char) for char in templates.characters])
        shares = np.exp(-10 * templates.rarity.astype(np.float64))
        shares *= [0.3 if is_small_kana(char) else 1 for char in templates.characters]
        shares[[templates.index[mark] for mark in _PUNCTUATION]] *= 30
        for script, (share, _) in _SCRIPTS.items():
            shares[scripts == script] *= share / shares[scripts == script].sum()
        self._cumulative = np.cumsum(shares / shares.sum())

    def write(self, count: int, random: np.random.Generator) -> Iterator[tuple[Packed, int]]:
        """Each with its kind."""
        supply = self._written(random)
        for kind in random.choice(len(KINDS), count, p=_KIND_SHARES).tolist():
            strokes: Strokes = []
            while kind == FRAGMENT and len(strokes) < 2:  # One stroke alone is some character.
                whole, axis = next(supply), int(random.random() < 0.3)
                strokes = _fragment(whole, axis, random.random() < 0.5, random)
            strokes = strokes or _pair(next(supply), next(supply), int(kind == PAIR_DOWN), random)
            yield pack_character(strokes)[0], kind

    def _written(self, random: np.random.Generator) -> Iterator[Strokes]:
        """Characters at their size in a line, around its middle."""
        while True:
            indices = np.searchsorted(self._cumulative, 0.999999 * random.random(32))
            for index, ink in zip(indices, self._writer.write(indices, random), strict=True):
                char = self._characters[index]
                height = _SMALL_KANA_HEIGHT if is_small_kana(char) else _SCRIPTS[script_of(char)][1]
                height = _PUNCTUATION_HEIGHT if char in _PUNCTUATION else height
                low, high = ink.points.min(axis=0), ink.points.max(axis=0)
                scale = height * random.lognormal(0, 0.18) / max((high - low).max(), 0.05)
                drop = max(0.5 - height, 0) * 1.3 + random.normal(0, 0.07)
                points = (ink.points - (low + high) / 2) * scale + np.array([0, drop])
                yield Packed(points.astype(np.float32), ink.starts).strokes()


def _fragment(strokes: Strokes, axis: int, is_head: bool, random: np.random.Generator) -> Strokes:
    """The strokes before or after a place where a line might be cut. Empty if there is none."""
    ends = np.maximum.accumulate([stroke[:, axis].max() for stroke in strokes])
    starts = np.minimum.accumulate([stroke[:, axis].min() for stroke in strokes[::-1]])[::-1]
    cuts = 1 + np.flatnonzero(ends[:-1] - starts[1:] < _MOST_OVERLAP)
    if not len(cuts):
        return []
    cut = cuts[random.integers(len(cuts))]
    return strokes[:cut] if is_head else strokes[cut:]


def _pair(first: Strokes, second: Strokes, axis: int, random: np.random.Generator) -> Strokes:
    end = max(stroke[:, axis].max() for stroke in first)
    start = min(stroke[:, axis].min() for stroke in second)
    shift = np.zeros(2, np.float32)
    shift[axis] = end - start + max(random.normal(0.17, 0.12), -0.05)
    second = [stroke + shift for stroke in second]
    if random.random() < 0.35:
        first = _fragment(first, axis, False, random) or first
    if random.random() < 0.35:
        second = _fragment(second, axis, True, random) or second
    return first + second
