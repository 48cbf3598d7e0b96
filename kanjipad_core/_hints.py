"""What the writing area, the preceding text and the allowed scripts say. Above every engine."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._arguments import checked_area
from kanjipad_core._characters import (
    EVERYDAY_TWINS,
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
from kanjipad_core._language.surprise import MOST_SURPRISE
from kanjipad_core._variants import forms_beside

_ALL_SCRIPTS = frozenset(SCRIPTS)
_HAVING_FORMS = frozenset([*TWIN_GROUPS, *OTHER_SIZE])

# Sizes are shares of the writing area; bonuses and handicaps are log odds.
_SMALL_KANA_SIZE = 0.4
_LARGE_KANA_SIZE = 0.55  # Between the two, the engine's word stands: it may have been taught.
_WRONG_SIZE_HANDICAP = 2.5
_SELDOM_SMALL = frozenset("ゕゖゎヮヵ")
_SMALL_MARKS = "、。,.・゛゜°"
_MARK_SIZES = (0.15, 0.3, 0.5)
_MARK_BONUSES = (7.0, 4.0, -3.0)
_UPRIGHT_ASPECT = 0.25
_LEADING = 3  # Further down, a sign says too little of the ink to bring its twin along.

_LANGUAGE_WEIGHT = 1.0
_NEUTRAL_SURPRISE = 7.0
_TWIN_HANDICAP = 0.5
_DISTINCT_TWINS = "1lI"  # Their ink can differ.
# Where the model is in doubt between twins, the word goes on in the same script.
_USUAL_AFTER = {
    "kanji": ("kanji", "hiragana"),
    "hiragana": ("hiragana",),
    "katakana": ("katakana",),
}
_USUAL_SCRIPT_BONUS = 3.0


class _Context(NamedTuple):
    """The preceding text: the language model's state after it, and its last character's script."""

    state: int
    script: str

    def cost(self, char: str) -> float:
        return _LANGUAGE_WEIGHT * load_language_model().cost(self.state, char)


class Hints:
    """`size` is the ink's share of the writing area. `is_upright` marks a lone upright stroke."""

    __slots__ = ("_context", "_is_upright", "_size", "preceding", "scripts")

    def __init__(
        self,
        scripts: frozenset[str],
        preceding: str = "",
        size: float | None = None,
        is_upright: bool = False,
    ) -> None:
        self.scripts, self.preceding = scripts, checked_text(preceding or "")
        self._size, self._is_upright = size, is_upright
        self._context = _context_after(preceding) if preceding else None

    @classmethod
    def of_ink(
        cls,
        stroke_count: int,
        bounds: Box,
        area: Sequence[float] | None,
        preceding: str,
        scripts: Collection[str] | None,
    ) -> "Hints":
        left, top, right, bottom = bounds
        width, height, size = right - left, bottom - top, None
        if area is not None:  # A character can fill only the area's shorter side.
            size = max(width, height) / min(checked_area(area)[2:])
        is_upright = stroke_count == 1 and width < _UPRIGHT_ASPECT * height
        return cls(checked_scripts(scripts), preceding, size, is_upright)

    @property
    def has_context(self) -> bool:
        return self._context is not None

    def bias(self, characters: str) -> NDArray[np.float32]:
        """A log-odds bonus for each of an engine's characters. Minus infinity rules it out."""
        return _bias(characters, self.scripts, self._context, self._mark_bonus())

    def everyday_first(
        self, ranking: list[tuple[str, float]], taught: Collection[str]
    ) -> list[tuple[str, float]]:
        """A written cross is 十 sooner than +, unless + was taught or follows a digit or letter."""
        if EVERYDAY_TWINS.keys().isdisjoint([char for char, _ in ranking[:_LEADING]]):
            return ranking
        if self._context and self._context.script in ("digit", "latin"):
            return ranking
        leading = []
        for char, score in ranking[:_LEADING]:
            everyday = EVERYDAY_TWINS.get(char)
            if everyday and char not in taught and allows(self.scripts, everyday):
                leading.append((everyday, score))
            leading.append((char, score))
        return leading + ranking[_LEADING:]

    def settle(self, ranking: Iterable[tuple[str, float]], limit: int) -> list[tuple[str, float]]:
        """Put the likelier of twins first, and a character's other size or form beside it."""
        settled: dict[str, float] = {}
        for char, score in ranking:
            if not settled:
                forms = self._forms(char)
                forms[1:1] = self._long_vowel_mark()
                settled = dict.fromkeys([*forms, *forms_beside(char)], score)
            elif len(settled) >= limit:
                break
            elif char in _HAVING_FORMS:
                for form in self._forms(char):
                    settled.setdefault(form, score)
            elif char not in settled:
                settled[char] = score
        return [*settled.items()][:limit]

    def _forms(self, char: str) -> list[str]:
        if char not in _HAVING_FORMS:
            return [char]
        return [form for twin in self._likelier_twins(char) for form in self._sizes(twin)]

    def _mark_bonus(self) -> float:
        if self._size is None:
            return 0.0
        if self._size >= _MARK_SIZES[-1]:
            return _MARK_BONUSES[-1]
        return float(np.interp(self._size, _MARK_SIZES, _MARK_BONUSES))

    def _long_vowel_mark(self) -> str:
        """In a column it is upright, and people who write columns write it so anywhere."""
        is_offered = self._is_upright and self._context and self._context.script == "katakana"
        return "ー" if is_offered and allows(self.scripts, "ー") else ""

    def _likelier_twins(self, char: str) -> list[str]:
        """`char`, after those of its twins that the text and the size make likelier."""
        context = self._context
        if not context or char not in TWIN_GROUPS or char in _DISTINCT_TWINS:
            return [char]
        usual = _USUAL_AFTER.get(context.script, ())
        costs = {
            twin: min(map(context.cost, twin + OTHER_SIZE.get(twin, "")))
            + _TWIN_HANDICAP * (twin != char)
            - _USUAL_SCRIPT_BONUS * (script_of(twin) in usual and twin != "〇")
            - self._mark_bonus() * (twin in _SMALL_MARKS)
            for twin in TWIN_GROUPS[char]
            if twin == char or allows(self.scripts, twin)
        }
        ranked = sorted(costs, key=costs.__getitem__)
        return ranked[: ranked.index(char) + 1]

    def _sizes(self, char: str) -> list[str]:
        if char not in OTHER_SIZE:
            return [char]
        other, size = OTHER_SIZE[char], self._size
        is_small = is_small_kana(char)  # The engines give a small one only if it was taught.
        lead = _WRONG_SIZE_HANDICAP if is_small else _TWIN_HANDICAP
        if size is not None and not _SMALL_KANA_SIZE <= size < _LARGE_KANA_SIZE:
            looks_small = size < _SMALL_KANA_SIZE and _SELDOM_SMALL.isdisjoint(char + other)
            lead = _WRONG_SIZE_HANDICAP if looks_small == is_small else -_WRONG_SIZE_HANDICAP
        if self._context:
            lead += self._context.cost(other) - self._context.cost(char)
        return [char, other] if lead >= 0 else [other, char]


