"""Sends text and keys to the window that has the keyboard focus."""

import shutil
from collections import deque

from PySide6.QtCore import QObject, QProcess, QProcessEnvironment, QTimer, Signal
from PySide6.QtGui import QGuiApplication

from kanjipad._common.translation import tr
from kanjipad._desktop import clipboard
from kanjipad._desktop.wayland_focus import FocusHistory

# X keysym names, which both helpers take.
SPACE, BACKSPACE, RETURN = "space", "BackSpace", "Return"
_HELPERS = {"xcb": "xdotool", "wayland": "wtype"}
# Time for the other window to fetch a pasted text before the next one replaces it.
_SETTLE_MS = 120
_PATIENCE_MS = 3000


class UnavailableError(Exception):
    """Typing cannot work here. The message tells the user why."""


class Typist(QObject):
    """Raises UnavailableError. Text reaches a helper program through a pipe, never a shell."""

    failed = Signal(str)
    idle = Signal()

    def __init__(self, parent: QObject) -> None:
        helper = _HELPERS.get(clipboard.platform())
        if helper is None:
            raise UnavailableError(tr("Typing into other windows needs X11 or wlroots Wayland."))
        self._program = shutil.which(helper) or ""
        if not self._program:
            message = tr("Typing into other windows needs the program {name}.")
            raise UnavailableError(message.format(name=helper))
        super().__init__(parent)
        self._focus = self._watch_focus() if clipboard.platform() == "wayland" else None
        self._queue: deque[tuple[str, bool]] = deque()
        self.busy = False
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self._next)
        self._process = QProcess(self)
        environment = QProcessEnvironment.systemEnvironment()
        environment.insert("LC_ALL", "C.UTF-8")  # wtype decodes its input by the locale
        self._process.setProcessEnvironment(environment)
        self._process.finished.connect(self._finished)
        self._watchdog = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._watchdog.timeout.connect(self._process.kill)

    def _watch_focus(self) -> FocusHistory:
        try:
            return FocusHistory(QGuiApplication.desktopFileName(), self)
        except OSError:
            message = tr("This Wayland compositor does not let programs type into other windows.")
            raise UnavailableError(message) from None

    def send(self, text: str, *, is_key: bool = False) -> None:
        self._queue.append((text, is_key))
        if not self.busy:
            self._next()

    def close(self) -> None:
        self._queue.clear()
        self._process.waitForFinished(_PATIENCE_MS)
        if self._focus:
            self._focus.close()

    def _next(self) -> None:
        self.busy = bool(self._queue)
        if not self.busy:
            self.idle.emit()
            return
        text, is_key = self._queue.popleft()
        if not is_key:
            clipboard.copy(text)
        if not (self._focus.return_focus() if self._focus else not QGuiApplication.focusWindow()):
            self._fail(tr("No other window has the focus. Click where the text should go."))
        elif self._focus:
            self._start(["-k", text] if is_key else ["-"], "" if is_key else text)
        else:
            # Browsers drop some of the characters that xdotool types, but everything takes a paste.
            # Shift+Insert pastes in terminals too, from the primary selection.
            self._start(["key", "--clearmodifiers", text if is_key else "shift+Insert"], "")

    def _start(self, arguments: list[str], piped: str) -> None:
        self._process.start(self._program, arguments)
        if not self._process.waitForStarted():
            self._fail(f"{self._program}: {self._process.errorString()}.")
            return
        self._process.write(piped.encode())
        self._process.closeWriteChannel()
        self._watchdog.start()

    def _finished(self, code: int, status: QProcess.ExitStatus) -> None:
        self._watchdog.stop()
        if code or status != QProcess.ExitStatus.NormalExit:
            detail = bytes(self._process.readAllStandardError().data()).decode(errors="replace")
            self._fail(f"{self._program}: {detail.strip() or code}.")
        else:
            self._settling.start()

    def _fail(self, reason: str) -> None:
        self._queue.clear()
        self.failed.emit(reason)
        self._settling.start()
