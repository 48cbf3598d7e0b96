"""Setting single characters' ink into a line, as one writer might.

Lengths are in the height of a usual kanji. y is 0 on the middle of the line.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate, pairwise

import numpy as np

from kanjipad_core import model_ink
from kanjipad_core._characters import full_size
from kanjipad_core._ink import Floats
from kanjipad_core._lines.ink.cutting.arrangements import STACKED
from kanjipad_core._lines.ink.cutting.kinds import TURNED_IN_COLUMNS, Kind, kind_of

Glyph = list[Floats]

_KANJI_SIDE = 0.78  # in a template's square
_BASELINE = 0.45
_USUAL_STROKES = 8
_BRACKETS = "()（）[]"
_LATIN = (Kind.TALL_LETTER, Kind.SHORT_LETTER, Kind.DESCENDER, Kind.UPRIGHT)
_ROUND = (Kind.STOP, Kind.MIDDLE_DOT)


@dataclass(frozen=True)
class Hand:
    """The defaults are measured on natives' quickly written sentences."""

    narrowness: float = 0.68  # widths are multiplied by it
    kana: float = 0.92
    small_kana: float = 0.5
    letters: float = 0.85
    dash: float = 0.48
    stop: float = 0.16
    lowness: float = 1.0  # 0 if small characters stay in the middle, 1 if they stand on the line
    size_spread: float = 0.19
    width_spread: float = 0.14
    wobble: float = 0.07
    gap: float = 0.21
    gap_spread: float = 0.13
    even_pitch: float = 0.0  # how far a narrow character gets a wide one's room
    slant: float = 0.0
    slope: float = 0.0  # in radians
    growth: float = 0.0  # of the size, for each character
    density: float = 0.0  # A kanji's size goes with this power of its number of strokes.

    @classmethod
    def any(cls, random: np.random.Generator) -> "Hand":
        """One of a wide range, from a cramped pen to a careful mouse."""
        between = random.uniform
        return cls(
            narrowness=random.triangular(0.5, 0.85, 1.25),
            kana=between(0.75, 1.15),
            small_kana=between(0.4, 0.72),
            letters=between(0.65, 1.05),
            dash=between(0.4, 1.05),
            stop=between(0.1, 0.33),
            lowness=min(between(0.3, 1.6), 1),
            size_spread=between(0.05, 0.22),
            width_spread=between(0.05, 0.18),
            wobble=between(0.02, 0.1),
            gap=random.triangular(-0.08, 0.18, 0.45) if random.random() < 0.85 else between(0, 0.9),
            gap_spread=between(0.04, 0.16),
            even_pitch=max(between(-1.5, 1), 0),
            slant=random.normal(0.02, 0.12),
            slope=random.normal(0, 0.05 if random.random() < 0.8 else 0.17),
            growth=random.normal(0, 0.012),
        )

    @classmethod
    def noting(cls, random: np.random.Generator) -> "Hand":
        """One that takes notes: uneven, with small kana, and often so tight that ink overlaps."""
        between = random.uniform
        return replace(
            cls.any(random),
            narrowness=between(0.6, 1.15),
            kana=between(0.6, 1.0),
            small_kana=between(0.5, 0.85),
            letters=between(0.55, 1.0),
            stop=between(0.07, 0.25),
            size_spread=between(0.08, 0.22),
            width_spread=between(0.1, 0.25),
            wobble=between(0.03, 0.12),
            gap=random.triangular(-0.14, 0.06, 0.5),
            gap_spread=between(0.06, 0.2),
            even_pitch=0.0,
            density=between(0, 0.25),
        )


def compose(
    text: str, glyphs: Sequence[Glyph], hand: Hand, direction: str, random: np.random.Generator
) -> list[Glyph]:
    """Each character's strokes in their place. `glyphs` may have any size and origin."""
    if direction == STACKED:
        return _stacked(text, glyphs, hand, random)
    along = 0 if direction == "across" else 1
    skew = _skew(hand, direction)
    placed, pen, drift, last_kind = [], 0.0, 0.0, Kind.KANJI
    for place, (char, glyph) in enumerate(zip(text, glyphs, strict=True)):
        kind, scale = kind_of(char), math.exp(hand.growth * min(place, 20))
        points = _shaped(char, glyph, hand, direction, random)
        extent = np.ptp(points, axis=0)
        spare = hand.even_pitch * max((hand.narrowness, 1)[along] - extent[along], 0) / 2
        gap = max(random.normal(hand.gap, hand.gap_spread), min(hand.gap - 0.1, -0.04))
        if kind in _LATIN and last_kind in _LATIN:
            gap, spare = gap * 0.6, 0.0
        gap = max(gap, -0.3 * extent[along]) + (last_kind == Kind.STOP) * random.uniform(0, 0.3)
        drift = 0.9 * drift + random.normal(0, 0.3 * hand.wobble)
        offset = _offset(kind, extent, hand, direction) + drift + random.normal(0, hand.wobble)
        centre = np.empty(2)
        centre[along] = pen + scale * (gap + spare + extent[along] / 2)
        centre[1 - along] = scale * offset
        pen = centre[along] + scale * (extent[along] / 2 + spare)
        placed.append(_with_points(glyph, (points * scale + centre) @ skew))
        last_kind = kind
    return placed


