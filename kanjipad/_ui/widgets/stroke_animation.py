"""A character written stroke by stroke."""

import math
from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QRectF, QVariantAnimation
from PySide6.QtGui import QHideEvent, QMouseEvent, QPainter, QPaintEvent, QTransform
from PySide6.QtWidgets import QWidget

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import Point, Stroke, Strokes
from kanjipad._ui import colours
from kanjipad._ui.painting import Trace, page_transform, paint_paper, trace_of

_STROKE_MS = 420
_DRAWING_SHARE = 0.75  # of each stroke's time; the rest is the pause before the next
_INK_WIDTH = 36.0


class Playback(QVariantAnimation):
    """For a `widget` to paint. It plays once, so that a pointer left resting costs nothing."""

    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        self._widget = widget
        self._strokes: Strokes = ()
        self.setStartValue(0.0)
        self.setEndValue(1.0)
        self.valueChanged.connect(lambda _: widget.update())

    def play(self, strokes: Strokes) -> None:
        self.stop()
        self._strokes = strokes
        self.setDuration(_STROKE_MS * len(strokes))
        self.start()
        self._widget.update()

    def paint(self, painter: QPainter, page: QTransform, width: float) -> None:
        palette = self._widget.palette()
        done, elapsed = divmod(self.currentTime(), _STROKE_MS)
        painter.setTransform(page)
        for stroke in self._strokes[done:]:
            trace_of(stroke).paint(painter, colours.ink(palette, 0.16), width)
        for stroke in self._strokes[:done]:
            trace_of(stroke).paint(painter, colours.ink(palette), width)
        if done < len(self._strokes):
            begun = _beginning(self._strokes[done], elapsed / _STROKE_MS / _DRAWING_SHARE)
            Trace(begun).paint(painter, colours.warning(palette), width)


class StrokeAnimation(QWidget):
    """A tap plays it again."""

    def __init__(self, side: int) -> None:
        super().__init__()
        self.setFixedSize(side, side)
        self.setAccessibleName(tr("Stroke order"))
        self.clock = Playback(self)
        self.play = self.clock.play

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.clock.stop()
        self.clock.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self.clock.stop()

    def paintEvent(self, event: QPaintEvent) -> None:
        area = QRectF(self.rect())
        with QPainter(self) as painter:
            paint_paper(painter, area, self.palette())
            self.clock.paint(painter, page_transform(area), _INK_WIDTH)


def _beginning(stroke: Stroke, share: float) -> Sequence[Point]:
    steps = [math.dist(a[:2], b[:2]) for a, b in pairwise(stroke)]
    remaining = share * sum(steps)
    for index, step in enumerate(steps):
        if remaining < step:
            a, b, part = stroke[index], stroke[index + 1], remaining / step
            return (*stroke[: index + 1], Point(a.x + (b.x - a.x) * part, a.y + (b.y - a.y) * part))
        remaining -= step
    return stroke