def allows(scripts: Collection[str], char: str) -> bool:
    return script_of(char) in scripts or (char == "ー" and "hiragana" in scripts)  # as in らーめん


def checked_scripts(scripts: Collection[str] | None) -> frozenset[str]:
    if scripts is None:
        return _ALL_SCRIPTS
    chosen = frozenset([scripts] if isinstance(scripts, str) else scripts)
    if unknown := sorted(map(repr, chosen.difference(SCRIPTS))):
        raise ValueError(f"unknown script {unknown[0]}: choose from {', '.join(SCRIPTS)}")
    return chosen


def checked_text(text: str) -> str:
    if not isinstance(text, str):
        raise ValueError(f"text must be a string, not {type(text).__name__}")
    return text


@lru_cache(maxsize=8)
def _context_after(text: str) -> _Context | None:
    if not (last := context_of(text)):
        return None
    return _Context(load_language_model().state_after(text), script_of(last[-1]))


@lru_cache(maxsize=16)
def _bias(
    characters: str, scripts: frozenset[str], context: _Context | None, mark_bonus: float
) -> NDArray[np.float32]:
    bias = _script_bias(characters, scripts) + (
        _language_bias(characters, context.state) if context else 0
    )
    bias[_places(characters, _SMALL_MARKS)] += mark_bonus
    bias.flags.writeable = False
    return bias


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
    surprises = np.minimum(costs, MOST_SURPRISE)
    bias = np.asarray(_LANGUAGE_WEIGHT * (_NEUTRAL_SURPRISE - surprises), np.float32)
    bias.flags.writeable = False
    return bias


@lru_cache(maxsize=32)
def _places(characters: str, wanted: str) -> list[int]:
    return [found.start() for found in re.finditer(f"[{re.escape(wanted)}]", characters)]
