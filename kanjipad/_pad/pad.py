"""The pad: a window, and the parts that make it work, joined up."""

from pathlib import Path

from PySide6.QtCore import QByteArray, Qt

from kanjipad._common.settings import Settings
from kanjipad._model.learning import Learning
from kanjipad._pad.character_tools import CharacterTools
from kanjipad._pad.ink_files import InkFiles
from kanjipad._pad.options import Options
from kanjipad._pad.output import Output
from kanjipad._pad.picking import Picking
from kanjipad._pad.pictures import Pictures
from kanjipad._pad.reading import Reading
from kanjipad._pad.teaching import ask_and_teach
from kanjipad._ui.dialogs.samples import SamplesDialog
from kanjipad._ui.window import PadWindow
from kanjipad_core import DataError, Recognizer


class Pad:
    def __init__(
        self,
        recognizer: Recognizer,
        settings: Settings,
        store_path: Path,
        *,
        stdout: bool = False,
        once: bool = False,
    ) -> None:
        self.settings = settings
        self.window = window = PadWindow()
        self.learning = Learning(recognizer, store_path, window)
        self.reading = Reading(window, recognizer)
        self.output = Output(window, stdout=stdout, once=once)
        self.picking = Picking(window, self.reading, self.output, self.learning)
        self.tools = CharacterTools(window, settings, self.reading, self.picking, self.output)
        self.pictures = Pictures(window, settings, self.reading)
        self.files = InkFiles(window, settings, self.pictures)
        self._connect()
        Options(window, settings, self.reading, self.picking, self.output, self.learning)
        # Last: a change of window flags after it would shift the window by its frame.
        window.restoreGeometry(QByteArray.fromHex(settings.geometry.encode()))

    def _connect(self) -> None:
        window, output = self.window, self.output
        window.on("space", output.space)
        window.on("backspace", self.picking.backspace)
        window.on("new_line", output.new_line)
        window.on("copy_line", output.copy_line)
        window.on("teach", lambda: ask_and_teach(window, self.learning, self.tools.subject()))
        window.on("samples", lambda: SamplesDialog(window, self.learning, self.settings).open())
        window.on("about", self._about)
        window.on("quit", window.close)
        self.learning.changed.connect(self.reading.refresh)
        self.learning.failed.connect(window.warn)
        # Queued, so that the pick is complete before the window goes.
        output.finished.connect(window.close, Qt.ConnectionType.QueuedConnection)
        window.closing.connect(self._close, Qt.ConnectionType.SingleShotConnection)

    def _about(self) -> None:
        from kanjipad._ui.dialogs.about import AboutDialog  # its imports would slow every launch

        try:
            AboutDialog(self.window).open()
        except DataError as error:
            self.window.warn(str(error))

    def _close(self) -> None:
        self.settings.geometry = bytes(self.window.saveGeometry().data()).hex()
        for part in (self.output, self.reading, self.files, self.pictures, self.learning):
            part.close()
