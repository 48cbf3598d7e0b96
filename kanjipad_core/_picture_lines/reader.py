"""From a picture to readings: one character, rows or columns, or a refusal."""

from dataclasses import replace

import numpy as np
from PIL import Image

from kanjipad_core._calibration import calibrated
from kanjipad_core._characters import script_of
from kanjipad_core._errors import PictureError
from kanjipad_core._hints import Hints
from kanjipad_core._ink import Box
from kanjipad_core._language.surprise import MOST_SURPRISE
from kanjipad_core._lines.lattice import DIRECTIONS, LEAST_CANDIDATES, LanguageWeight
from kanjipad_core._lines.readings import Flow, Paths, Place, best_readings
from kanjipad_core._picture_lines.chaining import lattice_of
from kanjipad_core._picture_lines.judging import LARGEST_FURIGANA, Attempt, surprises_of
from kanjipad_core._picture_lines.left_out import left_out
from kanjipad_core._picture_lines.search import Search
from kanjipad_core._pictures.cover import Cover, colours_of, edges_of
from kanjipad_core._pictures.glyph import WorkingCopy, reduction_of, working_copy
from kanjipad_core._results import Candidate, Reading, Segment
from kanjipad_core.engines._image.engine import ImageEngine, Sighting

_LANGUAGE = LanguageWeight(weight=0.8, most_surprise=MOST_SURPRISE)
_SURE_COUNT = 4  # of good characters, from which the picture is not tried as one
_EVIDENCE_WEIGHT = 2.5  # in nats of surprise
_CLOSE_EVIDENCE = 0.4  # of the best direction's, from which language chooses between the two
_DOUBTFUL = 0.75
_MOST_DOUBT = 1.0
_SUSPICIOUS, _MOST_SUSPICION = 0.78, 1.05
_CLEAR_DOUBT = 0.4
_LEAST_SHARE, _LEAST_SCREEN_SHARE = 0.5, 0.9
_LIKELY = 0.5  # On a whole screen, a window and the taskbar look a little like 二.
_ONE_CHARACTER_FAVOUR = 0.3


def read_line(
    picture: Image.Image, engine: ImageEngine, hints: Hints, direction: str | None, limit: int
) -> list[Reading]:
    """Raises PictureError if the picture is blank, a page, or not text."""
    readings = _read(picture, engine, hints, direction, limit)
    is_large = readings and reduction_of(*picture.size) > 1
    if is_large and (readings[0].probability < _LIKELY or _is_a_part(readings[0], picture)):
        return [replace(reading, rejected=True) for reading in readings]
    return readings


