"""The user's corrections of a line."""

import operator
from collections.abc import Iterable
from typing import TypeAlias

from kanjipad_core._text import is_one_character

Fixed: TypeAlias = Iterable[tuple[Iterable[int], str | None]]
# From the rising indices of one character's strokes to that character, if it is known.
Corrections: TypeAlias = dict[tuple[int, ...], str | None]


def checked_corrections(fixed: Fixed, stroke_count: int) -> Corrections:
    try:
        pairs = [(tuple(sorted(map(operator.index, group))), char) for group, char in fixed]
    except (TypeError, ValueError):
        raise ValueError("fixed must be pairs of stroke indices and a character or None") from None
    taken: set[int] = set()
    for group, char in pairs:
        if not group:
            raise ValueError("a fixed character needs at least one stroke")
        if char is not None and not is_one_character(char):
            raise ValueError(f"strokes can be fixed as a single character, not as {char!r}")
        for index in group:
            if not 0 <= index < stroke_count:
                raise ValueError(f"fixed names stroke {index}, but the ink has {stroke_count}")
            if index in taken:
                raise ValueError(f"fixed names stroke {index} twice")
            taken.add(index)
    return dict(pairs)
