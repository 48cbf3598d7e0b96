"""Trying the ways to see a picture as rows or columns, until one reads well."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, repeat

import numpy as np
from PIL import Image

from kanjipad_core._errors import PictureError
from kanjipad_core._picture_lines.judging import Attempt, judged
from kanjipad_core._picture_lines.layout import Block, Row, TextBlock
from kanjipad_core._picture_lines.scoring import ScoredRow, scored
from kanjipad_core._picture_lines.voicing import voiced
from kanjipad_core._pictures.cover import Cover, by_contrast
from kanjipad_core._pictures.text_pixels import text_covers
from kanjipad_core.engines._image.classifier import PRINT, WRITING

MOST_ROWS = 12
MOST_CHARACTERS = 250
_MOST_WORK = 700  # characters' lengths that are read in all, which bounds the time
_SAMPLE_LENGTH = 12  # characters, that tell a page from a picture of something else
_SETTLING_COUNT = 5
_WRITING_WORK = 80
_PRINT_DOUBT = 0.5
_MOST_DASHES = 1.25  # times the ink of the text alone; a drawing adds more
_LEAST_MEAN_LENGTH = 1.6  # of several rows, or they are one line seen the wrong way
_TOO_MUCH = "the picture has too much text: crop it to a line or a few"


class Search:
    def __init__(self, directions: Sequence[str], scripts: frozenset[str]) -> None:
        self._directions, self._scripts = directions, scripts
        self._work, self._model = 0.0, PRINT
        self._best: dict[str, Attempt] = {}  # by direction
        self._too_much: set[str] = set()  # the directions in which it is a page

    def attempts(self, picture: Image.Image) -> tuple[list[Attempt], Cover]:
        """The best in each direction, the better first, and all that looks like text.

        Raises PictureError for a page.
        """
        plain, is_flat, is_deep = by_contrast(picture)
        is_enough, others = is_flat and is_deep, text_covers(picture)
        first = plain if is_enough else next(others)
        # The network finds faint words, but may take a long dash for a drawing.
        if is_flat and (both := np.maximum(plain, first)).sum() < _MOST_DASHES * first.sum():
            first = both
        elif not is_enough:
            others = chain([plain], others)
        self._read([(first, False), (first, True)])
        # It would also make small, blurred print look clearer than it is.
        if not (is_enough and self._is_read):
            self._work = min(self._work, _MOST_WORK / 2)  # Clutter may have used it all.
            self._read(zip(others, repeat(False)))
        if not any(each.is_good and each.doubt < _PRINT_DOUBT for each in self._best.values()):
            self._work, self._model = _MOST_WORK - _WRITING_WORK, WRITING
            self._keep_best(self._attempts_at(plain, False))
        return self._ranked(), first

    def _ranked(self) -> list[Attempt]:
        return sorted(self._best.values(), key=lambda attempt: -attempt.evidence)

    @property
    def _is_read(self) -> bool:
        """A paragraph has too many columns, which read as well as its rows do."""
        return any(self._best[each].is_good for each in self._best.keys() - self._too_much)

    def _read(self, covers: Iterable[tuple[Cover, bool]]) -> None:
        """Each with whether to part its rows by force. None is made once there is no need."""
        covers = iter(covers)
        while self._work <= _MOST_WORK and not any(each.is_clean for each in self._ranked()[:1]):
            if (cover := next(covers, None)) is None:
                return
            self._keep_best(self._attempts_at(*cover))
            if self._too_much and not self._is_read:
                raise PictureError(_TOO_MUCH, "page")

    def _keep_best(self, attempts: Iterator[Attempt]) -> None:
        for attempt in attempts:
            if attempt.evidence > self._best.setdefault(attempt.direction, attempt).evidence:
                self._best[attempt.direction] = attempt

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
        found = scored(row, direction == "down", self._scripts, self._model)
        return voiced(found, row) if found and direction == "across" else found

    def _note_page(self, layout: TextBlock, direction: str) -> None:
        """Too many rows may also be one column seen the wrong way, or no text at all."""
        if sum(map(_length, layout.rows)) < 3 * len(layout.rows):
            return
        longest = sorted(layout.rows, key=_length)[-3:]
        parts = (r._replace(cover=r.cover[:, : int(_SAMPLE_LENGTH * r.size)]) for r in longest)
        rows = [found for row in parts if (found := self._scored(row, direction))]
        if rows and judged(direction, rows, 1).is_good:
            self._too_much.add(direction)


def _length(row: Row) -> float:
    return float(row.cover.shape[1] / row.size)
