"""The ink on the canvas, the picture under it, and their undoable edits."""

from collections.abc import Collection
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from kanjipad._common.translation import tr
from kanjipad._model.strokes import Stroke, Strokes, to_ink
from kanjipad_core import MAX_POINTS, MAX_STROKES, Ink

Pixels: TypeAlias = NDArray[np.uint8]  # rows of RGBA


class Drawing(QObject):
    changed = Signal()
    stroke_added = Signal()  # by the user's hand, after `changed`
    refused = Signal(str)

    def __init__(self, history: QUndoStack, parent: QObject) -> None:
        super().__init__(parent)
        self._history = history
        self.strokes: Strokes = ()
        self.picture: Pixels | None = None  # read until the user writes over it

    def ink(self) -> Ink:
        return to_ink(self.strokes)

    def add(self, stroke: Stroke) -> None:
        strokes = (*self.strokes, stroke)
        if len(strokes) > MAX_STROKES or sum(map(len, strokes)) > MAX_POINTS:
            self.refused.emit(tr("That is too much ink for one character. Clear the canvas."))
            return
        self._change(strokes, self.picture)
        self.stroke_added.emit()

    def remove(self, indices: Collection[int]) -> None:
        kept = tuple(s for index, s in enumerate(self.strokes) if index not in indices)
        self._change(kept, self.picture)

    def clear(self) -> None:
        self.replace(())

    def replace(self, strokes: Strokes) -> None:
        self._change(strokes, None)

    def show_picture(self, picture: Pixels) -> None:
        self._change((), picture)

    def _change(self, strokes: Strokes, picture: Pixels | None) -> None:
        if strokes != self.strokes or picture is not self.picture:
            self._history.push(_Replace(self, strokes, picture))


class _Replace(QUndoCommand):
    def __init__(self, drawing: Drawing, strokes: Strokes, picture: Pixels | None) -> None:
        super().__init__()
        self._drawing, self._other = drawing, (strokes, picture)

    def redo(self) -> None:
        drawing = self._drawing
        current = drawing.strokes, drawing.picture
        (drawing.strokes, drawing.picture), self._other = self._other, current
        drawing.changed.emit()

    undo = redo
