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
_MOST_PICTURE_BYTES = 32 * 2**20  # that are kept only for undo


class Correction(NamedTuple):
    """These strokes, or this box of the picture, are one character: `char`, if it is given."""

    strokes: Strokes
    char: str | None = None
    box: Box | None = None

    def clashes_with(self, other: "Correction") -> bool:
        same_box = bool(self.box and other.box and self.box.is_much_like(other.box))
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
    rewritten: Box | None = None  # the character of the picture that the ink is to correct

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
        self._with_pictures: list[list[Sheet]] = []  # each the `other` of a swap, the oldest first

    @property
    def strokes(self) -> Strokes:
        return self.sheet.strokes

    def ink(self) -> Ink:
        return to_ink(self.strokes)

    def add(
        self,
        stroke: Stroke,
        area: Box = PAGE_BOX,
        over: Collection[Stroke] = (),
        rewritten: Box | None = None,
    ) -> None:
        """The corrections of the strokes that it is written `over` no longer hold."""
        strokes = (*self.strokes, stroke)
        if len(strokes) > MAX_STROKES or sum(map(len, strokes)) > MAX_POINTS:
            self.refused.emit(tr("That is too much ink for one line. Pick it, and then go on."))
            return
        sheet = self.sheet if self.strokes else replace(self.sheet, rewritten=rewritten)
        corrections = sheet.corrections_without(over)
        self._change(replace(sheet, strokes=strokes, area=area, corrections=corrections))
        self.stroke_added.emit()

    def remove(self, removed: Collection[Stroke]) -> None:
        """The corrections of characters that lose no stroke stay."""
        strokes = tuple(stroke for stroke in self.strokes if stroke not in removed)
        if strokes != self.strokes:
            corrections = self.sheet.corrections_without(removed)
            self._change(replace(self.sheet, strokes=strokes, corrections=corrections))

    def correct(self, corrections: Sequence[Correction]) -> None:
        """Ink that was written to correct the picture has then done its work."""
        sheet = self.sheet
        if any(each.box for each in corrections):
            sheet = replace(sheet, strokes=(), corrections=sheet.corrections_without(self.strokes))
        self._change(sheet.corrected(corrections))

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
        self._forget_old_pictures()

    def read_only(self, part: Box | None) -> None:
        """Read only this part of the picture, or all of it again."""
        if self.sheet.picture is None:
            return
        if part:
            height, width, _ = self.sheet.picture.shape
            part = Box(*map(round, part)).within(Box(0, 0, width, height))
        if part != self.sheet.part:
            corrections = self.sheet.corrections_without(self.strokes)
            self._change(Sheet(picture=self.sheet.picture, part=part, corrections=corrections))

    def _change(self, sheet: Sheet) -> None:
        swap = _Swap(self, sheet)
        if self.sheet.picture is not None:
            self._with_pictures.append(swap.other)
        self._history.push(swap)

    def _forget_old_pictures(self) -> None:
        """Undo then gives back those sheets without them. The last one is always kept."""
        sizes: dict[int, int] = {}
        for held in reversed(self._with_pictures):
            if (picture := held[0].picture) is not None:
                sizes[id(picture)] = picture.nbytes
                if len(sizes) > 1 and sum(sizes.values()) > _MOST_PICTURE_BYTES:
                    held[0] = replace(held[0], picture=None, part=None)
        self._with_pictures = [held for held in self._with_pictures if held[0].picture is not None]


class _Swap(QUndoCommand):
    def __init__(self, drawing: Drawing, sheet: Sheet) -> None:
        super().__init__()
        self._drawing, self.other = drawing, [sheet]  # a list, which outlives the C++ command

    def redo(self) -> None:
        self._drawing.sheet, self.other[0] = self.other[0], self._drawing.sheet
        self._drawing.changed.emit()

    undo = redo
