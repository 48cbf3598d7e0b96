"""The user's corrections of a line."""

import operator
from collections import Counter
from collections.abc import Iterable
from typing import TypeAlias

from kanjipad_core._text import is_one_character

Fixed: TypeAlias = Iterable[tuple[Iterable[int], str | None]]
# From the rising indices of one character's strokes to that character, if it is known.
Corrections: TypeAlias = dict[tuple[int, ...], str | None]


def checked_corrections(fixed: Fixed, stroke_count: int) -> Corrections:
    try:
        given = [(group, char) for group, char in fixed]
    except (TypeError, ValueError):
        raise ValueError("fixed must be pairs of stroke indices and a character or None") from None
    pairs = [(checked_group("fixed", group, stroke_count), char) for group, char in given]
    for _, char in pairs:
        if char is not None and not is_one_character(char):
            raise ValueError(f"strokes can be fixed as a single character, not as {char!r}")
    _refuse_repeats("fixed", [index for group, _ in pairs for index in group])
    return dict(pairs)


def checked_group(option: str, indices: Iterable[int], stroke_count: int) -> tuple[int, ...]:
    """The strokes of one character, in rising order."""
    try:
        group = tuple(sorted(map(operator.index, indices)))
    except TypeError:
        raise ValueError(f"{option} must name strokes by their indices") from None
    if not group:
        raise ValueError(f"{option} needs at least one stroke for a character")
    for index in group:
        if not 0 <= index < stroke_count:
            raise ValueError(f"{option} names stroke {index}, but the ink has {stroke_count}")
    _refuse_repeats(option, group)
    return group


def _refuse_repeats(option: str, indices: Iterable[int]) -> None:
    for index, count in Counter(indices).items():
        if count > 1:
            raise ValueError(f"{option} names stroke {index} twice")