def _stacked(
    text: str, glyphs: Sequence[Glyph], hand: Hand, random: np.random.Generator
) -> list[Glyph]:
    """Each on top of the last. Some writers keep small characters low, and some in the middle."""
    placed, wobble = [], hand.wobble * random.uniform(0, 1.5)
    is_low, wander = random.random() < 0.5, random.normal(0, 0.01, 2)
    for place, (char, glyph) in enumerate(zip(text, glyphs, strict=True)):
        points = _shaped(char, glyph, hand, "across", random)
        centre = random.normal(0, wobble, 2) + place * wander
        if is_low:
            offset = _offset(kind_of(char), np.ptp(points, axis=0), hand, "across")
            centre += (offset * random.uniform(-1, 0.6), offset)
        placed.append(_with_points(glyph, points + centre))
    return placed


def _with_points(glyph: Glyph, points: Floats) -> Glyph:
    starts = accumulate(map(len, glyph), initial=0)
    return [points[start:end] for start, end in pairwise(starts)]


def _skew(hand: Hand, direction: str) -> Floats:
    cos, sin = math.cos(hand.slope), math.sin(hand.slope)
    slant = [[1, 0], [-hand.slant, 1]] if direction == "across" else [[1, -hand.slant], [0, 1]]
    return np.asarray(np.array(slant) @ np.array([[cos, sin], [-sin, cos]]))


def _shaped(
    char: str, glyph: Glyph, hand: Hand, direction: str, random: np.random.Generator
) -> Floats:
    """At its size and proportions, centred on the origin."""
    points = np.concatenate(glyph)
    low, high = points.min(axis=0), points.max(axis=0)
    side = _side(char, hand) * math.exp(min(max(random.normal(), -2), 2) * hand.size_spread)
    if kind_of(char) == Kind.KANJI:
        side *= (len(glyph) / _USUAL_STROKES) ** hand.density
    points = np.asarray((points - (low + high) / 2) * side / max((high - low).max(), 1e-9))
    if direction == "down" and char in TURNED_IN_COLUMNS and random.random() < 0.9:
        return np.column_stack([-points[:, 1], points[:, 0]])
    if kind_of(char) in _ROUND:
        return points
    width = hand.narrowness * math.exp(random.normal(0, hand.width_spread))
    return np.column_stack([width * points[:, 0], points[:, 1]])


def _side(char: str, hand: Hand) -> float:
    """The longer side, before narrowing."""
    match kind_of(char):
        case Kind.SMALL_KANA:
            return hand.small_kana * hand.kana * _model_side(full_size(char))
        case Kind.KANJI | Kind.ONE | Kind.KANA | Kind.SQUAT | Kind.NARROW:
            return _model_side(char) * (hand.kana if char < "ー" else 1)
        case Kind.DASH:
            return hand.dash
        case Kind.STOP | Kind.HIGH_MARK:
            return hand.stop * (0.3 if char == "." else 1)
        case Kind.MIDDLE_DOT:
            return hand.stop / 2
        case Kind.SHORT_LETTER:
            return 0.58 * hand.letters
        case Kind.OPENING | Kind.CLOSING:
            return 0.6
        case Kind.UPRIGHT if char in _BRACKETS:
            return 0.45 + 0.65 * hand.letters
        case _:
            return hand.letters


@cache
def model_extent(char: str) -> Floats:
    """The width and height of the character's template."""
    ink = model_ink(char)
    return np.ptp(np.concatenate(list(ink)), axis=0) / _KANJI_SIDE if ink else np.ones(2)


def _model_side(char: str) -> float:
    return float(model_extent(char).max())


def _offset(kind: Kind, extent: Floats, hand: Hand, direction: str) -> float:
    """How far the character's centre is below a row's middle, or right of a column's."""
    if direction == "down":
        to_edge = max(hand.narrowness - extent[0], 0) / 2
        shares = {Kind.SMALL_KANA: 0.7, Kind.STOP: 1, Kind.OPENING: 1, Kind.CLOSING: -1}
        return float(shares.get(kind, 0) * hand.lowness * to_edge)
    standing = float(_BASELINE - extent[1] / 2)
    offsets = {
        Kind.SMALL_KANA: standing * hand.lowness,
        Kind.STOP: (standing + 0.06) * (1 + hand.lowness) / 2,
        Kind.HIGH_MARK: -standing,
        Kind.OPENING: -standing,
        Kind.CLOSING: standing,
        Kind.TALL_LETTER: standing * hand.lowness,
        Kind.UPRIGHT: standing * hand.lowness,
        Kind.SHORT_LETTER: standing * (1 + hand.lowness) / 2,
        Kind.DESCENDER: standing + 0.35 * hand.letters,
    }
    return offsets.get(kind, 0.01)
