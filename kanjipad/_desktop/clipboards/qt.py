"""The clipboard and the primary selection, as Qt offers them on every platform."""

import atexit
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from PySide6.QtCore import QBuffer, QMetaType, QMimeData
from PySide6.QtGui import QClipboard, QGuiApplication, QImage, QImageWriter

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboards.contents import PNG, TEXT, Contents
from kanjipad._desktop.clipboards.fetching import fetched
from kanjipad._desktop.clipboards.reader import Purpose, wanted_kinds
from kanjipad._desktop.steps import DesktopError, Steps

Mode = QClipboard.Mode
_LARGEST_DECODED = 2**20  # in bytes. A user's screenshot is put back as the file that it was.


class Clipboard:
    """Enough for Windows and macOS, where the system keeps what was copied."""

    _READER = ""  # the module that reads other programs' copies, if they come from the programs

    def __init__(self) -> None:
        self._clipboard = QGuiApplication.clipboard()
        self._contents: Contents = {}
        self._displaced: Contents | None = None
        self._reads = 0
        if QGuiApplication.platformName() == "offscreen":
            # There Qt would free our data after Python has shut down, and crash.
            atexit.register(self._clipboard.clear)

    def copy(self, contents: Contents) -> Steps[None]:
        """Raises DesktopError unless other programs can now paste `contents`."""
        self._displaced = None
        # Plain text goes to the primary selection too, which is what terminals paste.
        yield from self._hold(contents, selects=list(contents) == [TEXT])

    def borrow(self, contents: Contents, *, selects: bool) -> Steps[None]:
        """Copy until `restore`, and count the `reads`. `selects` takes the primary selection."""
        if self._displaced is None or not self.is_held():
            self._displaced = {}
            with suppress(DesktopError):
                self._displaced = yield from self.fetch(Purpose.RESTORE)
        yield from self._hold(contents, selects=selects, count_reads=True)

    def restore(self) -> Steps[None]:
        """Put back what `borrow` displaced, unless something else has been copied since."""
        displaced, self._displaced = self._displaced, None
        if displaced and self.is_held():
            with suppress(DesktopError):
                yield from self._hold(displaced, selects=False)

    def fetch(self, purpose: Purpose) -> Steps[Contents]:
        """What the clipboard holds. Raises DesktopError if its owner does not answer."""
        if self._READER and not self._owns(Mode.Clipboard):
            with suppress(OSError):
                return (yield from fetched(self._READER, purpose))
        return _contents_of(self._clipboard.mimeData(), purpose)

    def is_held(self) -> bool:
        """Whether the last copy is still there. It never waits for another program."""
        if self._READER and not self._owns(Mode.Clipboard):
            return False
        data = self._clipboard.mimeData()
        if isinstance(data, _CountedData):
            return True
        return any(content_of(data, kind) == own for kind, own in self._contents.items() if data)

    def reads(self) -> int | None:
        """How often the last copy has been fetched, or None if that cannot be known."""
        return self._reads

    def outlive_process(self) -> Steps[None]:
        """See to it that the last copy can still be pasted when the pad has quit."""
        yield from ()

    def _hold(self, contents: Contents, *, selects: bool, count_reads: bool = False) -> Steps[None]:
        self._contents, self._reads = contents, 0
        selects &= self._clipboard.supportsSelection()
        for mode in [Mode.Clipboard, Mode.Selection] if selects else [Mode.Clipboard]:
            data = _CountedData(self._count_read) if count_reads else QMimeData()
            self._clipboard.setMimeData(filled(data, contents), mode)
        if not (yield from self._was_accepted()):
            raise DesktopError(tr("The desktop did not let the pad use the clipboard."))

    def _was_accepted(self) -> Steps[bool]:
        yield from ()
        return self.is_held()  # On Windows, another program may have the clipboard locked.

    def _count_read(self) -> None:
        self._reads += 1

    def _owns(self, mode: QClipboard.Mode) -> bool:
        clipboard = self._clipboard
        return clipboard.ownsClipboard() if mode == Mode.Clipboard else clipboard.ownsSelection()

    def _take_back(self, mode: QClipboard.Mode) -> Contents:
        """What this process holds, which a text field may have copied too."""
        data = self._clipboard.mimeData(mode)
        contents = _contents_of(data, Purpose.RESTORE)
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
            data.setText(content.decode(errors="replace"))
        else:
            data.setData(kind, content)
    if 0 < len(contents.get(PNG, b"")) < _LARGEST_DECODED:
        data.setImageData(QImage.fromData(contents[PNG]))  # for the platform's own kind of picture
    return data


def content_of(data: QMimeData, kind: str) -> bytes:
    if kind == TEXT:
        return data.text().encode(errors="replace")
    content = bytes(data.data(kind).data())
    if not content and kind == PNG and isinstance(image := data.imageData(), QImage):
        file = QBuffer()
        QImageWriter(file, b"png").write(image)
        return bytes(file.data().data())
    return content


def _contents_of(data: QMimeData | None, purpose: Purpose) -> Contents:
    if data is None:
        return {}
    offered = [*data.formats(), PNG] if data.hasImage() else data.formats()
    return {name: content_of(data, kind) for name, kind in wanted_kinds(offered, purpose).items()}