def _is_a_part(reading: Reading, picture: Image.Image) -> bool:
    """Whether many of the picture's edges lie elsewhere, as on a whole screen."""
    factor = max(reduction_of(*picture.size) // 2, 1)
    edges = edges_of(colours_of(picture.convert("L").reduce(factor)))
    total = np.count_nonzero(edges)
    for segment in reading.segments:
        left, top, width, height = (round(each / factor) for each in segment.box)
        edges[max(top - 2, 0) : top + height + 2, max(left - 2, 0) : left + width + 2] = False
    return bool(np.count_nonzero(edges) > (1 - _LEAST_SCREEN_SHARE) * total)


def _read(
    picture: Image.Image, engine: ImageEngine, hints: Hints, direction: str | None, limit: int
) -> list[Reading]:
    copy = working_copy(picture)
    search = Search([direction] if direction else DIRECTIONS, hints.scripts)
    attempts, text = search.attempts(copy.picture)
    best = attempts[0] if attempts else None
    if not (best and best.is_good and _full_sized(best) >= _SURE_COUNT):
        sighting = engine.sight(copy.picture, hints)
        if _is_one_character(sighting, best):
            return _as_one_character(sighting, copy, hints, direction or DIRECTIONS[0], limit)
    if best is None or best.suspicion > _MOST_SUSPICION:
        raise PictureError("the picture shows no text that can be read", "not text")
    close = [each for each in attempts[1:] if each.evidence > _CLOSE_EVIDENCE * best.evidence > 0]
    choices = [(each, _readings(each, copy, hints.preceding, limit)) for each in (best, *close)]
    best, readings = min(choices, key=lambda pair: _strangeness(*pair)) if close else choices[0]
    missing = _left_out_of(readings[0], text, copy)
    if missing or best.suspicion > _SUSPICIOUS or best.share < _LEAST_SHARE:
        return [replace(reading, rejected=True, left_out=missing) for reading in readings]
    return readings


def _left_out_of(
    reading: Reading, cover: Cover, copy: WorkingCopy
) -> tuple[tuple[float, float, float, float], ...]:
    corners, sizes = np.split(np.array([each.box for each in reading.segments]), 2, axis=1)
    corners = corners - (copy.left, copy.top)
    read = np.hstack([corners, corners + sizes]) / copy.scale
    found = left_out(cover, read, is_down=reading.direction == "down")
    return tuple(_in_picture(box, copy) for box in found)


def _full_sized(attempt: Attempt) -> int:
    return min(attempt.length, int((attempt.sizes > LARGEST_FURIGANA * attempt.sizes.max()).sum()))


def _strangeness(attempt: Attempt, readings: list[Reading]) -> float:
    """A block's characters read as well in the wrong direction, but make no sense."""
    surprise = surprises_of(readings[0].text).mean()
    return float(surprise - _EVIDENCE_WEIGHT * np.log(attempt.evidence))


def _is_one_character(sighting: Sighting, line: Attempt | None) -> bool:
    if sighting.looks_like_several or sighting.shape_doubt > _MOST_DOUBT:
        return False
    if line is None or len(line.sizes) < 2 or line.evidence <= 0:
        return True
    is_clear_kanji = (
        sighting.shape_doubt < _CLEAR_DOUBT and script_of(sighting.ranking[0][0]) == "kanji"
    )
    large = line.sizes > LARGEST_FURIGANA * min(sighting.view.cover.shape)
    if is_clear_kanji and large.sum() == 1:
        return True
    return sighting.doubt < line.doubt + _ONE_CHARACTER_FAVOUR * (1 if line.length > 1 else 1.5)


def _as_one_character(
    sighting: Sighting, copy: WorkingCopy, hints: Hints, direction: str, limit: int
) -> list[Reading]:
    rows, columns = sighting.view.rows, sighting.view.columns
    box = _in_picture(Box(columns.start, rows.start, columns.stop, rows.stop), copy)
    rejected = sighting.shape_doubt > _DOUBTFUL
    count = max(limit, LEAST_CANDIDATES)
    found = [
        Candidate(char, score, False, chance)
        for char, score, chance in calibrated("image", hints.settle(sighting.ranking, count), count)
    ]
    readings = []
    for first in found[:limit]:
        segment = Segment((), (first, *(other for other in found if other is not first)), box)
        readings.append(
            Reading(first.char, first.score, (segment,), direction, rejected, first.probability)
        )
    return readings


def _readings(attempt: Attempt, copy: WorkingCopy, preceding: str, limit: int) -> list[Reading]:
    lattice, boxes = lattice_of(attempt.rows, copy.picture.size[attempt.direction == "down"])

    def locate(piece: int) -> Place:
        left, top, right, bottom = boxes[piece]
        if attempt.direction == "down":
            width = copy.picture.width
            left, top, right, bottom = width - bottom, left, width - top, right
        return Place((), _in_picture(Box(left, top, right, bottom), copy))

    flow = Flow(attempt.direction)
    return best_readings([Paths(lattice, locate, flow, preceding, _LANGUAGE)], limit)


def _in_picture(box: Box, copy: WorkingCopy) -> tuple[float, float, float, float]:
    """From a box of the copy to left, top, width and height."""
    left, top, width, height = Box(*(float(edge * copy.scale) for edge in box)).as_area()
    return left + copy.left, top + copy.top, width, height
