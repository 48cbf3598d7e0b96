"""Picking a candidate: by click, by key, or by pausing."""

from functools import partial

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from kanjipad._common.translation import tr
from kanjipad._model.learning import Learn, Learning, Lesson
from kanjipad._model.strokes import Strokes
from kanjipad._pad.output import Output
from kanjipad._pad.reading import Reading
from kanjipad._ui.widgets.candidate_row import KEYS, CandidateRow
from kanjipad._ui.window import PadWindow
from kanjipad_core import lookalikes


class Picking(QObject):
    def __init__(
        self, window: PadWindow, reading: Reading, output: Output, learning: Learning
    ) -> None:
        super().__init__(window)
        self._window, self._reading = window, reading
        self._output, self._learning = output, learning
        self.last_char = ""
        self.last_strokes: Strokes = ()
        self._last_lesson: tuple[Lesson, str] | None = None  # with the text that it ended
        self.pause_ms = 0
        self._just_written = False  # as opposed to restored by undo, or opened from a file
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._accept_first)
        for name, row in (("match", window.matches), ("completion", window.completions)):
            row.picked.connect(partial(self._pick, row))
            row.attended.connect(self._attend)
            for place in range(len(KEYS)):
                window.on(f"{name}_{place}", partial(self._pick_unseen, row, place))
        window.canvas.touched.connect(self._pause.stop)
        window.drawing.changed.connect(lambda: self._set_just_written(False))
        window.drawing.stroke_added.connect(lambda: self._set_just_written(True))

    def _pick_unseen(self, row: CandidateRow, place: int) -> None:
        """A key pressed just after a stroke means a candidate for the ink with that stroke."""
        self._reading.catch_up()
        self._pick(row, place)

    def _pick(self, row: CandidateRow, place: int) -> None:
        window = self._window
        if place >= len(row.chars):
            return
        self.last_char, self.last_strokes = row.chars[place], window.drawing.strokes
        # A lower match corrects the recogniser. A completion's ink is unfinished, and says nothing.
        corrects = row is window.matches and place > 0 and self._reading.is_current
        # Nor does ink say which of two twins is meant next time.
        corrects = corrects and self.last_char not in lookalikes(row.chars[0])
        teaches = corrects and self._learning.enabled and bool(self.last_strokes)
        lesson = Lesson(self.last_char, window.drawing.ink()) if teaches else None
        window.history.beginMacro("")
        if lesson:
            window.history.push(Learn(self._learning, lesson))
        window.drawing.clear()
        self._output.pick(self.last_char)
        window.history.endMacro()
        self._last_lesson = (lesson, window.line.preceding()) if lesson else None
        if lesson:
            window.status.say(f"{window.status.text()} · {tr('learnt')}")
        window.canvas.setFocus()

    def backspace(self) -> None:
        """Deleting the character just picked says that the pick was a slip: unlearn it."""
        if self._last_lesson and self._last_lesson[1] == self._window.line.preceding():
            self._learning.unlearn(self._last_lesson[0])
            self._last_lesson = None
        self._output.backspace()

    def _set_just_written(self, just_written: bool) -> None:
        self._just_written = just_written
        self._attend("")

    def _attend(self, char: str) -> None:
        """The pause does not run while the user is looking through the candidates."""
        if self.pause_ms and self._just_written and not char and not self._window.canvas.in_use:
            self._pause.start(self.pause_ms)
        else:
            self._pause.stop()

    def _accept_first(self) -> None:
        self._reading.catch_up()
        busy = QApplication.activePopupWidget() or QApplication.activeModalWidget()
        if not (busy or self._reading.rejected):
            self._pick(self._window.matches, 0)
