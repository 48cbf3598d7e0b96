"""What the writing area, the preceding text and the allowed scripts say. Above every engine."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import checked_area
from kanjipad_core._characters import (
    OTHER_SIZE,
    SCRIPTS,
    SMALL_KANA,
    TWIN_GROUPS,
    is_small_kana,
    script_indices,
    script_of,
)
from kanjipad_core._ink import Box

# Sizes are shares of the writing area; bonuses are log odds.
_SMALL_KANA_SIZE = 0.4
_LARGE_KANA_SIZE = 0.55  # Between the two, the engine's word stands: it may have been taught.
_SELDOM_SMALL = frozenset("ゕゖゎヮヵ")
_SMALL_MARKS = "、。,.・゛゜"
_MARK_SIZES = (0.15, 0.3, 0.5)
_MARK_BONUSES = (7.0, 4.0, -3.0)
_RUNNING_SCRIPT_BONUS = {"katakana": 1.0, "latin": 2.5, "digit": 2.5}
# The scripts whose twin is meant after each script. After hiragana, a kanji word is as
# likely to begin as a katakana one, so only へ is settled. Twins among letters and digits can
# differ in ink (1, l), so those get only the bonus.
_LIKELY_AFTER = {
    "kanji": ("kanji", "hiragana"),
    "hiragana": ("hiragana",),
    "katakana": ("katakana",),
}


@dataclass(frozen=True)
class Hints:
    scripts: frozenset[str]
    preceding: str = ""
    size: float | None = None

    def bias(self, characters: str) -> NDArray[np.float32]:
        """A log-odds bonus for each of an engine's characters. Minus infinity rules it out."""
        bias = _script_bias(characters, self.scripts, self._last_script())
        if self.size is not None:
            bias = bias.copy()
            bias[_places(characters, _SMALL_MARKS)] += np.interp(
                self.size, _MARK_SIZES, _MARK_BONUSES
            )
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
        if char not in TWIN_GROUPS or char in _SMALL_MARKS:
            return
        likely = self.scripts.intersection(_LIKELY_AFTER.get(self._last_script(), ()))
        for twin in TWIN_GROUPS[char]:
            # A circle after a kanji ends the sentence; it is not the numeral 〇.
            if script_of(twin) in likely and script_of(char) not in likely and twin != "〇":
                yield twin

    def _sizes(self, char: str) -> list[str]:
        if char not in OTHER_SIZE:
            return [char]
        forms = [char, OTHER_SIZE[char]]
        if self.size is not None and not _SMALL_KANA_SIZE <= self.size < _LARGE_KANA_SIZE:
            small = self.size < _SMALL_KANA_SIZE and _SELDOM_SMALL.isdisjoint(forms)
            forms.sort(key=is_small_kana, reverse=small)
        return forms


def checked_scripts(scripts: Collection[str] | None) -> frozenset[str]:
    if scripts is None:
        return frozenset(SCRIPTS)
    chosen = frozenset([scripts] if isinstance(scripts, str) else scripts)
    if unknown := sorted(map(repr, chosen.difference(SCRIPTS))):
        raise ValueError(f"unknown script {unknown[0]}: choose from {', '.join(SCRIPTS)}")
    return chosen


def checked_text(text: str) -> str:
    if not isinstance(text, str):
        raise ValueError(f"text must be a string, not {type(text).__name__}")
    return text


def share_of_area(bounds: Box, area: Sequence[float] | None) -> float | None:
    """The ink's longer side over the area's shorter one, which is what a character can fill."""
    if area is None:
        return None
    _, _, width, height = checked_area(area)
    return max(bounds.right - bounds.left, bounds.bottom - bounds.top) / min(width, height)


@lru_cache(maxsize=64)
def _script_bias(characters: str, scripts: frozenset[str], last_script: str) -> NDArray[np.float32]:
    indices = script_indices(characters)
    bias = np.array([0 if script in scripts else -np.inf for script in SCRIPTS], np.float32)[
        indices
    ]
    if "hiragana" in scripts:
        bias[_places(characters, "ー")] = 0  # as in らーめん
    bonus = _RUNNING_SCRIPT_BONUS.get(last_script, 0.0) * (indices == SCRIPTS.index(last_script))
    bonus[_places(characters, "".join(TWIN_GROUPS))] *= 2
    bias += bonus
    # No engine sees size. They read the large kana, and `settle` adds the small.
    bias[_places(characters, SMALL_KANA)] = -np.inf
    bias.flags.writeable = False
    return bias


@lru_cache(maxsize=32)
def _places(characters: str, wanted: str) -> list[int]:
    return [characters.index(char) for char in wanted if char in characters]
