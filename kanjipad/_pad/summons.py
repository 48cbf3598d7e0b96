"""What the open pad does for a later launch: it comes forward, and opens the files."""

from collections import deque
from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication

from kanjipad._common.log import be_verbose, log
from kanjipad._desktop import activation, session
from kanjipad._desktop.instance.protocol import Request
from kanjipad._model.ink.files import InkFiles
from kanjipad._ui.window import PadWindow

_BUSY_POLL_MS = 50
_ARRIVAL_MS = 400  # for the desktop to raise the window


class Summons(QObject):
    def __init__(self, window: PadWindow, files: InkFiles) -> None:
        super().__init__(window)
        self._window, self._files = window, files
        self._unshown: deque[Callable[[], None]] = deque()
        self._when_free = QTimer(self, singleShot=True, interval=_BUSY_POLL_MS)
        self._when_free.timeout.connect(self._show_files)
        self._arrival = QTimer(self, singleShot=True, interval=_ARRIVAL_MS)
        self._arrival.timeout.connect(self._insist)

    def answer(self, request: Request, release: Callable[[], None]) -> None:
        """`release` ends the launch. That waits for the files, which a script may then delete."""
        if request.verbose:
            be_verbose()
        if request.files:
            self._files.read(request.files, self._show_when_free)
            self._files.after_reading(release)
        else:
            release()
        self._come_forward(request.activation_token)

    @property
    def _refuses_focus(self) -> bool:
        return bool(self._window.windowFlags() & Qt.WindowType.WindowDoesNotAcceptFocus)

    def _come_forward(self, token: str) -> None:
        window, dialog = self._window, QApplication.activeModalWidget()
        if window.isMinimized():
            window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
        window.raise_()
        if dialog:
            dialog.raise_()
        if self._refuses_focus and not dialog:
            log.info("Summoned: raised without the focus, which the window typed into must keep")
        elif handle := (dialog or window).windowHandle():
            log.info("Summoned: asking for the focus, %s a token", "with" if token else "without")
            activation.activate(handle, token)
        if session.platform() in ("xcb", "wayland"):
            self._arrival.start()

    def _insist(self) -> None:
        """A desktop that leaves an old window where it is still puts a new one in front."""
        window = self._window
        if session.platform() == "wayland":
            has_arrived = QApplication.activeWindow() is not None
        else:
            has_arrived = window.windowHandle().isExposed()  # not on another workspace
        if window.isVisible() and not has_arrived and not self._is_user_busy():
            log.info("Summoned: the desktop did not bring the window forward, so it is shown anew")
            window.show_anew()

    def _is_user_busy(self) -> bool:
        has_popup = QApplication.activeModalWidget() or QApplication.activePopupWidget()
        return bool(has_popup or self._window.canvas.in_use)

    def _show_when_free(self, show: Callable[[], None]) -> None:
        self._unshown.append(show)
        self._show_files()

    def _show_files(self) -> None:
        """A stroke under way, or a dialog that teaches or saves, is about the present ink."""
        if self._is_user_busy():
            self._when_free.start()
            return
        while self._unshown:
            self._unshown.popleft()()
