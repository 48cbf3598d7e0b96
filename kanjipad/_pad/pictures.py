"""Pictures coming into the pad to be read, and the writing going out as a picture."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QMimeData, QObject
from PySide6.QtGui import QGuiApplication, QImage

from kanjipad._common.settings import Settings
from kanjipad._common.translation import tr
from kanjipad._common.worker import Worker
from kanjipad._desktop import clipboard
from kanjipad._model.drawing import Pixels
from kanjipad._model.strokes import area_around
from kanjipad._pad.reading import Reading
from kanjipad._ui.canvas.brush import pen_weight
from kanjipad._ui.dialogs.files import ask_to_save_picture
from kanjipad._ui.window import PadWindow
from kanjipad_core import Painting, PictureError, read_picture

FILE_TYPES = ("png", "svg")
_SIZE = 1024
_FILE_MIME_TYPES = ("image/png", "image/jpeg", "image/webp")


class Pictures(QObject):
    def __init__(self, window: PadWindow, settings: Settings, reading: Reading) -> None:
        super().__init__(window)
        self._window, self._settings = window, settings
        self._worker = Worker(self)
        self._worker.failed.connect(window.warn)
        # Whatever the user does after a paste is done to the picture.
        reading.catching_up.connect(self._worker.finish)
        window.canvas.touched.connect(self._worker.finish)
        window.picture_dropped.connect(self._take)
        window.on("paste_picture", self._paste)
        window.on("save_picture", lambda: ask_to_save_picture(window, settings, self.save))
        for kind in FILE_TYPES:
            window.on(f"copy_{kind}", partial(self._copy, kind))

    def _paste(self) -> None:
        if not self._window.receive(QGuiApplication.clipboard().mimeData()):
            self._window.status.say(tr("There is no picture on the clipboard"))

    def _take(self, data: QMimeData) -> None:
        source = _source_in(data)
        self._worker.run(lambda: read_picture(source()), self.show)

    def show(self, picture: Pixels) -> None:
        self._window.notice.hide()
        self._window.drawing.show_picture(picture)
        self._window.canvas.setFocus()

    def _painting(self) -> Painting:
        """The writing as the canvas shows it."""
        drawing = self._window.drawing
        ink, area = drawing.ink(), area_around(drawing.strokes)
        if self._settings.brush:
            return Painting(ink, area=area)
        weight = pen_weight(drawing.strokes, self._window.canvas.ink_width())
        return Painting(
            ink, "proportional" if ink.pressures else "constant", area=area, weight=weight
        )

    def save(self, path: Path) -> None:
        if path.suffix[1:].lower() not in FILE_TYPES:
            self._window.warn(tr("The name of a picture must end in .png or .svg."))
            return
        painting, saved = self._painting(), tr("Saved {name}").format(name=path.name)
        self._worker.run(
            lambda: painting.save(path, _SIZE), lambda _: self._window.status.say(saved)
        )

    def _copy(self, kind: str) -> None:
        content = self._painting().encode(kind, _SIZE)
        (clipboard.copy_png if kind == "png" else clipboard.copy_svg)(content)
        self._window.status.say(tr("Copied the writing as {format}").format(format=kind.upper()))

    def close(self) -> None:
        self._worker.stop()


def _source_in(data: QMimeData) -> Callable[[], bytes | Pixels]:
    """Taken at once, as `data` does not last. A file is best: it is checked before decoding."""
    for kind in _FILE_MIME_TYPES:
        if content := bytes(data.data(kind).data()):
            return partial(bytes, content)
    return partial(_pixels, QImage(data.imageData() or QImage()))


def _pixels(image: QImage) -> Pixels:
    if image.isNull():
        raise PictureError(tr("That picture is damaged, too large, or of an unknown kind."))
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
