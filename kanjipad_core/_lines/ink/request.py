"""What a caller asks to have read, checked."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from kanjipad_core._arguments import Area, checked_area, choice
from kanjipad_core._hints import checked_scripts, checked_text
from kanjipad_core._ink import Strokes
from kanjipad_core._lines.ink.corrections import Corrections, Fixed, checked_corrections
from kanjipad_core._lines.ink.strokes import Writing
from kanjipad_core._lines.lattice import DIRECTIONS


class Request(NamedTuple):
    """`opened` are strokes that hold only whole characters, and can be cut anywhere.

    The strokes `barred` are not one character.
    """

    writing: Writing
    scripts: frozenset[str]
    corrections: Corrections
    preceding: str
    area: Area | None
    direction: str | None
    opened: tuple[int, ...] = ()
    barred: tuple[int, ...] = ()

    @classmethod
    def checked(
        cls,
        strokes: Strokes,
        scripts: Collection[str] | None = None,
        fixed: Fixed = (),
        preceding: str = "",
        area: Sequence[float] | None = None,
        direction: str | None = None,
    ) -> "Request":
        writing = Writing(strokes)
        return cls(
            writing,
            checked_scripts(scripts),
            checked_corrections(fixed, len(writing.strokes)),
            checked_text(preceding or ""),
            None if area is None else checked_area(area),
            None if direction is None else choice("direction", direction, DIRECTIONS),
        )

    def without_corrections_of(self, strokes: Iterable[int]) -> "Request":
        freed = set(strokes)
        kept = {group: char for group, char in self.corrections.items() if freed.isdisjoint(group)}
        return self._replace(corrections=kept)

    def with_group(self, strokes: Iterable[int]) -> "Request":
        """These strokes are one character, whatever was fixed of them."""
        group = tuple(sorted(strokes))
        freed = self.without_corrections_of(group)
        return freed._replace(corrections=freed.corrections | {group: None})
