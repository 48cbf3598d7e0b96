"""What each piece of a row may be, by its shape and by its size and place in the row."""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from kanjipad_core._characters import SMALL_KANA, full_size
from kanjipad_core._hints import Hints
from kanjipad_core._language.model import load_language_model
from kanjipad_core._language.surprise import MOST_SURPRISE
from kanjipad_core._picture_lines.layout import Row
from kanjipad_core._picture_lines.pieces import Pieces, cut
from kanjipad_core._pictures.cover import INKED, Cover, runs_of, thickened
from kanjipad_core.engines._image.classifier import PRINT, Verdict, load_classifier
from kanjipad_core.engines._image.doubt import LEAST_CANDIDATES, doubts, plain_characters
from kanjipad_core.engines._image.features import features, print_features

_LARGEST_SIZE = 40  # pixels; larger characters are reduced
_STEEPEST_UPRIGHT = 0.05
_RARITY_WEIGHT = 4.0
# Scores are in log odds.
_SHAPE_WEIGHT = 0.3  # of the discriminant, which overstates its case
_MISFIT_COST = 14.0  # for each character's length
_CHARACTER_BONUS = 3.0
_FREQUENCY_WEIGHT = 0.5
_EXTENT_WEIGHT = 2.5
_SEVERING_COST = 6.0
_CHIP_COST, _LONGEST_CHIP = 5.0, 0.3  # The tip of a stroke fits a full stop.
_UNUSUAL_TURN_COST = 10.0  # on the discriminant's scale
_LIKE_A_TURNED_BAR = "|丨"
_ELLIPSIS_BONUS = 10.0  # or its dots, which fit so well, would each be read alone
# How far widths, heights and places vary beyond what typefaces account for, in sizes and pixels.
_EXTENT_SLACK = np.array([0.08, 0.07, 0.06], np.float32)
_PIXEL_SLACK = 0.7
_WRITING_SLACK = 0.15
_PEN_WIDTH = 0.055
_WRITING_MISFIT = 2.0
_SET_RIGHT_IN_COLUMNS = SMALL_KANA + "、。,."
_SIDE_BY_SIDE = "0123456789!?！？"  # may share one place in a column
_MOST_SIDE_BY_SIDE = 3
_SIDE_BY_SIDE_HEIGHTS = (0.55, 1.2)
_SIDE_BY_SIDE_MISFIT = 0.3  # more than their own: narrow shapes fit easily
_EXTENT_DOUBT = 0.03  # for each unit of cost


class ScoredRow(NamedTuple):
    """A row's pieces in the order of their ends, each with classes [n, k], the best first.

    `boxes` are in the block's pixels. `doubts` are those of the best classes, and `gains` their
    scores with regard to how common they are.
    """

    spans: NDArray[np.int32]
    boxes: NDArray[np.float64]
    lengths: NDArray[np.float32]
    classes: NDArray[np.int32]
    scores: NDArray[np.float32]
    doubts: NDArray[np.float32]
    gains: NDArray[np.float32]
    size: float

    def best_path(self) -> list[int]:
        """The pieces that score best, with no regard to their neighbours."""
        _, arrivals = _best_arrivals(self.spans, self.gains)
        path, cut_reached = [], len(arrivals) - 1
        while cut_reached:
            path.append(arrivals[cut_reached])
            cut_reached = self.spans[path[-1], 0]
        return path[::-1]

    def with_pieces(self, *others: "ScoredRow") -> "ScoredRow":
        fields = [*map(np.concatenate, zip(*(row[:-1] for row in (self, *others)), strict=True))]
        order = np.argsort(fields[0][:, 1], kind="stable")
        return ScoredRow._make([*(field[order] for field in fields), self.size])

    def shortfalls(self) -> NDArray[np.float64]:
        """For each piece, how far the best path through it falls short of the best of all."""
        gains, last = self.gains, self.spans[-1, 1]
        before, _ = _best_arrivals(self.spans, gains)
        order = np.argsort(-self.spans[:, 0], kind="stable")
        after, _ = _best_arrivals(last - self.spans[order, ::-1], gains[order])
        starts, ends = self.spans.T
        through = np.take(before, starts) + gains + np.take(after, last - ends)
        shortfalls: NDArray[np.float64] = before[last] - through
        return shortfalls


