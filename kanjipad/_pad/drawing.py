"""The ink on the canvas, and its undoable edits."""

from collections.abc import Collection

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from kanjipad._pad.language import tr
from kanjipad._pad.strokes import Stroke, Strokes, to_ink
from kanjipad_core import MAX_POINTS, MAX_STROKES, Ink


class Drawing(QObject):
    changed = Signal()
    stroke_added = Signal()  # by the user's hand, after `changed`
    refused = Signal(str)

    def __init__(self, history: QUndoStack, parent: QObject) -> None:
        super().__init__(parent)
        self._history = history
        self.strokes: Strokes = ()

    def ink(self) -> Ink:
        return to_ink(self.strokes)

    def add(self, stroke: Stroke) -> None:
        strokes = (*self.strokes, stroke)
        if len(strokes) > MAX_STROKES or sum(map(len, strokes)) > MAX_POINTS:
            self.refused.emit(tr("That is too much ink for one character. Clear the canvas."))
            return
        self.replace(strokes)
        self.stroke_added.emit()

    def remove(self, indices: Collection[int]) -> None:
        self.replace(tuple(s for index, s in enumerate(self.strokes) if index not in indices))

    def clear(self) -> None:
        self.replace(())

    def replace(self, strokes: Strokes) -> None:
        if strokes != self.strokes:
            self._history.push(_ReplaceStrokes(self, strokes))


class _ReplaceStrokes(QUndoCommand):
    def __init__(self, drawing: Drawing, strokes: Strokes) -> None:
        super().__init__()
        self._drawing, self._other = drawing, strokes

    def redo(self) -> None:
        self._drawing.strokes, self._other = self._other, self._drawing.strokes
        self._drawing.changed.emit()

    undo = redo
