"""Picking a candidate: by click, by key, or by pausing."""

from functools import partial

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from kanjipad._pad.candidate_row import KEYS, CandidateRow
from kanjipad._pad.learning import Learn, Learning
from kanjipad._pad.output import Output
from kanjipad._pad.reading import Reading
from kanjipad._pad.strokes import Strokes
from kanjipad._pad.window import PadWindow


class Picking(QObject):
    def __init__(
        self, window: PadWindow, reading: Reading, output: Output, learning: Learning
    ) -> None:
        super().__init__(window)
        self._window, self._reading = window, reading
        self._output, self._learning = output, learning
        self.last_char = ""
        self.last_strokes: Strokes = ()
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
        window.history.beginMacro("")
        if corrects and self._learning.enabled:
            window.history.push(Learn(self._learning, self.last_char, window.drawing.ink()))
        window.drawing.clear()
        self._output.pick(self.last_char)
        window.history.endMacro()
        window.canvas.setFocus()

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
        if not (QApplication.activePopupWidget() or QApplication.activeModalWidget()):
            self._pick_unseen(self._window.matches, 0)
