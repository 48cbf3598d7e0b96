"""Chaining rows into one lattice, whose paths may pass over scraps of a drawing."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from kanjipad_core._characters import script_of
from kanjipad_core._lines.lattice import Lattice, Options
from kanjipad_core._picture_lines.scoring import ScoredRow, is_plain
from kanjipad_core.engines._image.classifier import PRINT, load_classifier

_MOST_SHORTFALL = 14.0  # in log odds: language cannot make up for more
# What it costs to pass over a piece, by how far its doubt lies above the usual.
_EXCESS_DOUBTS, _PASSING_COSTS = (0.15, 0.55, 0.8), (13.0, 4.0, 1.0)
# What the picture's edge cuts may be the rest of a neighbour.
_WIDEST_SLIVER, _SLIVER_DOUBT = 0.5, 0.7
_CLEAN_DOUBT = 0.3
_MOST_PASSED = 8  # pieces on end


class _Piece(NamedTuple):
    start: int
    end: int
    options: Options
    box: list[float]
    bonus: float = 0.0


def lattice_of(rows: list[ScoredRow], width: int) -> tuple[Lattice, list[list[float]]]:
    """The lattice, and the box of each of its pieces. `width` is the picture's, along the rows."""
    characters = load_classifier(PRINT).characters
    doubts = np.concatenate([row.doubts[row.best_path()] for row in rows])
    usual = max(float(np.quantile(doubts, 0.4, method="lower")), _CLEAN_DOUBT)
    pieces, scraps, first_cut = [], {}, 0
    for row in rows:
        spans = (row.spans + first_cut).tolist()
        for piece in np.flatnonzero(row.shortfalls() < _MOST_SHORTFALL).tolist():
            scores: dict[str, float] = {}
            for index, score in zip(
                row.classes[piece].tolist(), row.scores[piece].tolist(), strict=True
            ):
                scores.setdefault(characters[index], score)
            start, end = spans[piece]
            pieces.append(_Piece(start, end, Options.of(scores.items()), row.boxes[piece].tolist()))
        for piece, score in _scraps(row, usual, width):
            scraps[spans[piece][1]] = spans[piece][0], score
        first_cut = spans[-1][1]
    pieces = sorted(_passing(pieces, scraps, first_cut), key=lambda piece: piece.end)
    counts = [len(piece.options.chars) for piece in pieces]
    lattice = Lattice(
        np.array([piece[:2] for piece in pieces], np.int32),
        [piece.options for piece in pieces],
        np.repeat(np.array([piece.bonus for piece in pieces], np.float32), counts),
    )
    return lattice, [piece.box for piece in pieces]


def _scraps(row: ScoredRow, usual_doubt: float, width: int) -> Iterator[tuple[int, float]]:
    """Pieces that may be no text, with the score of passing over them. A rare kanji is none."""
    characters, path = load_classifier(PRINT).characters, row.best_path()
    for piece, plain in zip(path, is_plain(row.classes[path, 0]), strict=True):
        left, _, right, _ = row.boxes[piece]
        is_sliver = min(right, width - left) < _WIDEST_SLIVER * row.size and (
            row.boxes[:, 0].min() <= 0 if 2 * left < width else row.boxes[:, 2].max() >= width
        )
        excess = row.doubts[piece] - usual_doubt + _SLIVER_DOUBT * is_sliver
        is_kanji = script_of(characters[row.classes[piece, 0]]) == "kanji"
        if excess > _EXCESS_DOUBTS[0] and (plain or is_sliver or not is_kanji):
            cost = np.interp(excess, _EXCESS_DOUBTS, _PASSING_COSTS)
            yield piece, float(row.scores[piece, 0] - cost)


def _passing(
    pieces: list[_Piece], scraps: dict[int, tuple[int, float]], last_cut: int
) -> list[_Piece]:
    """Also each piece together with the scraps before it, and the last with those after it.

    `scraps` gives the start and the score of the scrap that ends at a cut.
    """

    def reached_from(cut: int) -> dict[int, float]:
        found = {cut: 0.0}
        while cut in scraps and len(found) <= _MOST_PASSED:
            start, score = scraps[cut]
            found[start], cut = found[cut] + score, start
        return found

    pieces = [
        piece._replace(start=start, bonus=bonus)
        for piece in pieces
        for start, bonus in reached_from(piece.start).items()
    ]
    tails = reached_from(last_cut)
    return pieces + [
        piece._replace(end=last_cut, bonus=piece.bonus + tails[piece.end])
        for piece in pieces
        if piece.end in tails and piece.end != last_cut
    ]
