"""What is on the canvas, and its undoable edits."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import PAGE_BOX, Box, Stroke, Strokes, to_ink
from kanjipad_core import MAX_POINTS, MAX_STROKES, Ink

Pixels: TypeAlias = NDArray[np.uint8]  # rows of RGBA


class Correction(NamedTuple):
    """These strokes, or this box of the picture, are one character: `char`, if it is given."""

    strokes: Strokes
    char: str | None = None
    box: Box | None = None

    def clashes_with(self, other: "Correction") -> bool:
        same_box = self.box is not None and self.box == other.box
        return same_box or not set(self.strokes).isdisjoint(other.strokes)


class Conversion(NamedTuple):
    """These strokes, which are read as `written`, stand for `text`."""

    strokes: Strokes
    written: str
    text: str


@dataclass(frozen=True, eq=False)
class Sheet:
    strokes: Strokes = ()
    area: Box = PAGE_BOX  # the room that there was to write in
    picture: Pixels | None = None
    part: Box | None = None  # of the picture, in its pixels, if only that is to be read
    corrections: tuple[Correction, ...] = ()
    conversions: tuple[Conversion, ...] = ()

    @property
    def is_blank(self) -> bool:
        return not self.strokes and self.picture is None

    @property
    def picture_to_read(self) -> Pixels | None:
        """A picture is read until the user writes over it."""
        return None if self.strokes else self.picture

    def corrections_without(self, strokes: Collection[Stroke]) -> tuple[Correction, ...]:
        return tuple(each for each in self.corrections if set(each.strokes).isdisjoint(strokes))

    def corrected(self, corrections: Sequence[Correction]) -> "Sheet":
        kept = (old for old in self.corrections if not any(map(old.clashes_with, corrections)))
        return replace(self, corrections=(*kept, *corrections))


class Drawing(QObject):
    changed = Signal()
    stroke_added = Signal()  # by the user's hand, after `changed`
    refused = Signal(str)

    def __init__(self, history: QUndoStack, parent: QObject) -> None:
        super().__init__(parent)
        self._history = history
        self.sheet = Sheet()

    @property
    def strokes(self) -> Strokes:
        return self.sheet.strokes

    def ink(self) -> Ink:
        return to_ink(self.strokes)

    def add(self, stroke: Stroke, area: Box = PAGE_BOX, over: Collection[Stroke] = ()) -> None:
        """The corrections of the strokes that it is written `over` no longer hold."""
        strokes = (*self.strokes, stroke)
        if len(strokes) > MAX_STROKES or sum(map(len, strokes)) > MAX_POINTS:
            self.refused.emit(tr("That is too much ink for one line. Pick it, and then go on."))
            return
        corrections = self.sheet.corrections_without(over) if self.strokes else ()
        self._change(replace(self.sheet, strokes=strokes, area=area, corrections=corrections))
        self.stroke_added.emit()

    def remove(self, removed: Collection[Stroke]) -> None:
        """The corrections of characters that lose no stroke stay."""
        strokes = tuple(stroke for stroke in self.strokes if stroke not in removed)
        if strokes != self.strokes:
            corrections = self.sheet.corrections_without(removed)
            self._change(replace(self.sheet, strokes=strokes, corrections=corrections))

    def correct(self, corrections: Sequence[Correction]) -> None:
        self._change(self.sheet.corrected(corrections))

    def convert(self, conversion: Conversion) -> None:
        own = set(conversion.strokes)
        kept = (old for old in self.sheet.conversions if own.isdisjoint(old.strokes))
        self._change(replace(self.sheet, conversions=(*kept, conversion)))

    def clear(self) -> None:
        self.replace(())

    def replace(self, strokes: Strokes) -> None:
        if strokes != self.strokes or self.sheet.picture is not None:
            self._change(Sheet(strokes))

    def show_picture(self, picture: Pixels) -> None:
        self._change(Sheet(picture=picture))

    def read_only(self, part: Box | None) -> None:
        """Read only this part of the picture, or all of it again."""
        if self.sheet.picture is None:
            return
        if part:
            height, width, _ = self.sheet.picture.shape
            part = Box(*map(round, part)).within(Box(0, 0, width, height))
        if part != self.sheet.part:
            self._change(Sheet(picture=self.sheet.picture, part=part))

    def _change(self, sheet: Sheet) -> None:
        self._history.push(_Swap(self, sheet))


class _Swap(QUndoCommand):
    def __init__(self, drawing: Drawing, sheet: Sheet) -> None:
        super().__init__()
        self._drawing, self._other = drawing, sheet

    def redo(self) -> None:
        self._drawing.sheet, self._other = self._other, self._drawing.sheet
        self._drawing.changed.emit()

    undo = redo
