"""Writing and mending, where what an action does depends on how the ink is read."""

from PySide6.QtGui import QUndoStack

from kanjipad._model.ink.drawing import Drawing
from kanjipad._model.ink.strokes import PAGE_BOX, Box, Stroke
from kanjipad._model.offers.candidates import Candidates
from kanjipad._model.picking import Picking
from kanjipad._model.text.line import TEXT_EDIT
from kanjipad._model.text.output import Output
from kanjipad_core import InkError, scratched_out


class Editing:
    def __init__(
        self,
        history: QUndoStack,
        drawing: Drawing,
        candidates: Candidates,
        picking: Picking,
        output: Output,
    ) -> None:
        self._history, self._drawing, self._candidates = history, drawing, candidates
        self._picking, self._output = picking, output

    def write(self, stroke: Stroke, area: Box = PAGE_BOX) -> None:
        """A scribble erases what it covers, and is not kept."""
        answer, strokes = self._candidates.answer, self._drawing.strokes
        reading = answer.reading if answer.question.sheet.strokes == strokes else None
        try:
            scratched = scratched_out([each.places for each in (*strokes, stroke)], reading=reading)
        except InkError:  # There is too much ink, as the drawing will say.
            scratched = ()
        except Exception:
            self._drawing.add(stroke, area)  # A bug must not cost the stroke.
            raise
        if scratched:
            self._drawing.remove({strokes[index] for index in scratched})
            return
        row = answer.characters if len(answer.characters) > 1 and not answer.is_stacked else ()
        middle = stroke.box.centre
        under = [each for one in row if one.box.contains(*middle) for each in one.strokes]
        is_of_a_line = len(answer.characters) > 1 and not strokes
        rewritten = answer.selected.box if answer.selected and is_of_a_line else None
        self._drawing.add(stroke, area, under, rewritten)

    def backspace(self) -> None:
        """The last character of the ink, or with a blank canvas that of the text."""
        if self._drawing.sheet.is_blank:
            self._output.backspace()
            return
        answer = self._candidates.catch_up()
        if self._drawing.strokes and answer.characters:
            self._drawing.remove((answer.selected or answer.characters[-1]).strokes)
        else:
            self._drawing.clear()

    def space(self) -> None:
        if best := self._candidates.catch_up().best:
            self._picking.choose(best)
        self._output.space()

    def cancel(self) -> None:
        """Stop correcting a character, or else clear the canvas."""
        if self._candidates.has_selection:
            self._candidates.select(None)
        else:
            self._drawing.clear()

    def erase(self) -> None:
        """The ink of the character that is being corrected, or else everything."""
        character = self._candidates.catch_up().selected if self._candidates.has_selection else None
        if character and character.strokes:
            self._drawing.remove(character.strokes)
        else:
            self._drawing.clear()

    def undo(self) -> None:
        if self._history.undoText() == TEXT_EDIT:
            self._output.take_back(self._history.undo, is_redo=False)
        else:
            self._history.undo()

    def redo(self) -> None:
        if self._history.redoText() == TEXT_EDIT:
            self._output.take_back(self._history.redo, is_redo=True)
        else:
            self._history.redo()
