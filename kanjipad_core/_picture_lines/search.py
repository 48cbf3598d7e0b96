"""Trying the ways to see a picture as rows or columns, until one reads well."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice, repeat

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._errors import PictureError
from kanjipad_core._picture_lines.judging import Attempt, judged
from kanjipad_core._picture_lines.layout import Block, Row, TextBlock
from kanjipad_core._picture_lines.scoring import ScoredRow, scored
from kanjipad_core._pictures.clutter import decluttered, without_dots
from kanjipad_core._pictures.cover import (
    LEAST_CONTRAST,
    Cover,
    cover_of,
    evenly_lit,
    is_high,
    shades_of,
)
from kanjipad_core._pictures.flat_paper import cover_in_any_colour, differs
from kanjipad_core.engines._image.classifier import PRINT, WRITING

MOST_ROWS = 12
MOST_CHARACTERS = 250
_MOST_WORK = 700  # characters' lengths that are read in all, which bounds the time
_SAMPLE_LENGTH = 12  # characters, that tell a page from a picture of something else
_SETTLING_COUNT = 5
_WRITING_WORK = 80
_PRINT_DOUBT = 0.5
_LEAST_MEAN_LENGTH = 1.6  # of several rows, or they are one line seen the wrong way


class Search:
    def __init__(self, directions: Sequence[str], scripts: frozenset[str]) -> None:
        self._directions, self._scripts = directions, scripts
        self._work, self._model = 0.0, PRINT
        self._too_much: set[str] = set()  # the directions in which it is a page

    def attempts(self, colours: NDArray[np.float32]) -> list[Attempt]:
        """The best in each direction, the better first. Raises PictureError for a page."""
        best: dict[str, Attempt] = {}
        for cover, parted in _covers(colours):
            self._keep_best(best, self._attempts_at(cover, parted))
            # A paragraph has too many columns, which read as well as its rows do.
            is_read = any(
                each.is_good and each.direction not in self._too_much for each in best.values()
            )
            if self._too_much and not is_read:
                raise page_error()
            if self._work > _MOST_WORK or any(attempt.is_clean for attempt in best.values()):
                break
        if not any(attempt.is_good and attempt.doubt < _PRINT_DOUBT for attempt in best.values()):
            self._work, self._model = _MOST_WORK - _WRITING_WORK, WRITING
            for cover, parted in islice(_covers(colours), 1):
                self._keep_best(best, self._attempts_at(cover, parted))
        return sorted(best.values(), key=lambda attempt: -attempt.evidence)

    @staticmethod
    def _keep_best(best: dict[str, Attempt], attempts: Iterator[Attempt]) -> None:
        for attempt in attempts:
            if attempt.evidence > best.setdefault(attempt.direction, attempt).evidence:
                best[attempt.direction] = attempt

    def _attempts_at(self, cover: Cover, parted: bool) -> Iterator[Attempt]:
        is_tall = cover.shape[0] > cover.shape[1]
        for direction in sorted(self._directions, key=lambda each: (each == "down") != is_tall):
            block = Block(np.rot90(cover) if direction == "down" else cover, parted=parted)
            known: dict[tuple[object, ...], ScoredRow | None] = {}
            mixed = block.rows_of_own_sizes()
            if mixed and (attempt := self._attempt(mixed, direction, known)):
                yield attempt
            for layout in block.layouts():
                if self._work > _MOST_WORK:
                    return
                if direction in self._too_much:
                    break
                if attempt := self._attempt(layout, direction, known):
                    yield attempt
                    if attempt.is_clean and attempt.length >= _SETTLING_COUNT:
                        # The characters of a block read as well in the wrong direction.
                        if len(attempt.rows) == 1:
                            return
                        break

    def _attempt(
        self, layout: TextBlock, direction: str, known: dict[tuple[object, ...], ScoredRow | None]
    ) -> Attempt | None:
        if len(layout.rows) > MOST_ROWS or sum(map(_length, layout.rows)) > MOST_CHARACTERS:
            self._note_page(layout, direction)
            return None
        is_across_a_line = np.mean([*map(_length, layout.rows)] or 0) < _LEAST_MEAN_LENGTH
        if is_across_a_line and len(layout.rows) > 1 and len(self._directions) > 1:
            return None
        rows = []
        for row in layout.rows:
            key = row.left, row.top, row.cover.shape, round(row.size)
            if key not in known:
                known[key] = self._scored(row, direction)
            if found := known[key]:
                rows.append(found)
        return judged(direction, rows, layout.share) if rows else None

    def _scored(self, row: Row, direction: str) -> ScoredRow | None:
        self._work += _length(row) + 1
        return scored(row, direction == "down", self._scripts, self._model)

    def _note_page(self, layout: TextBlock, direction: str) -> None:
        """Too many rows may also be one column seen the wrong way, or no text at all."""
        if sum(map(_length, layout.rows)) < 3 * len(layout.rows):
            return
        longest = sorted(layout.rows, key=_length)[-3:]
        parts = (r._replace(cover=r.cover[:, : int(_SAMPLE_LENGTH * r.size)]) for r in longest)
        rows = [found for row in parts if (found := self._scored(row, direction))]
        if rows and judged(direction, rows, 1).is_good:
            self._too_much.add(direction)


def page_error() -> PictureError:
    return PictureError("the picture has too much text: crop it to a line or a few", "page")


def _length(row: Row) -> float:
    return float(row.cover.shape[1] / row.size)


def _covers(colours: NDArray[np.float32]) -> Iterator[tuple[Cover, bool]]:
    """Each with whether to part its rows by force. The likeliest come first."""
    # Most of the middle is paper, as a rule, whatever surrounds a bubble.
    shades = shades_of(colours)
    height, width = shades.shape
    middle = is_high(shades)[height // 6 : height - height // 6, width // 6 : width - width // 6]
    sign = -1 if middle.mean() > 0.5 else 1

    def plain(depths: NDArray[np.float32]) -> Iterator[Cover]:
        if np.ptp(depths := evenly_lit(depths)) >= LEAST_CONTRAST / 2:
            yield cover_of(depths, ~is_high(depths))

    plainest = list(plain(sign * shades))
    coloured = cover_in_any_colour(colours)
    if (
        coloured is not None
        and without_dots(coloured) is coloured
        and all(differs(coloured, cover) for cover in plainest)
    ):
        yield coloured, False
    yield from zip(chain(plainest, decluttered(colours)), repeat(False))
    yield from zip(plainest, repeat(True))
    yield from zip(plain(-sign * shades), repeat(False))
