"""What is pasted or dropped, and the writing on its way to a picture file."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QMimeData, QObject
from PySide6.QtGui import QImage

from kanjipad._common.translation import tr
from kanjipad._common.worker import Worker
from kanjipad._model.ink.drawing import Drawing, Pixels
from kanjipad._model.messages import Messages
from kanjipad_core import Painting, PictureError, read_picture

FILE_TYPES = ("png", "svg")
SIZE = 1024
_FILE_MIME_TYPES = ("image/png", "image/jpeg", "image/webp")


class Pictures(QObject):
    def __init__(self, drawing: Drawing, messages: Messages) -> None:
        super().__init__(drawing)
        self._drawing, self._messages = drawing, messages
        self._worker = Worker(self)
        self._worker.failed.connect(messages.warn)

    def take(self, data: QMimeData) -> None:
        source = _source_in(data)
        self._worker.run(lambda: read_picture(source(), whole=True), self._drawing.show_picture)

    def finish(self) -> None:
        self._worker.finish()

    def save(self, painting: Painting, path: Path) -> None:
        if path.suffix[1:].lower() not in FILE_TYPES:
            self._messages.warn(tr("The name of a picture must end in .png or .svg."))
            return
        saved = tr("Saved {name}").format(name=path.name)
        self._worker.run(lambda: painting.save(path, SIZE), lambda _: self._messages.say(saved))

    def close(self) -> None:
        self._worker.stop()


def files_in(data: QMimeData | None) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()] if data else []


def holds_picture(data: QMimeData | None) -> bool:
    """Files come first: the picture that comes with them may be only their icon."""
    kinds = set(data.formats() if data else ()) - {"image/svg+xml"}
    has_pixels = any(kind.startswith(("image/", "application/x-qt-image")) for kind in kinds)
    return has_pixels and not any(map(os.path.exists, files_in(data)))


def _source_in(data: QMimeData) -> Callable[[], bytes | Pixels]:
    """Taken at once, as `data` does not last. A file is best: it is checked before decoding."""
    for kind in _FILE_MIME_TYPES:
        if content := bytes(data.data(kind).data()):
            return partial(bytes, content)
    if data.hasImage():
        return partial(_pixels, QImage(data.imageData() or QImage()))
    other = data.data(next(kind for kind in data.formats() if kind.startswith("image/")))
    return lambda: _pixels(QImage.fromData(other))


def _pixels(image: QImage) -> Pixels:
    if image.isNull():
        raise PictureError("Qt cannot decode the picture", "damaged")
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
