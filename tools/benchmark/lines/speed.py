"""The speed tables on lines in docs/figures.md."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np

from kanjipad_core import MAX_POINTS, MAX_STROKES, Ink, InkError, Recognizer
from tools.benchmark.lines.sets import HardWriter, unseen_sentences
from tools.benchmark.peers import Zinnia
from tools.benchmark.tables import Row

_LINES = 25
_LENGTH = 20
_TIMED_CHARACTERS = 2


def _milliseconds(call: Callable[[], object]) -> float:
    started = time.process_time()
    call()
    return 1000 * (time.process_time() - started)


def pen_up(folder: Path) -> Iterator[Row]:
    """Each pen-up of the last two of twenty characters, in turns with Zinnia on that character."""
    recognizer, zinnia, text = Recognizer(), Zinnia(), "".join(unseen_sentences())
    texts = [text[start : start + _LENGTH] for start in range(0, _LINES * _LENGTH, _LENGTH)]
    ours, theirs = [], []
    for line in HardWriter(folder, 0).quickly(texts):
        ink, last = line.ink, line.glyphs[-_TIMED_CHARACTERS:]
        end = len(ink) - sum(map(len, last))
        recognizer.recognize_line(ink[:end])
        for glyph in last:
            for _ in glyph:
                end += 1
                ours.append(_milliseconds(partial(recognizer.recognize_line, ink[:end])))
                zinnia(Ink(glyph))
                theirs.append(1000 * zinnia.seconds)
    yield ["Call", "Median, ms", "95th percentile, ms", "Median, in Zinnia calls"]
    for name, times in {"`recognize_line`": ours, "Zinnia, one character": theirs}.items():
        median, slow = np.percentile(times, (50, 95))
        yield [name, f"{median:.1f}", f"{slow:.1f}", f"{median / np.median(theirs):.2f}"]


def length(folder: Path) -> Iterator[Row]:
    """A whole line at once, and again with every piece remembered."""
    text = "".join(unseen_sentences())
    yield ["Characters", "Strokes", "At once, ms a stroke", "Again, ms a stroke"]
    lines = list(HardWriter(folder, 0).quickly(text[:count] for count in (25, 50, 100, 200)))
    Recognizer().recognize_line(lines[0].ink)
    for line in lines:
        ink = line.ink
        call = partial(Recognizer().recognize_line, ink)
        times = [f"{_milliseconds(call) / len(ink):.3f}" for _ in range(2)]
        yield [str(len(line.text)), f"{len(ink):,}", *times]


def _scribbles(count: int, size: float, points: int) -> Ink:
    """As many strokes as are allowed, each `size` large, in `count` places along a row."""
    random = np.random.default_rng(0)
    strokes = random.random((MAX_STROKES, points, 2)) * size
    strokes += random.random((MAX_STROKES, 1, 2)) * (1 - size)
    strokes[:, :, 0] += 1.2 * (np.arange(MAX_STROKES) * count // MAX_STROKES)[:, None]
    return Ink(strokes)


def worst(_: Path) -> Iterator[Row]:
    """Scribbles with as many strokes as are allowed, in a row of heaps."""

    def read(ink: Ink) -> None:
        with suppress(InkError):
            recognizer.recognize_line(ink)

    recognizer = Recognizer()
    read(_scribbles(1, 1, 2))
    most_points = MAX_POINTS // MAX_STROKES
    shapes = {"Short strokes": (0.3, 2), "Long ones": (0.9, 2), "Tangles": (0.5, most_points)}
    yield ["Heaps", *(f"{name}, ms" for name in shapes)]
    for count in (1, 30, 100, 400, MAX_STROKES):
        inks = [_scribbles(count, *shape) for shape in shapes.values()]
        yield [f"{count:,}", *(f"{_milliseconds(partial(read, ink)):.0f}" for ink in inks)]
