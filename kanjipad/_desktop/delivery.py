"""Copies and types for the pad, and reports what really happened."""

import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QCoreApplication, QEventLoop, QObject, Qt, QTimer, Signal

from kanjipad._common.log import log
from kanjipad._common.translation import tr
from kanjipad._desktop import session
from kanjipad._desktop.clipboards.contents import Contents, picture_contents, text_contents
from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.clipboards.reader import Purpose
from kanjipad._desktop.clipboards.wayland import WaylandClipboard
from kanjipad._desktop.clipboards.x11 import X11Clipboard
from kanjipad._desktop.steps import DesktopError, Steps, UnavailableError, not_answered, pause
from kanjipad._desktop.typists import make_typist
from kanjipad._desktop.typists.typist import Key, Typist

__all__ = ["TYPING_FLAGS", "Delivery", "Key"]

# A window that never gets the focus is never raised, so it has to stay on top.
TYPING_FLAGS = Qt.WindowType.WindowDoesNotAcceptFocus | Qt.WindowType.WindowStaysOnTopHint
_CLIPBOARDS = {"xcb": X11Clipboard, "wayland": WaylandClipboard}
_RESUME_MS = 4
_POLL_SECONDS = 0.001
_PASTE_PATIENCE_SECONDS = 0.7
# A slow program that fetched the text once more would get the restored clipboard instead.
_LATE_PASTE_MS = 500
_OVER = object()


@dataclass(eq=False)
class _Request:
    steps: Steps[None]
    report: Callable[[], object] = lambda: None
    fail: Callable[[str], object] | None = None
    types: bool = False


