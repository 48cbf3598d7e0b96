"""From a picture to readings: one character, rows or columns, or a refusal."""

from dataclasses import replace

import numpy as np
from PIL import Image

from kanjipad_core._errors import PictureError
from kanjipad_core._hints import Hints
from kanjipad_core._lines.lattice import DIRECTIONS, LanguageWeight, Lattice, Options
from kanjipad_core._picture_lines.search import Attempt, Search
from kanjipad_core._pictures.cover import colours_of
from kanjipad_core._pictures.glyph import WorkingCopy, working_copy
from kanjipad_core._results import Candidate, Reading, Segment
from kanjipad_core.engines._image.classifier import PRINT, load_classifier
from kanjipad_core.engines._image.engine import ImageEngine, Sighting

_LANGUAGE = LanguageWeight(weight=0.8, most_surprise=12.0)
_MOST_SHORTFALL = 14.0  # in log odds: language cannot make up for more
_CANDIDATES = 10  # of a segment, at least
_SURE_COUNT = 4  # of good characters, from which the picture is not tried as one
_CLOSE_EVIDENCE = 0.8  # of the best direction's, from which language chooses between the two
_DOUBTFUL_MISFIT = 1.6
_MOST_MISFIT = 2.3
_LEAST_SHARE = 0.5

Box = tuple[float, float, float, float]


def read_line(
    picture: Image.Image, engine: ImageEngine, hints: Hints, direction: str | None, limit: int
) -> list[Reading]:
    """Raises PictureError if the picture is blank, a page, or not text."""
    copy = working_copy(picture)
    search = Search([direction] if direction else DIRECTIONS, hints.scripts)
    attempts = search.attempts(colours_of(copy.picture))
    best = attempts[0] if attempts else None
    if not (best and best.is_good and best.count >= _SURE_COUNT):
        sighting = engine.sight(copy.picture, hints)
        if _is_one_character(sighting, best):
            return _as_one_character(sighting, copy, hints, direction or DIRECTIONS[0], limit)
    if best is None or best.misfit > _MOST_MISFIT:
        raise PictureError("the picture shows no text that can be read", "not text")
    close = [each for each in attempts[1:] if each.evidence > _CLOSE_EVIDENCE * best.evidence > 0]
    readings = max(
        (_readings(attempt, copy, hints.preceding, limit) for attempt in (best, *close)),
        key=lambda found: found[0].score / len(found[0].text),
    )
    if best.misfit > _DOUBTFUL_MISFIT or best.share < _LEAST_SHARE:
        return [replace(reading, rejected=True) for reading in readings]
    return readings


def _is_one_character(sighting: Sighting, line: Attempt | None) -> bool:
    if sighting.looks_like_several or sighting.misfit > _MOST_MISFIT:
        return False
    return line is None or line.count < 2 or sighting.doubt < line.misfit + 0.2


def _as_one_character(
    sighting: Sighting, copy: WorkingCopy, hints: Hints, direction: str, limit: int
) -> list[Reading]:
    rows, columns = sighting.view.rows, sighting.view.columns
    box = _in_picture((columns.start, rows.start, columns.stop, rows.stop), copy)
    rejected = sighting.misfit > _DOUBTFUL_MISFIT
    found = [Candidate(*item) for item in hints.settle(sighting.ranking, max(limit, _CANDIDATES))]
    readings = []
    for first in found[:limit]:
        segment = Segment((), (first, *(other for other in found if other is not first)), box)
        readings.append(Reading(first.char, first.score, (segment,), direction, rejected))
    return readings


def _readings(attempt: Attempt, copy: WorkingCopy, preceding: str, limit: int) -> list[Reading]:
    """The rows follow one another in one lattice."""
    characters = load_classifier(PRINT).characters
    spans, boxes, options, first_cut = [], [], [], 0
    for row in attempt.rows:
        for piece in np.flatnonzero(row.shortfalls() < _MOST_SHORTFALL).tolist():
            scores: dict[str, float] = {}
            for index, score in zip(
                row.classes[piece].tolist(), row.scores[piece].tolist(), strict=True
            ):
                scores.setdefault(characters[index], score)
            options.append(Options.of(scores.items()))
            spans.append(row.spans[piece] + first_cut)
            boxes.append(row.boxes[piece].tolist())
        first_cut += row.spans[-1, 1]

    def locate(piece: int) -> tuple[tuple[int, ...], Box]:
        left, top, right, bottom = boxes[piece]
        if attempt.direction == "down":
            width = copy.picture.width
            left, top, right, bottom = width - bottom, left, width - top, right
        return (), _in_picture((left, top, right, bottom), copy)

    lattice = Lattice(np.array(spans, np.int32), options)
    return lattice.readings(locate, attempt.direction, preceding, _LANGUAGE, limit)


def _in_picture(edges: Box, copy: WorkingCopy) -> Box:
    """From left, top, right and bottom in the copy to left, top, width and height."""
    left, top, right, bottom = (float(edge * copy.scale) for edge in edges)
    return left + copy.left, top + copy.top, right - left, bottom - top
