"""The parts of the model, joined up. Ink flows one way: drawing, candidates, text, desktop."""

from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QUndoStack

from kanjipad._common.settings import Settings
from kanjipad._common.stores import words
from kanjipad._common.translation import tr
from kanjipad._desktop.delivery import Delivery
from kanjipad._model.editing import Editing
from kanjipad._model.ink.drawing import Drawing
from kanjipad._model.ink.files import InkFiles
from kanjipad._model.ink.pictures import Pictures
from kanjipad._model.lessons.learning import Learning
from kanjipad._model.lessons.spellings import chosen_spellings
from kanjipad._model.messages import Messages
from kanjipad._model.offers.candidates import Candidates
from kanjipad._model.picking import Picking
from kanjipad._model.reference.describe import engine_names, script_names
from kanjipad._model.study.practice import Practice
from kanjipad._model.study.vocabulary import Vocabulary
from kanjipad._model.text.line import Text
from kanjipad._model.text.output import Output
from kanjipad_core import ENGINES, Recognizer

_UNDO_STEPS = 5000


class Model(QObject):
    def __init__(
        self,
        recognizer: Recognizer,
        settings: Settings,
        store_path: Path,
        delivery: Delivery,
        *,
        stdout: bool = False,
        once: bool = False,
    ) -> None:
        super().__init__()
        self.settings, self.delivery = settings, delivery
        # Python's collector may run on a worker's thread, where no QObject may be deleted.
        for part in (settings, delivery):
            part.setParent(self)
        self.history = history = QUndoStack(self)
        history.setUndoLimit(_UNDO_STEPS)
        self.messages = messages = Messages(self)
        self.learning = Learning(recognizer, store_path, self)
        self.drawing = drawing = Drawing(history, self)
        drawing.changed.connect(messages.dismiss)
        self.text = Text(history, self.learning, self)
        self.candidates = Candidates(recognizer, drawing, self.text, messages)
        self.output = Output(self.text, messages, delivery, stdout=stdout, once=once)
        self.picking = Picking(
            history, drawing, self.candidates, self.output, self.learning, settings
        )
        self.editing = Editing(history, drawing, self.candidates, self.picking, self.output)
        self.pictures = Pictures(drawing, messages)
        self.files = InkFiles(drawing, messages)
        self.practice = Practice(self)
        self.vocabulary = Vocabulary(store_path.with_name(words.FILE_NAME), self)
        self.practice.refused.connect(messages.warn)
        self.vocabulary.failed.connect(messages.warn)
        drawing.changed.connect(self.practice.leave)  # as when a file is dropped
        drawing.refused.connect(messages.warn)
        self.learning.failed.connect(messages.warn)
        self.learning.changed.connect(self.candidates.refresh)
        # Whatever the user does after a paste is done to the picture.
        self.candidates.catching_up.connect(delivery.await_paste)
        self.candidates.catching_up.connect(self.pictures.finish)
        delivery.token_changed.connect(lambda token: setattr(settings, "portal_token", token))
        settings.changed.connect(self._apply)
        for name in ("learning", "engine", "accept_after_ms", "send_to_focus"):
            self._apply(name)
        settings.not_saved.connect(self._report_unsaved)

    def close(self) -> None:
        self.history.blockSignals(True)  # it signals even as it is destroyed
        workers = self.candidates, self.files, self.pictures, self.learning, self.vocabulary
        for part in (self.delivery, *workers):
            part.close()

    def _apply(self, name: str) -> None:
        settings = self.settings
        if name == "learning":
            self.learning.set_enabled(settings.learning)
            self._apply("spellings")
        elif name == "spellings":
            self.candidates.prefer(chosen_spellings(settings))
        elif name == "accept_after_ms":
            self.picking.pause_ms = settings.accept_after_ms
        elif name in ("engine", "scripts"):
            self.candidates.choose_from(settings.chosen_engine, settings.chosen_scripts or None)
            self._show_limits()
        elif name == "send_to_focus" and settings.send_to_focus:
            self.delivery.start_typing(settings.portal_token)
        elif name == "send_to_focus":
            self.delivery.stop_typing()

    def _show_limits(self) -> None:
        """A forgotten filter or engine would look like a recogniser that cannot read."""
        engine = self.settings.chosen_engine
        names = ", ".join(script_names()[script] for script in self.settings.chosen_scripts)
        self.messages.stand("scripts", tr("Only: {scripts}").format(scripts=names) if names else "")
        self.messages.stand("engine", "" if engine == ENGINES[0] else engine_names()[engine])

    def _report_unsaved(self) -> None:
        message = tr("Your choices hold until you quit, but cannot be saved in {path}.")
        self.messages.warn(message.format(path=self.settings.path))
