"""What brush ink costs beside pen ink, on a real canvas: `python -m tools.benchmark.brush`."""

import os
import time

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QUndoStack
from PySide6.QtWidgets import QApplication

from kanjipad._model.ink.drawing import Drawing
from kanjipad._model.ink.strokes import PAGE
from kanjipad._model.study.practice import Practice
from kanjipad._ui.canvas.canvas import Canvas
from kanjipad_core import model_ink
from kanjipad_core._kernels import geometry

_POINTS_A_STROKE = 60
_LEFT = Qt.MouseButton.LeftButton


def main() -> None:
    os.environ |= {"QT_QPA_PLATFORM": "offscreen", "QT_SCALE_FACTOR": "2"}
    application = QApplication([])
    print("| Canvas at 200% | Event | Pen, ms | Brush, ms |\n|---|---|---|---|")
    for side in (360, 900):
        pen, brush = (_write(application, side, brush) for brush in (False, True))
        for event, name in enumerate(("a move", "a pen-up")):
            cells = (np.percentile(each[event], [50, 99]) for each in (pen, brush))
            print(f"| {side} | {name} |", *(f"{a:.1f} / {b:.1f} |" for a, b in cells))


def _write(application: QApplication, side: int, brush: bool) -> tuple[list[float], list[float]]:
    """The milliseconds from each move, and from each pen-up, until the canvas is painted."""
    drawing = Drawing(QUndoStack(application), application)
    canvas = Canvas(drawing, Practice(drawing))
    canvas.use_brush(brush)
    canvas.resize(side, side)
    canvas.show()

    def send(kind: QEvent.Type, x: float, y: float) -> float:
        place = canvas.page().map(QPointF(x * PAGE, y * PAGE))
        event = QMouseEvent(kind, place, place, _LEFT, _LEFT, Qt.KeyboardModifier.NoModifier)
        start = time.perf_counter()
        application.sendEvent(canvas, event)
        application.processEvents()
        return 1000 * (time.perf_counter() - start)

    moves, lifts = [], []
    for char in "永道漢鬱":
        drawing.clear()
        for stroke in model_ink(char) or ():
            points = geometry.resample(stroke.astype(np.float32), _POINTS_A_STROKE).tolist()
            send(QEvent.Type.MouseButtonPress, *points[0])
            moves += [send(QEvent.Type.MouseMove, *point) for point in points[1:]]
            lifts.append(send(QEvent.Type.MouseButtonRelease, *points[-1]))
    canvas.close()
    return moves, lifts


if __name__ == "__main__":
    main()
