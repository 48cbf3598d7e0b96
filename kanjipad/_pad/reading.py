"""Keeps the candidate rows in step with the ink or the picture."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from kanjipad._common.translation import tr
from kanjipad._common.worker import LAUNCH_DELAY_MS, Worker
from kanjipad._model.strokes import WRITING_AREA, to_ink
from kanjipad._ui.widgets.candidate_row import KEYS
from kanjipad._ui.window import PadWindow
from kanjipad_core import ENGINES, MAX_STROKES, Recognizer


class _Answer(NamedTuple):
    matches: Sequence[str] = ()
    completions: Sequence[str] = ()
    rejected: bool = False


class Reading(QObject):
    """Recognises off the UI thread. Only the answer to the latest question is ever shown."""

    shown = Signal()
    catching_up = Signal()  # the last call for anything that is on its way to the canvas

    def __init__(self, window: PadWindow, recognizer: Recognizer) -> None:
        super().__init__(window)
        self._window, self._recognizer = window, recognizer
        self._engine = ENGINES[0]
        self._by_engine = {self._engine: recognizer}  # filled on the worker's thread
        self._scripts: Collection[str] | None = None
        self._asked = self._answered = self._warm_count = 0
        self.rejected = False
        self._worker = Worker(self)
        self._worker.failed.connect(window.warn)
        self._worker.failed.connect(lambda _: self._show(self._asked, _Answer()))
        window.drawing.changed.connect(self.refresh)
        window.line.textChanged.connect(self.refresh)
        window.line.cursorPositionChanged.connect(self.refresh)
        QTimer.singleShot(LAUNCH_DELAY_MS, self, self._warm_up)

    def _warm_up(self) -> None:
        """Completion builds a table for each stroke count. Let it, while the user takes aim."""
        count = len(self._window.drawing.strokes) + 1
        if self._warm_count < count <= MAX_STROKES:
            self._warm_count = count
            self._worker.run(lambda: self._recognizer.complete([[(0, 0)]] * count))

    @property
    def is_current(self) -> bool:
        return self._answered == self._asked

    def catch_up(self) -> None:
        """Show the answer for the ink as it is now, waiting for it if need be."""
        self.catching_up.emit()
        if not self.is_current:
            self._worker.finish()

    def restrict(self, scripts: Collection[str] | None) -> None:
        self._scripts = scripts
        self.refresh()

    def use_engine(self, engine: str) -> None:
        self._engine = engine
        self.refresh()

    def _loaded(self, engine: str) -> Recognizer:
        if engine not in self._by_engine:
            self._by_engine[engine] = Recognizer(engine)
        return self._by_engine[engine]

    def refresh(self) -> None:
        self._asked = question = self._asked + 1
        strokes, scripts, engine = self._window.drawing.strokes, self._scripts, self._engine
        preceding, picture = self._window.line.preceding(), self._window.drawing.picture

        def read() -> _Answer:
            if question != self._asked:
                return _Answer()
            ink, size = to_ink(strokes), len(KEYS)
            if picture is not None and not strokes:
                found = self._recognizer.recognize_picture(
                    picture, size, preceding=preceding, scripts=scripts
                )
                return _Answer([candidate.char for candidate in found], (), found[0].rejected)
            found = self._loaded(engine).recognize(
                ink, size, area=WRITING_AREA, preceding=preceding, scripts=scripts
            )
            matches = [candidate.char for candidate in found]
            begun = self._recognizer.complete(ink, size + 1, scripts=scripts)
            completions = [c.char for c in begun if c.char not in matches[:1]]
            return _Answer(matches, completions, bool(found) and found[0].rejected)

        if strokes or picture is not None:
            self._worker.run(read, lambda answer: self._show(question, answer))
            self._warm_up()
        else:
            self._show(question, _Answer())

    def _show(self, question: int, answer: _Answer) -> None:
        if question != self._asked:
            return
        self._answered = question
        if not answer.matches and self._window.focusWidget() is not self._window.line:
            # A button that is emptied would pass its focus on to some other button.
            self._window.canvas.setFocus()
        self._window.matches.offer(list(answer.matches))
        self._window.completions.offer(list(answer.completions))
        if answer.rejected:
            has_ink = bool(self._window.drawing.strokes)
            self._window.status.say(
                tr("Rejected: no match is close")
                if has_ink
                else tr("Crop the picture to one character")
            )
        elif self.rejected:
            self._window.status.settle()
        self.rejected = answer.rejected
        self.shown.emit()

    def close(self) -> None:
        self._worker.stop()
