"""What a gesture does. A tool is made for each one, and it ends in one edit at most."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QPainter, QPalette, QPen

from kanjipad._model.ink.drawing import Drawing, Pixels
from kanjipad._model.ink.strokes import BRUSH_REACH, Box, Stroke, touches
from kanjipad._ui import colours
from kanjipad._ui.canvas.backdrop import Nib
from kanjipad._ui.canvas.gesture import Gesture
from kanjipad._ui.canvas.view import View, mirrored
from kanjipad._ui.painting import Trace, box_from

_ERASER_RADIUS = 28.0
_THINNEST_PART = 12  # in pixels. A thinner drag runs along the text, not around it.


class Tool(ABC):
    taps_buttons = True
    writes = False

    def __init__(self, view: View) -> None:
        self.view, self.gesture = view, Gesture(view)
        self.hidden: set[Stroke] = set()

    def follow(self, nib: Nib) -> QRectF:
        """The gesture has a new point. Returns what must be painted again, on the canvas."""
        return self.view.canvas

    def paint(self, painter: QPainter, nib: Nib, palette: QPalette) -> None:
        return

    @abstractmethod
    def finish(self) -> None: ...


class WritingTool(Tool):
    """`write` takes the stroke, and the room that there was to write in."""

    writes = True

    def __init__(self, view: View, write: Callable[[Stroke, Box], object]) -> None:
        super().__init__(view)
        self._write, self._trace = write, Trace()

    def follow(self, nib: Nib) -> QRectF:
        self._trace.add(self.gesture.points[-1])
        page = self.view.transform()
        if nib.is_brush:  # Where a brush stroke goes next can change the shape of all of it.
            return self.gesture.on_canvas + (QMarginsF() + BRUSH_REACH * page.m11())
        return page.mapRect(self.gesture.tail() + (QMarginsF() + 2 * nib.width))

    def paint(self, painter: QPainter, nib: Nib, palette: QPalette) -> None:
        page, ink = self.view.transform(), colours.ink(palette)
        if not nib.is_brush:
            painter.setTransform(page)
            self._trace.paint(painter, ink, nib.width)
        elif self.gesture.points:
            nib.paint(painter, [Stroke(self.gesture.points)], page, ink)

    def finish(self) -> None:
        self._write(Stroke(self.gesture.points), self.view.area())


class ErasingTool(Tool):
    taps_buttons = False

    def __init__(self, view: View, drawing: Drawing) -> None:
        super().__init__(view)
        self._drawing = drawing

    def follow(self, nib: Nib) -> QRectF:
        last = self.gesture.points[-2:]
        strokes = self._drawing.strokes
        self.hidden.update(s for s in strokes if touches(s, last[0], last[-1], _ERASER_RADIUS))
        return self.view.canvas

    def finish(self) -> None:
        self._drawing.remove(self.hidden)


class CroppingTool(Tool):
    """A drag chooses a part of the picture. A tap chooses one of the `characters`, or all of it."""

    def __init__(
        self,
        view: View,
        picture: Pixels,
        characters: Callable[[], Sequence[QRectF]],
        choose_character: Callable[[int], object],
        choose_part: Callable[[Box | None], object],
    ) -> None:
        super().__init__(view)
        self._picture, self._characters = picture, characters
        self._choose_character, self._choose_part = choose_character, choose_part

    def paint(self, painter: QPainter, nib: Nib, palette: QPalette) -> None:
        painter.setPen(QPen(colours.accent(palette), 1.5, Qt.PenStyle.DashLine))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(self.gesture.on_canvas)

    def finish(self) -> None:
        dragged, boxes = self.gesture.on_canvas, self._characters()
        if not self.gesture.is_tap:
            to_canvas = self.view.picture_transform(self._picture) * self.view.transform()
            if min(dragged.size().toTuple()) < _THINNEST_PART:
                height, width, _ = self._picture.shape
                whole = to_canvas.mapRect(QRectF(0, 0, width, height))
                dragged = _part_along(dragged, boxes, whole)
            self._choose_part(box_from(to_canvas.inverted()[0].mapRect(dragged)))
        elif hits := [at for at, box in enumerate(boxes) if box.contains(dragged.center())]:
            self._choose_character(hits[0])
        else:
            self._choose_part(None)


def _part_along(dragged: QRectF, characters: Sequence[QRectF], picture: QRectF) -> QRectF:
    """The characters whose middle a drag passes, whole; or else that stretch of the picture."""
    if dragged.height() > dragged.width():
        turned = [mirrored(box) for box in characters]
        return mirrored(_part_along(mirrored(dragged), turned, mirrored(picture)))
    part = QRectF()
    for box in characters:
        if box.intersects(dragged) and dragged.left() <= box.center().x() <= dragged.right():
            part |= box + (QMarginsF() + 1)
    return part or QRectF(dragged.x(), picture.y(), dragged.width(), picture.height())
