"""What the writing area, the preceding text and the allowed scripts say. Above every engine."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import checked_area
from kanjipad_core._characters import (
    LARGE_KANA,
    OTHER_SIZE,
    SCRIPTS,
    SMALL_KANA,
    TWIN_GROUPS,
    is_small_kana,
    script_indices,
    script_of,
)
from kanjipad_core._ink import Box
from kanjipad_core._language.model import context_of, load_language_model
from kanjipad_core._variants import forms_beside

# Sizes are shares of the writing area; bonuses and handicaps are log odds.
_SMALL_KANA_SIZE = 0.4
_LARGE_KANA_SIZE = 0.55  # Between the two, the engine's word stands: it may have been taught.
_WRONG_SIZE_HANDICAP = 2.5
_SELDOM_SMALL = frozenset("ゕゖゎヮヵ")
_SMALL_MARKS = "、。,.・゛゜"
_MARK_SIZES = (0.15, 0.3, 0.5)
_MARK_BONUSES = (7.0, 4.0, -3.0)
_UPRIGHT_ASPECT = 0.25

_LANGUAGE_WEIGHT = 0.7
_NEUTRAL_SURPRISE = 7.0
_MOST_SURPRISE = 11.0  # It bounds the model's say, so that clear ink wins after any text.
_TWIN_HANDICAP = 0.5
_DISTINCT_TWINS = "1lI"  # Their ink can differ.


@dataclass(frozen=True)
class Hints:
    """`size` is the ink's share of the writing area. `is_upright` marks a lone upright stroke."""

    scripts: frozenset[str]
    preceding: str = ""
    size: float | None = None
    is_upright: bool = False

    @classmethod
    def of_ink(
        cls,
        stroke_count: int,
        bounds: Box,
        area: Sequence[float] | None,
        preceding: str,
        scripts: Collection[str] | None,
    ) -> "Hints":
        width, height, size = bounds.right - bounds.left, bounds.bottom - bounds.top, None
        if area is not None:  # A character can fill only the area's shorter side.
            size = max(width, height) / min(checked_area(area)[2:])
        is_upright = stroke_count == 1 and width < _UPRIGHT_ASPECT * height
        return cls(checked_scripts(scripts), checked_text(preceding), size, is_upright)

    def bias(self, characters: str) -> NDArray[np.float32]:
        """A log-odds bonus for each of an engine's characters. Minus infinity rules it out."""
        bias = _script_bias(characters, self.scripts)
        if self._context:
            bias = bias + _language_bias(characters, self._state)
        if self.size is not None:
            bias = bias.copy()
            bias[_places(characters, _SMALL_MARKS)] += self._mark_bonus()
        return bias

    def settle(self, ranking: Iterable[tuple[str, float]], limit: int) -> list[tuple[str, float]]:
        """Put the likelier of twins first, and a character's other size or form beside it."""
        settled: dict[str, float] = {}
        for place, (char, score) in enumerate(ranking):
            if len(settled) >= limit:
                break
            forms = [form for twin in self._likelier_twins(char) for form in self._sizes(twin)]
            if place == 0:
                forms[1:1] = self._long_vowel_mark()
                forms += forms_beside(char)
            for form in forms:
                settled.setdefault(form, score)
        return list(settled.items())[:limit]

    @cached_property
    def _context(self) -> list[str]:
        return context_of(self.preceding) if self.preceding else []

    @cached_property
    def _state(self) -> int:
        return load_language_model().state_after(self.preceding)

    def _language_cost(self, char: str) -> float:
        return _LANGUAGE_WEIGHT * load_language_model().cost(self._state, char)

    def _mark_bonus(self) -> float:
        return 0.0 if self.size is None else float(np.interp(self.size, _MARK_SIZES, _MARK_BONUSES))

    def _long_vowel_mark(self) -> str:
        """In a column it is upright, and people who write columns write it so anywhere."""
        after_katakana = self._context and script_of(self._context[-1]) == "katakana"
        return "ー" if self.is_upright and after_katakana and allows(self.scripts, "ー") else ""

    def _likelier_twins(self, char: str) -> list[str]:
        """`char`, after those of its twins that the text and the size make likelier."""
        if not self._context or char not in TWIN_GROUPS or char in _DISTINCT_TWINS:
            return [char]
        costs = {
            twin: min(map(self._language_cost, twin + OTHER_SIZE.get(twin, "")))
            + _TWIN_HANDICAP * (twin != char)
            - self._mark_bonus() * (twin in _SMALL_MARKS)
            for twin in TWIN_GROUPS[char]
            if twin == char or allows(self.scripts, twin)
        }
        ranked = sorted(costs, key=costs.__getitem__)
        return ranked[: ranked.index(char) + 1]

    def _sizes(self, char: str) -> list[str]:
        if char not in OTHER_SIZE:
            return [char]
        forms = [char, OTHER_SIZE[char]]
        is_small = is_small_kana(char)  # The engines give a small one only if it was taught.
        handicap = _WRONG_SIZE_HANDICAP if is_small else _TWIN_HANDICAP
        if self.size is not None and not _SMALL_KANA_SIZE <= self.size < _LARGE_KANA_SIZE:
            is_small = self.size < _SMALL_KANA_SIZE and _SELDOM_SMALL.isdisjoint(forms)
            handicap = _WRONG_SIZE_HANDICAP

        def cost(form: str) -> float:
            language = self._language_cost(form) if self._context else 0.0
            return language + handicap * (is_small_kana(form) != is_small)

        return sorted(forms, key=cost)


def allows(scripts: Collection[str], char: str) -> bool:
    return script_of(char) in scripts or (char == "ー" and "hiragana" in scripts)  # as in らーめん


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


@lru_cache(maxsize=32)
def _script_bias(characters: str, scripts: frozenset[str]) -> NDArray[np.float32]:
    by_script = np.array([0 if script in scripts else -np.inf for script in SCRIPTS], np.float32)
    bias = by_script[script_indices(characters)]
    if allows(scripts, "ー"):
        bias[_places(characters, "ー")] = 0
    # No engine sees size. They read the large kana, and `settle` adds the small.
    bias[_places(characters, SMALL_KANA)] = -np.inf
    bias.flags.writeable = False
    return bias


@lru_cache(maxsize=8)
def _language_bias(characters: str, state: int) -> NDArray[np.float32]:
    model = load_language_model()
    costs = model.costs(state, characters)
    for place in _places(characters, LARGE_KANA):
        costs[place] = min(costs[place], model.cost(state, OTHER_SIZE[characters[place]]))
    bias: NDArray[np.float32] = _LANGUAGE_WEIGHT * (
        _NEUTRAL_SURPRISE - np.minimum(costs, _MOST_SURPRISE)
    )
    bias.flags.writeable = False
    return bias


@lru_cache(maxsize=32)
def _places(characters: str, wanted: str) -> list[int]:
    return [found.start() for found in re.finditer(f"[{re.escape(wanted)}]", characters)]