class _Classes(NamedTuple):
    """For each class: its bias, and its length, thickness and drop in the row, with deviations."""

    bias: NDArray[np.float32]
    extents: NDArray[np.float32]
    deviations: NDArray[np.float32]


def is_plain(classes: NDArray[np.int32]) -> NDArray[np.bool_]:
    return is_among(plain_characters())[classes]


def scored(row: Row, is_column: bool, scripts: frozenset[str], model: str) -> ScoredRow | None:
    """None if the row holds only specks."""
    if abs(row.slope) > _STEEPEST_UPRIGHT:
        return _scored_level(row, is_column, scripts, model)
    factor = int(row.size // _LARGEST_SIZE) + 1
    cover = np.asarray(Image.fromarray(row.cover).reduce(factor)) if factor > 1 else row.cover
    size = row.size / factor
    if model != PRINT:
        cover = thickened(cover, _PEN_WIDTH * size)
    if (pieces := cut(cover, size)) is None:
        return None
    classes = _classes(is_column, scripts)
    if model != PRINT:
        classes = classes._replace(deviations=classes.deviations + _WRITING_SLACK)
    verdict = _classified(cover, pieces.boxes, is_column, classes.bias, model)
    left, top, right, bottom = pieces.boxes.T.astype(np.float32)
    drops = (top + bottom - row.slope * (left + right)) / 2 - row.middle / factor
    seen = np.column_stack([right - left, bottom - top, drops]) / np.float32(size)
    found = _ranked(pieces, verdict, _extent_costs(seen, verdict, classes, size), size)
    if is_column and model == PRINT:
        found = _with_side_by_side(found, pieces, cover, classes.bias)
    return found._replace(boxes=found.boxes * factor + [row.left, row.top] * 2, size=row.size)


def _scored_level(
    row: Row, is_column: bool, scripts: frozenset[str], model: str
) -> ScoredRow | None:
    """A steep row is turned level, and its boxes are moved back."""
    angle, centre = np.arctan(row.slope), np.divide(row.cover.shape[::-1], 2)
    turned = Image.fromarray(row.cover).rotate(np.degrees(angle), Image.Resampling.BICUBIC, True)
    cosine, sine = np.cos(angle), np.sin(angle)
    middle = turned.height / 2 + (row.middle + row.slope * centre[0] - centre[1]) * cosine
    level = Row(np.asarray(turned).clip(0, 1), 0, 0, row.size, middle, 0)
    if (found := scored(level, is_column, scripts, model)) is None:
        return None
    places = (found.boxes[:, :2] + found.boxes[:, 2:] - turned.size) / 2
    moves = places @ [[cosine - 1, sine], [-sine, cosine - 1]] - np.divide(turned.size, 2)
    return found._replace(boxes=found.boxes + np.tile(moves + centre + (row.left, row.top), 2))


@lru_cache(maxsize=8)
def _classes(is_column: bool, scripts: frozenset[str]) -> _Classes:
    classifier = load_classifier(PRINT)
    characters, turned = classifier.characters, classifier.arrays["turned"].view(bool)
    # In a row a small kana can be seen to be small, so it competes as the large one does.
    bias = Hints(scripts).bias(characters.translate({ord(c): full_size(c) for c in SMALL_KANA}))
    bias = bias - _RARITY_WEIGHT * classifier.rarity
    extents, deviations = np.split(classifier.arrays["extents"].astype(np.float32), 2, axis=1)
    if not is_column:
        bias[turned] = -np.inf
        return _Classes(bias, extents, deviations)
    for index in np.flatnonzero(turned):
        char = characters[index]
        upright = characters.index(char)
        bias[index] = bias[upright]
        # Letters usually stand upright in a column, and signs are usually turned.
        bias[index if char.isascii() and char.isalnum() else upright] -= _UNUSUAL_TURN_COST
    bias[_places(_LIKE_A_TURNED_BAR)] -= _UNUSUAL_TURN_COST
    drops = np.zeros(len(extents), np.float32)
    right = [characters.index(char) for char in _SET_RIGHT_IN_COLUMNS]
    drops[right] = -extents[right, 2]
    extents[~turned] = np.column_stack([extents[:, 1], extents[:, 0], drops])[~turned]
    deviations[~turned] = deviations[~turned][:, [1, 0, 2]]
    return _Classes(bias, extents, deviations)


def _classified(
    cover: Cover, boxes: NDArray[np.int32], is_column: bool, bias: NDArray[np.float32], model: str
) -> Verdict:
    if is_column:
        left, top, right, bottom = boxes.T
        boxes = np.column_stack([len(cover) - bottom, left, len(cover) - top, right])
        cover = np.rot90(cover, -1)
    classifier = load_classifier(model)
    if model == PRINT:
        return classifier.classify_each(print_features(cover, boxes), bias, LEAST_CANDIDATES)
    vectors = np.array(
        [features(cover[top:bottom, left:right]) for left, top, right, bottom in boxes]
    )
    places = _places(classifier.characters)
    indices, scores, misfits = classifier.classify_each(vectors, bias[places], LEAST_CANDIDATES)
    return Verdict(places[indices], scores, misfits * _WRITING_MISFIT)


def _extent_costs(
    seen: NDArray[np.float32], verdict: Verdict, classes: _Classes, size: float
) -> NDArray[np.float32]:
    variances = classes.deviations[verdict.indices] ** 2 + _EXTENT_SLACK**2
    squares = (seen[:, None] - classes.extents[verdict.indices]) ** 2
    # Student's distribution, whose tails forgive an odd typeface.
    costs: NDArray[np.float32] = np.log1p(squares / (variances + (_PIXEL_SLACK / size) ** 2) / 4)
    return np.float32(_EXTENT_WEIGHT) * (costs[:, :, 0] + costs[:, :, 1] + costs[:, :, 2])


def _ranked(
    pieces: Pieces, verdict: Verdict, extent_costs: NDArray[np.float32], size: float
) -> ScoredRow:
    is_ring = is_among("。゜°")[verdict.indices]  # Only their places tell these apart.
    for fits, best, bound in (verdict.scores, np.max, -np.inf), (verdict.misfits, np.min, np.inf):
        np.copyto(fits, best(fits, 1, where=is_ring, initial=bound)[:, None], where=is_ring)
    shapes = _SHAPE_WEIGHT * (verdict.scores - verdict.scores.max(axis=1, keepdims=True))
    likeliest = np.arange(len(shapes)), shapes.argmax(axis=1)
    misfits = verdict.misfits[likeliest]
    costs = _MISFIT_COST * misfits * pieces.lengths + _SEVERING_COST * pieces.severed
    # Dashes join up, as 一一 do not, and any part of them looks like a whole one.
    is_dash, is_severed = is_among("―")[verdict.indices].any(axis=1), pieces.severed > 0
    costs += _CHIP_COST * (is_severed & (pieces.lengths < np.where(is_dash, 0.9, _LONGEST_CHIP)))
    shapes -= _CHIP_COST * (is_among("一")[verdict.indices] & (is_dash & is_severed)[:, None])
    costs -= _ELLIPSIS_BONUS * is_among("…")[verdict.indices[likeliest]]
    scores = shapes - extent_costs + (_CHARACTER_BONUS - costs)[:, None]
    gains = scores - frequency_costs()[verdict.indices]
    order = np.arange(len(scores))[:, None], np.argsort(-gains, axis=1)
    # A shape that fits but has the wrong size is as poor a reading as one that does not fit.
    doubt = (doubts(load_classifier(PRINT), verdict) + _EXTENT_DOUBT * extent_costs)[order][:, 0]
    boxes = pieces.boxes.astype(float)
    classes, best = verdict.indices[order], gains.max(axis=1)
    return ScoredRow(pieces.spans, boxes, pieces.lengths, classes, scores[order], doubt, best, size)


@cache
def is_among(chars: str | frozenset[str]) -> NDArray[np.bool_]:
    """For each class of the model of print."""
    return np.array([char in chars for char in load_classifier(PRINT).characters])


@cache
def frequency_costs() -> NDArray[np.float32]:
    """What each class costs with no context: the language model's state 0."""
    surprises = load_language_model().costs(0, load_classifier(PRINT).characters)
    return np.float32(_FREQUENCY_WEIGHT) * np.minimum(surprises, MOST_SURPRISE)


def _with_side_by_side(
    row: ScoredRow, pieces: Pieces, cover: Cover, bias: NDArray[np.float32]
) -> ScoredRow:
    """Adds pieces for 12 or !? where they stand side by side in a column (tate-chū-yoko)."""
    allowed = _places(_SIDE_BY_SIDE)
    own_bias = np.full_like(bias, -np.inf)
    own_bias[allowed] = bias[allowed]
    least, most = np.multiply(_SIDE_BY_SIDE_HEIGHTS, row.size)
    spans: list[tuple[int, int]] = []
    parts, lengths, ends = [], [], set()
    for piece in np.flatnonzero(pieces.severed == 0)[::-1]:
        (left, top, right, bottom), (start, end) = pieces.boxes[piece], pieces.spans[piece]
        if end in ends or not least <= right - left <= most:
            continue
        runs = runs_of((cover[top:bottom, left:right] > 1.5 * INKED).any(axis=1))[::-1]
        if 2 <= len(runs) <= _MOST_SIDE_BY_SIDE:
            ends.add(end)
            inner = range(end * _MOST_SIDE_BY_SIDE - len(runs) + 1, end * _MOST_SIDE_BY_SIDE + 1)
            spans += zip([start * _MOST_SIDE_BY_SIDE, *inner], inner, strict=False)
            parts += [(left, top + first, right, top + last) for first, last in runs]
            lengths += [pieces.lengths[piece] / len(runs)] * len(runs)
    if not (parts and np.isfinite(own_bias).any()):
        return row
    added = Pieces(
        np.array(spans, np.int32),
        np.array(parts, np.int32),
        np.array(lengths, np.float32),
        np.zeros(len(parts), np.float32),
    )
    verdict = _classified(cover, added.boxes, True, own_bias, PRINT)
    verdict = verdict._replace(misfits=verdict.misfits + _SIDE_BY_SIDE_MISFIT)
    extra = _ranked(added, verdict, np.zeros_like(verdict.scores), row.size)
    missing = (0, 0), (0, row.classes.shape[1] - extra.classes.shape[1])
    extra = extra._replace(
        classes=np.pad(extra.classes, missing, "edge"), scores=np.pad(extra.scores, missing, "edge")
    )
    return row._replace(spans=row.spans * _MOST_SIDE_BY_SIDE).with_pieces(extra)


@cache
def _places(wanted: str) -> NDArray[np.int32]:
    """The upright classes of the model of print."""
    first = {char: at for at, char in reversed(list(enumerate(load_classifier(PRINT).characters)))}
    return np.array([first.get(char, 0) for char in wanted], np.int32)


def _best_arrivals(
    spans: NDArray[np.int32], gains: NDArray[np.float32]
) -> tuple[list[float], list[int]]:
    """For each cut, the best score of a path to it, and that path's last piece."""
    count = int(spans[-1, 1]) + 1
    totals, arrivals = [0.0] + [-np.inf] * (count - 1), [0] * count
    for piece, ((start, end), gain) in enumerate(zip(spans.tolist(), gains.tolist(), strict=True)):
        if totals[start] + gain > totals[end]:
            totals[end], arrivals[end] = totals[start] + gain, piece
    return totals, arrivals