class Delivery(QObject):
    """Requests run in order. A signal may come before the request's call returns, or later."""

    copied = Signal(str)
    picture_copied = Signal(str)  # its kind
    not_copied = Signal(str)  # the reason, for the user
    pasted = Signal(object)  # the contents
    not_pasted = Signal(str)
    typed = Signal(str)
    not_typed = Signal(str)  # the reason. The typing that was still queued has been dropped
    typing_changed = Signal(bool)  # is_typing. It also comes when only window_flags has changed
    token_changed = Signal(str)  # to be stored, and given to the next start_typing
    idle = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._clipboard = _CLIPBOARDS.get(session.platform(), Clipboard)()
        log.info("Copying: with %s, for %s", type(self._clipboard).__name__, session.platform())
        self._typist: Typist | None = None
        self._token = ""
        self._is_starting = self._is_stepping = False
        self._queue: deque[_Request] = deque()
        self._paste: tuple[_Request | None, float] = None, 0.0  # the last, and its deadline
        self._timer = QTimer(self, interval=_RESUME_MS)
        self._timer.timeout.connect(self._resume)
        self._restoring = QTimer(self, singleShot=True, interval=_LATE_PASTE_MS)
        self._restoring.timeout.connect(self._restore)

    @property
    def busy(self) -> bool:
        return bool(self._queue)

    @property
    def is_typing(self) -> bool:
        return self._typist is not None

    @property
    def window_flags(self) -> Qt.WindowType:
        """Those of TYPING_FLAGS that the pad's window needs now."""
        if not (self._typist and self._typist.refuses_focus):
            return Qt.WindowType(0)
        if self._is_starting and self._typist.asks_consent:  # do not cover the question
            return Qt.WindowType.WindowDoesNotAcceptFocus
        return TYPING_FLAGS

    @property
    def can_stay_on_top(self) -> bool:
        return session.platform() != "wayland"

    def copy(self, text: str) -> None:
        steps = self._clipboard.copy(text_contents(text))
        self._add(_Request(steps, partial(self.copied.emit, text)))

    def copy_picture(self, kind: str, picture: bytes) -> None:
        """`kind` is "png" or "svg"."""
        steps = self._clipboard.copy(picture_contents(kind, picture))
        self._add(_Request(steps, partial(self.picture_copied.emit, kind)))

    def paste(self) -> None:
        """`pasted` or `not_pasted` follows."""

        def steps() -> Steps[None]:
            yield from self._clipboard.restore()
            contents.update((yield from self._clipboard.fetch(Purpose.PASTE)))

        contents: Contents = {}
        request = _Request(steps(), lambda: self.pasted.emit(contents), self.not_pasted.emit)
        self._paste = request, time.monotonic() + _PASTE_PATIENCE_SECONDS
        self._add(request)

    def await_paste(self) -> None:
        """A key straight after a paste is meant for it. A hung program is not waited for."""
        request, deadline = self._paste
        self._wait(lambda: request in self._queue and time.monotonic() < deadline)

    def holds_copy(self) -> bool:
        """Whether the pad's last copy is still on the clipboard."""
        return self._clipboard.is_held()

    def target(self) -> int:
        """The window that is typed into, or 0 where the desktop does not tell."""
        return self._typist.target().window if self._typist else 0

    def adapt(self, window: int) -> None:
        if self._typist:
            self._typist.adapt(window)

    def start_typing(self, token: str = "") -> None:
        """The desktop may ask the user first. What is typed meanwhile waits for the answer."""
        if self._typist:
            return
        try:
            self._typist = make_typist(self._clipboard, token)
        except UnavailableError as reason:
            log.info("Typing: not possible. %s", reason)
            self.typing_changed.emit(False)
            self.not_typed.emit(str(reason))
            return
        self._token, self._is_starting = token, True
        self._queue.append(_Request(self._typist.start(), self._started, types=True))
        self.typing_changed.emit(True)
        self._resume()

    def stop_typing(self) -> None:
        if self._typist:
            self._drop_typing()
            self._typist.close()
            self._typist, self._is_starting = None, False
            self.typing_changed.emit(False)

    def type_text(self, text: str) -> None:
        if self._typist and text:
            steps = self._typist.type_text(text)
            self._add(_Request(steps, partial(self.typed.emit, text), types=True))

    def press(self, key: Key) -> None:
        if self._typist:
            self._add(_Request(self._typist.press(key), types=True))

    def close(self) -> None:
        """Finish what is queued, and keep the last copy alive. The token stays valid."""
        if self._is_starting and sum(request.types for request in self._queue) > 1:
            self._fail_typing(not_answered())  # so that the caller can still copy the text
        elif self._is_starting:
            self._drop_typing()
        self._wait(lambda: bool(self._queue))
        self._add(_Request(pause(max(self._restoring.remainingTime(), 0) / 1000)))
        self._restore()
        self._add(_Request(self._clipboard.outlive_process()))
        self._wait(lambda: bool(self._queue))
        if self._typist:
            self._typist.close()
            self._typist = None

    def _wait(self, is_waiting: Callable[[], bool]) -> None:
        # The program that pastes has to be answered meanwhile. Asked to wait for more events, Qt
        # on Windows may go on waiting after the last request is done.
        while is_waiting():
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            time.sleep(_POLL_SECONDS)

    def _add(self, request: _Request) -> None:
        self._queue.append(request)
        self._resume()

    def _resume(self) -> None:
        if self._is_stepping:  # a slot of the clipboard's has made a request
            return
        self._timer.start()
        while self._queue:
            request = self._queue[0]
            try:
                if self._step(request):
                    return
            except (DesktopError, OSError) as error:
                lost = UnavailableError(tr("The connection to the desktop was lost."))
                reason = error if isinstance(error, DesktopError) else lost
                log.info("%s: failed. %s", "Typing" if request.types else "Copying", reason)
                if request.types:
                    self._fail_typing(reason)
                else:
                    (request.fail or self.not_copied.emit)(str(reason))
            else:
                self._pass_on_token()
                request.report()
            if request.types:
                self._restoring.start()
        self._timer.stop()
        self.idle.emit()

    def _step(self, request: _Request) -> bool:
        """Returns whether the request has to wait. If not, it has left the queue."""
        self._is_stepping, waits = True, False
        try:
            waits = next(request.steps, _OVER) is not _OVER
        finally:
            self._is_stepping = False
            if not waits:
                self._queue.popleft()
        return waits

    def _restore(self) -> None:
        self._restoring.stop()
        if not any(request.types for request in self._queue):
            self._add(_Request(self._clipboard.restore()))

    def _started(self) -> None:
        self._is_starting = False
        if self._typist and self._typist.asks_consent:
            self.typing_changed.emit(True)

    def _fail_typing(self, reason: DesktopError) -> None:
        self._drop_typing()
        self._pass_on_token()
        if isinstance(reason, UnavailableError):
            self.stop_typing()
        self.not_typed.emit(str(reason))

    def _drop_typing(self) -> None:
        for request in self._queue:
            if request.types:
                request.steps.close()
        self._queue = deque(request for request in self._queue if not request.types)

    def _pass_on_token(self) -> None:
        if self._typist and self._typist.token != self._token:
            self._token = self._typist.token
            self.token_changed.emit(self._token)
