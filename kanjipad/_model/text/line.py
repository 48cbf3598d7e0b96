"""The line that picks are added to. It knows which of its characters taught a lesson."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from kanjipad._model.lessons.learning import Learning, Lesson
from kanjipad_core import is_one_character

TEXT_EDIT = "text"  # the name of each step in the history that changes the line
_LONGEST_CHARACTER = 12  # in code points: a family emoji
_Marks = tuple[Lesson | None, ...]


def shared_length(first: Sequence[str], second: Sequence[str]) -> int:
    """Of the beginning that the two have in common."""
    differing = (
        at for at, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]
    )
    return next(differing, min(len(first), len(second)))


class Line(NamedTuple):
    """Places count code points. With nothing selected, the caret is at `start` and `end`."""

    text: str = ""
    start: int = 0
    end: int = 0
    lessons: _Marks = ()  # one for each code point

    def replaced(self, start: int, end: int, text: str, lessons: _Marks = ()) -> "Line":
        caret = start + len(text)
        marks = self.lessons[:start] + (lessons or (None,) * len(text)) + self.lessons[end:]
        return Line(self.text[:start] + text + self.text[end:], caret, caret, marks)

    def lessons_not_in(self, other: "Line") -> list[Lesson]:
        return [lesson for lesson in self.lessons if lesson and lesson not in other.lessons]


class Text(QObject):
    """Deleting a character says that picking it was a slip, so its lesson is taken back."""

    changed = Signal()
    rewritten = Signal()  # by one of the pad's own edits, which share a history with the ink
    typed_in = Signal()

    def __init__(self, history: QUndoStack, learning: Learning, parent: QObject) -> None:
        super().__init__(parent)
        self._history, self.learning = history, learning
        self.line = Line()

    def __str__(self) -> str:
        return self.line.text

    @property
    def preceding(self) -> str:
        return self.line.text[: self.line.start]

    @property
    def selection(self) -> str:
        return self.line.text[self.line.start : self.line.end]

    def add(self, text: str, lessons: Sequence[Lesson] = ()) -> None:
        """Put `text` in place of the selection. The `lessons` are those of its characters."""
        marks: list[Lesson | None] = [None] * len(text)
        for lesson in lessons:
            marks[lesson.place] = lesson
        self._rewrite(self.line.replaced(self.line.start, self.line.end, text, tuple(marks)))

    def delete_back(self) -> None:
        """The selection, or the visible character before the caret with its marks."""
        text, start, end, _ = self.line
        if start == end and end:
            starts = range(end - 1, max(end - _LONGEST_CHARACTER, 0) - 1, -1)
            start = min((at for at in starts if is_one_character(text[at:end])), default=end - 1)
        if start < end:
            self._rewrite(self.line.replaced(start, end, ""))

    def start_anew(self) -> None:
        """The line has been used, and what it taught stays."""
        if self.line.text:
            self._history.push(_Rewrite(self, Line(), changes_lessons=False))

    def drop_head(self, length: int) -> None:
        """For good, though what it taught stays."""
        rest = self.line.replaced(0, length, "")
        self.line = rest._replace(start=len(rest.text), end=len(rest.text))
        self.changed.emit()

    def edit(self, text: str, start: int, end: int) -> None:
        """The user has typed in the line, or moved its caret or selection."""
        old = self.line
        # What follows the caret is what an edit has left alone.
        tail = shared_length(old.text[::-1], text[end:][::-1])
        kept, new = old.text[: len(old.text) - tail], text[: len(text) - tail]
        head = shared_length(kept, new)
        middle = old.lessons[head : len(kept)] if text == old.text else ()
        self.line = old.replaced(head, len(kept), new[head:], middle)._replace(start=start, end=end)
        for lesson in old.lessons_not_in(self.line):
            self.learning.unlearn(lesson)
        if self.line != old:
            self.changed.emit()
        if text != old.text:
            self.typed_in.emit()

    def _rewrite(self, line: Line) -> None:
        self._history.push(_Rewrite(self, line, changes_lessons=True))


class _Rewrite(QUndoCommand):
    def __init__(self, text: Text, line: Line, *, changes_lessons: bool) -> None:
        super().__init__(TEXT_EDIT)
        self._text, self._old, self._new = text, text.line, line
        self._changes_lessons = changes_lessons

    def redo(self) -> None:
        self._change(self._old, self._new)

    def undo(self) -> None:
        self._change(self._new, self._old)

    def _change(self, expected: Line, line: Line) -> None:
        text = self._text
        # What the user has typed in the meantime is never thrown away.
        applies = text.line.text == expected.text
        if self._changes_lessons:
            for lesson in expected.lessons_not_in(line):
                text.learning.unlearn(lesson)
            for lesson in line.lessons_not_in(expected):
                if applies or lesson in text.line.lessons:
                    text.learning.learn(lesson)
        if applies:
            text.line = line
            text.changed.emit()
            text.rewritten.emit()
