"""A character written stroke by stroke."""

import math
from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QRectF, QVariantAnimation
from PySide6.QtGui import QHideEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import Point, Stroke, Strokes
from kanjipad._ui import colours
from kanjipad._ui.painting import Trace, page_transform, paint_paper, trace_of

_STROKE_MS = 420
_DRAWING_SHARE = 0.75  # of each stroke's time; the rest is the pause before the next
_INK_WIDTH = 36.0


class StrokeAnimation(QWidget):
    """Plays once, so that a pointer left resting on a candidate costs nothing."""

    def __init__(self, side: int) -> None:
        super().__init__()
        self.setFixedSize(side, side)
        self.setAccessibleName(tr("Stroke order"))
        self._strokes: Strokes = ()
        self.clock = QVariantAnimation(self)
        self.clock.setStartValue(0.0)
        self.clock.setEndValue(1.0)
        self.clock.valueChanged.connect(lambda _: self.update())

    def play(self, strokes: Strokes) -> None:
        self.clock.stop()
        self._strokes = strokes
        self.clock.setDuration(_STROKE_MS * len(strokes))
        self.clock.start()
        self.update()

    def hideEvent(self, event: QHideEvent) -> None:
        self.clock.stop()

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, area = self.palette(), QRectF(self.rect())
        done, elapsed = divmod(self.clock.currentTime(), _STROKE_MS)
        with QPainter(self) as painter:
            paint_paper(painter, area, palette)
            painter.setTransform(page_transform(area))
            for stroke in self._strokes[done:]:
                trace_of(stroke).paint(painter, colours.ink(palette, 0.16), _INK_WIDTH)
            for stroke in self._strokes[:done]:
                trace_of(stroke).paint(painter, colours.ink(palette), _INK_WIDTH)
            if done < len(self._strokes):
                begun = _beginning(self._strokes[done], elapsed / _STROKE_MS / _DRAWING_SHARE)
                Trace(begun).paint(painter, colours.warning(palette), _INK_WIDTH)


def _beginning(stroke: Stroke, share: float) -> Sequence[Point]:
    steps = [math.dist(a[:2], b[:2]) for a, b in pairwise(stroke)]
    remaining = share * sum(steps)
    for index, step in enumerate(steps):
        if remaining < step:
            a, b, part = stroke[index], stroke[index + 1], remaining / step
            return (*stroke[: index + 1], Point(a.x + (b.x - a.x) * part, a.y + (b.y - a.y) * part))
        remaining -= step
    return stroke
