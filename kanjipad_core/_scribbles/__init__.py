"""Scratching out: a zigzag or a coil over ink erases it."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._ink import Strokes
from kanjipad_core._kernels import packing
from kanjipad_core._kernels.perceptron import perceptron
from kanjipad_core._recognizer import Recognizer
from kanjipad_core._results import Reading
from kanjipad_core._scribbles.measures import Cover, is_winding, measured

FILE_NAME = "scribbles.bin"
FORMAT_VERSION = 1
NETWORK = "scribble"

# Shares of the length of some ink that lies under the scribble.
_MOSTLY = 0.5
_PARTLY = 0.25
_NEARLY_ALL = 0.8


def scratched_out(strokes: Strokes, *, reading: Reading | None = None) -> tuple[int, ...]:
    """The indices of the strokes that the last one scratches out, or none if it is writing.

    It takes whole characters of a line, and single strokes of a lone character. `reading` is that
    of the earlier strokes, if the caller has one. Raises InkError for bad ink.
    """
    points, starts = packing.gather(strokes)
    count = len(starts) - 2
    if reading and sum(len(segment.strokes) for segment in reading.segments) != max(count, 0):
        raise ValueError("the reading must be of all the strokes but the last")
    if count < 1 or not is_winding(packing.fit(points[starts[-2] :])[0]):
        return ()
    fitted = packing.fit(points)[0]
    found = measured([fitted[start:end] for start, end in pairwise(starts.tolist())])
    if found is None or perceptron(_load_network(), NETWORK, found.measures[None])[0, 0] < 0:
        return ()
    if reading is None:
        earlier = [points[start:end] for start, end in pairwise(starts[:-1].tolist())]
        (reading,) = _reader().recognize_line(earlier, 1)
    return tuple(sorted(_erased(reading, found.cover)))


def _erased(reading: Reading, cover: Cover) -> Iterator[int]:
    if len(reading.segments) == 1:
        is_whole = cover.share(range(len(cover.lengths))) >= _NEARLY_ALL
        groups = [reading.segments[0].strokes] if is_whole else []
        read = groups = groups or [(index,) for index in range(len(cover.lengths))]
    else:
        # Of a stack, only the top shows.
        segments = reading.segments[-1:] if reading.stacked else reading.segments
        groups = [segment.strokes for segment in segments]
        read = [tuple(set(each.strokes).difference(each.ignored)) for each in segments]
    shares: NDArray[np.float64] = np.array([*map(cover.share, read)])
    least = max(min(_MOSTLY, shares.max()), _PARTLY)
    for place in np.flatnonzero(shares >= least).tolist():
        yield from groups[place]


@cache
def _reader() -> Recognizer:
    return Recognizer()


@cache
def _load_network() -> _data_file.Arrays:
    return _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION)
