"""The clipboard and the primary selection, as Qt offers them on every platform."""

import atexit
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QMetaType, QMimeData
from PySide6.QtGui import QClipboard, QGuiApplication, QImage

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboards.contents import PNG, SVG, TEXT, Contents, is_plain_text
from kanjipad._desktop.steps import DesktopError, Steps

Mode = QClipboard.Mode


class Clipboard:
    """Enough for Windows and macOS, where the system keeps what was copied."""

    def __init__(self) -> None:
        self._clipboard = QGuiApplication.clipboard()
        self._contents: Contents = {}
        self._reads = 0
        if QGuiApplication.platformName() == "offscreen":
            # There Qt would free our data after Python has shut down, and crash.
            atexit.register(self._clipboard.clear)

    def hold(self, contents: Contents, *, count_reads: bool = False) -> Steps[None]:
        """Copy. Raises DesktopError unless other programs can now paste `contents`."""
        self._contents, self._reads = contents, 0
        for mode in self._modes():
            data = _CountedData(self._count_read) if count_reads else QMimeData()
            self._clipboard.setMimeData(filled(data, contents), mode)
        if not (yield from self._was_accepted()):
            raise DesktopError(tr("The desktop did not let the pad use the clipboard."))

    def reads(self) -> int | None:
        """How often the last copy has been fetched, or None if that cannot be known."""
        return self._reads

    def outlive_process(self) -> Steps[None]:
        """See to it that the last copy can still be pasted when the pad has quit."""
        yield from ()

    def _modes(self) -> list[QClipboard.Mode]:
        selects = self._clipboard.supportsSelection() and is_plain_text(self._contents)
        return [Mode.Clipboard, Mode.Selection] if selects else [Mode.Clipboard]

    def _was_accepted(self) -> Steps[bool]:
        yield from ()
        # On Windows, another program may have the clipboard locked.
        data = self._clipboard.mimeData()
        kind, content = next(iter(self._contents.items()))
        return data is not None and data.data(kind).data() == content

    def _count_read(self) -> None:
        self._reads += 1

    def _owns(self, mode: QClipboard.Mode) -> bool:
        clipboard = self._clipboard
        return clipboard.ownsClipboard() if mode == Mode.Clipboard else clipboard.ownsSelection()

    def _take_back(self, mode: QClipboard.Mode) -> Contents:
        """What this process holds, which a text field may have copied too."""
        data = self._clipboard.mimeData(mode)
        kinds = [kind for kind in (PNG, SVG, TEXT) if data and data.hasFormat(kind)]
        contents = {kind: bytes(data.data(kind).data()) for kind in kinds}
        if isinstance(data, _CountedData):
            # Qt keeps the data until Python has shut down, and must not call into Python then.
            self._clipboard.setMimeData(filled(QMimeData(), contents), mode)
        return contents


class _CountedData(QMimeData):
    def __init__(self, on_read: Callable[[], None]) -> None:
        super().__init__()
        self._on_read = on_read

    def retrieveData(self, kind: str, preferred: QMetaType | QMetaType.Type) -> Any:
        self._on_read()
        return super().retrieveData(kind, preferred)


def filled(data: QMimeData, contents: Contents) -> QMimeData:
    for kind, content in contents.items():
        if kind == TEXT:
            data.setText(content.decode())
        else:
            data.setData(kind, content)
    if PNG in contents:
        data.setImageData(QImage.fromData(contents[PNG]))  # for the platform's own kind of picture
    return data
