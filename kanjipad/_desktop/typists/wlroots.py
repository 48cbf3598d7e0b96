"""Typing on wlroots compositors, with wtype.

A Wayland window cannot refuse the focus, so a click on the pad takes it. The protocol
wlr-foreign-toplevel-management tells which window had it before, and can return it.
"""

import math
import time
from functools import partial

from PySide6.QtCore import QSocketNotifier
from PySide6.QtGui import QGuiApplication

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.steps import (
    PATIENCE_SECONDS,
    Steps,
    UnavailableError,
    not_answered,
    run_program,
    wait_until,
)
from kanjipad._desktop.typists.typist import (
    Key,
    PastingTypist,
    Target,
    no_other_window,
    require_program,
)
from kanjipad._desktop.wayland_connection import (
    Connection,
    numbers,
    read_array,
    read_number,
    read_string,
)

_MANAGER = "zwlr_foreign_toplevel_manager_v1"
_ACTIVATE, _DESTROY = 4, 7  # request opcodes
_NEW_WINDOW, _APP_ID, _STATE, _CLOSED = 0, 1, 4, 6  # event opcodes
_ACTIVATED = 2
_FIRST_ANSWER_SECONDS = 0.25


class WlrootsTypist(PastingTypist):
    refuses_focus = False

    def __init__(self, clipboard: Clipboard) -> None:
        super().__init__(clipboard)
        self._programs: dict[int, str] = {}  # each window's application id
        self._recent: list[int] = []  # windows that have had the focus, the latest last
        self._focused: int | None = None
        self._seat = 0
        try:
            self._connection = Connection()
        except OSError:
            raise _not_allowed() from None
        self._notifier = QSocketNotifier(
            self._connection.socket.fileno(), QSocketNotifier.Type.Read
        )
        self._notifier.activated.connect(lambda *_: self._keep_up(0))

    def start(self) -> Steps[None]:
        # At launch, learn who has the focus before the pad's window opens and takes it.
        yield from self._round_trip(math.inf, _FIRST_ANSWER_SECONDS)
        if not {_MANAGER, "wl_seat"} <= self._connection.versions.keys():
            raise _not_allowed()
        require_program("wtype")
        self._seat = self._connection.bind("wl_seat")
        self._connection.bind(_MANAGER, handler=self._handle_manager)
        yield from self._round_trip(math.inf, _FIRST_ANSWER_SECONDS)

    def target(self) -> Target:
        own = QGuiApplication.desktopFileName()
        others = (Target(window, self._programs.get(window, "")) for window in self._recent[::-1])
        return next((other for other in others if other.program != own), Target())

    def close(self) -> None:
        self._notifier.setEnabled(False)
        self._connection.socket.close()

    def _press_paste(self) -> Steps[None]:
        return run_program(["wtype", "-M", "shift", "-k", "Insert", "-m", "shift"])

    def _press(self, key: Key) -> Steps[None]:
        return run_program(["wtype", "-k", key.value])

    def _press_keys(self, text: str) -> Steps[None]:
        return run_program(["wtype", "-"], text.encode(errors="replace"))

    def _leave_focus(self) -> Steps[None]:
        yield from self._round_trip()
        if not (window := self.target().window):
            raise no_other_window()
        if self._focused != window:
            self._connection.send(window, _ACTIVATE, numbers(self._seat))
        # river and niri report the new focus some milliseconds after they have answered.
        if not (yield from wait_until(lambda: self._focused == window)):
            raise no_other_window()

    def _round_trip(self, patience: float = PATIENCE_SECONDS, block: float = 0) -> Steps[None]:
        is_answered = self._connection.sync()

        def is_over() -> bool:
            return is_answered() or self._is_closed()

        deadline = time.monotonic() + block  # The answer may come in several parts.
        while not is_over() and (left := deadline - time.monotonic()) > 0:
            self._keep_up(left)
        if not (yield from wait_until(is_over, patience)):
            raise not_answered()
        if self._is_closed():
            raise _not_allowed()

    def _is_closed(self) -> bool:
        return not self._notifier.isEnabled()

    def _keep_up(self, seconds: float) -> None:
        try:
            self._connection.dispatch(seconds)
        except OSError:
            self.close()

    def _handle_manager(self, opcode: int, body: bytes) -> None:
        if opcode == _NEW_WINDOW:
            window = read_number(body)
            self._connection.handlers[window] = partial(self._handle_window, window)

    def _handle_window(self, window: int, opcode: int, body: bytes) -> None:
        others = [other for other in self._recent if other != window]
        if opcode == _APP_ID:
            self._programs[window] = read_string(body)
        elif opcode == _STATE and _ACTIVATED in memoryview(read_array(body)).cast("I"):
            self._recent, self._focused = [*others, window], window
        elif opcode in (_STATE, _CLOSED) and self._focused == window:
            self._focused = None
        if opcode == _CLOSED:
            self._recent = others
            self._programs.pop(window, None)
            del self._connection.handlers[window]
            self._connection.send(window, _DESTROY)


def _not_allowed() -> UnavailableError:
    return UnavailableError(
        tr("This Wayland compositor does not let programs type into other windows.")
    )
