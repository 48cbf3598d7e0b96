"""From the pen-up to the painted first row, in the real window of this checkout and of another."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from kanjipad._model.ink.strokes import fitted
from kanjipad_core import Ink
from kanjipad_core._ink import Floats
from tools.benchmark.checkouts import Ask, both_running, print_comparison
from tools.benchmark.lines.sets import labelled
from tools.benchmark.tables import Row

_CHARACTERS = 40
_LINES = 6
_TIMED_STROKES = 14  # at the end of each line
_ROW_HEIGHT = 220  # on the page
# It puts all strokes but the last on the canvas, and writes that one with the mouse.
_PAD = """
import pickle, sys, tempfile, time
from pathlib import Path
from PySide6.QtCore import QEvent, QEventLoop, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication
from kanjipad._common.settings import Settings
from kanjipad._model.ink.strokes import Point, Stroke
from kanjipad._pad.application import prepare
from kanjipad._pad.pad import Pad
from kanjipad_core import Recognizer

app, loop, folder = QApplication([]), QEventLoop(), tempfile.TemporaryDirectory()
prepare("en")
pad = Pad(Recognizer(), Settings(Path(folder.name, "settings")), Path(folder.name, "samples"))
pad.window.show()
canvas, drawing, candidates = pad.window.canvas, pad.model.drawing, pad.model.candidates
candidates.changed.connect(loop.quit)
left, none = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton

def rest(milliseconds):
    pause = QEventLoop()
    QTimer.singleShot(milliseconds, pause.quit)
    pause.exec()

def mouse(kind, point, button, held):
    place = canvas.page().map(QPointF(*point))
    where = place, canvas.mapToGlobal(place)
    app.sendEvent(canvas, QMouseEvent(kind, *where, button, held, Qt.KeyboardModifier.NoModifier))

rest(1000)
while sys.stdin.buffer.peek(1):
    *before, last = pickle.load(sys.stdin.buffer)
    if len(before) != len(drawing.strokes):
        drawing.replace(tuple(Stroke(Point(*point) for point in each) for each in before))
    candidates.catch_up(with_extras=True)
    canvas.view.reveal(QRectF(last[0][0] - 300, 400, 600, 200))
    mouse(QEvent.Type.MouseButtonPress, last[0], left, left)
    for point in last[1:]:
        mouse(QEvent.Type.MouseMove, point, none, left)
    rest(60)
    started = time.perf_counter()
    mouse(QEvent.Type.MouseButtonRelease, last[-1], left, none)
    while candidates.answer.question.sheet is not drawing.sheet:
        loop.exec()
    app.processEvents()  # which paints
    seconds = time.perf_counter() - started
    candidates.catch_up(with_extras=True)
    rest(40)
    print(seconds, flush=True)
pad.window.close()
"""


def compared(other: Path, folder: Path) -> Iterator[Row]:
    tomoe, notes = labelled(folder, "tomoe"), labelled(folder, "notes")
    step = len(tomoe) // _CHARACTERS
    yield ["Ink", "Pen-ups", "The other, ms", "This, ms", "This over the other"]
    with both_running(_PAD, other) as pads:
        characters = [[each.places for each in fitted(ink)] for _, ink in tomoe[::step]]
        yield _row("One character", pads, characters, max(map(len, characters)))
        for length in (10, 100):
            starts = range(0, len(notes) * 3 // 4, len(notes) // 8)[:_LINES]
            lines = [_end_to_end(notes[start:], length) for start in starts]
            yield _row(f"The end of {length} characters", pads, lines, _TIMED_STROKES)


def _row(name: str, pads: Sequence[Ask], inks: Sequence[Sequence[Floats]], timed: int) -> Row:
    seconds = [
        [ask([stroke.tolist() for stroke in ink[: end + 1]])[0] for ask in pads]
        for ink in inks
        for end in range(len(ink))[-timed:]
    ]
    theirs, ours = 1000 * np.median(seconds, axis=0)
    return [name, str(len(seconds)), f"{theirs:.1f}", f"{ours:.1f}", f"{ours / theirs:.2f}"]


def _end_to_end(lines: Sequence[tuple[str, Ink]], length: int) -> list[Floats]:
    """One row of about `length` characters."""
    strokes: list[Floats] = []
    left = 0.0
    for text, ink in lines:
        points = np.concatenate(list(ink))
        scale = _ROW_HEIGHT / np.ptp(points[:, 1])
        kept = list(ink)[: round(len(ink) * min(length / len(text), 1))]
        corner = np.array([left, 500 - _ROW_HEIGHT / 2])
        strokes += [(stroke - points.min(axis=0)) * scale + corner for stroke in kept]
        left += scale * np.ptp(points[:, 0]) + _ROW_HEIGHT / 4
        if (length := length - len(text)) <= 0:
            break
    return strokes


if __name__ == "__main__":
    print_comparison("python -m tools.benchmark.pen_up", __doc__, compared)
