"""What the writing area, the preceding text and the allowed scripts say. Above every engine."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import (
    OTHER_SIZE,
    SCRIPTS,
    TWIN_GROUPS,
    is_small_kana,
    script_indices,
    script_of,
)
from kanjipad_core._ink import Box
from kanjipad_core._templates import load_templates

# Sizes are shares of the writing area; bonuses are log odds.
_SMALL_KANA_SIZE = 0.4
_SMALL_MARKS = "、。,.・゛゜"
_MARK_SIZES = (0.15, 0.3, 0.5)
_MARK_BONUSES = (7.0, 4.0, -3.0)
_RUNNING_SCRIPT_BONUS = {"katakana": 1.0, "latin": 2.0, "digit": 2.0}
# The scripts whose twin is meant after each script. After hiragana, a kanji word is as
# likely to begin as a katakana one, so only へ is settled.
_LIKELY_AFTER = {
    "kanji": ("kanji", "hiragana"),
    "hiragana": ("hiragana",),
    "katakana": ("katakana",),
    "latin": ("latin",),
    "digit": ("digit",),
    "symbol": (),
}


@dataclass(frozen=True)
class Hints:
    scripts: frozenset[str]
    preceding: str = ""
    size: float | None = None

    def bias(self) -> NDArray[np.float32]:
        """A log-odds bonus for each template character. Minus infinity rules it out."""
        bias = _script_bias(self.scripts, self._last_script())
        if self.size is not None:
            bias = bias.copy()
            bias[_small_mark_indices()] += np.interp(self.size, _MARK_SIZES, _MARK_BONUSES)
        return bias

    def settle(self, ranking: Iterable[tuple[str, float]], limit: int) -> list[tuple[str, float]]:
        """Put the likelier of two twins first, and each kana beside its other size."""
        settled: dict[str, float] = {}
        for char, score in ranking:
            if len(settled) >= limit:
                break
            for twin in (*self._likelier_twins(char), char):
                for form in self._sizes(twin):
                    settled.setdefault(form, score)
        return list(settled.items())[:limit]

    def _last_script(self) -> str:
        return script_of(self.preceding[-1]) if self.preceding else "symbol"

    def _likelier_twins(self, char: str) -> Iterator[str]:
        if not self.preceding or char not in TWIN_GROUPS or char in _SMALL_MARKS:
            return
        likely = self.scripts.intersection(_LIKELY_AFTER[self._last_script()])
        for twin in TWIN_GROUPS.get(char, ""):
            # A circle after a kanji ends the sentence; it is not the numeral 〇.
            if script_of(twin) in likely and script_of(char) not in likely and twin != "〇":
                yield twin

    def _sizes(self, char: str) -> list[str]:
        if char not in OTHER_SIZE:
            return [char]
        forms = [char, OTHER_SIZE[char]]
        if self.size is not None:
            forms.sort(key=is_small_kana, reverse=self.size < _SMALL_KANA_SIZE)
        return forms


def checked_scripts(scripts: Collection[str] | None) -> frozenset[str]:
    if scripts is None:
        return frozenset(SCRIPTS)
    chosen = frozenset([scripts] if isinstance(scripts, str) else scripts)
    if unknown := sorted(map(repr, chosen.difference(SCRIPTS))):
        raise ValueError(f"unknown script {unknown[0]}: choose from {', '.join(SCRIPTS)}")
    return chosen


def share_of_area(bounds: Box, area: Sequence[float] | None) -> float | None:
    """The ink's longer side over the area's shorter one, which is what a character can fill."""
    if area is None:
        return None
    try:
        _, _, width, height = map(float, area)
    except (TypeError, ValueError):
        raise ValueError("area must be (left, top, width, height)") from None
    if not (0 < width < math.inf and 0 < height < math.inf):
        raise ValueError("the area's width and height must be positive and finite")
    return max(bounds.right - bounds.left, bounds.bottom - bounds.top) / min(width, height)


@cache
def _script_bias(scripts: frozenset[str], last_script: str) -> NDArray[np.float32]:
    bonuses = [
        -math.inf
        if script not in scripts
        else _RUNNING_SCRIPT_BONUS.get(script, 0) * (script == last_script)
        for script in SCRIPTS
    ]
    bias = np.array(bonuses, np.float32)[script_indices(load_templates().characters)]
    bias.flags.writeable = False
    return bias


@cache
def _small_mark_indices() -> NDArray[np.intp]:
    return np.array([load_templates().index[mark] for mark in _SMALL_MARKS])
