"""Gives the keyboard focus back to the user's own window, on wlroots compositors.

A Wayland window cannot refuse the focus, so a click on the pad takes it. The protocol
wlr-foreign-toplevel-management tells which window had it before, and can return it. Qt has no
binding for that protocol, and the few messages that it takes are written out here.
"""

import os
import socket
import struct
from pathlib import Path

from PySide6.QtCore import QObject, QSocketNotifier

_MANAGER_INTERFACE = b"zwlr_foreign_toplevel_manager_v1"
_SEAT_INTERFACE = b"wl_seat"
# Ids of the objects that we use. A client must take new ids in order.
_DISPLAY, _REGISTRY, _CALLBACK, _SEAT, _MANAGER = range(1, 6)
_FIRST_SERVER_ID = 0xFF000000
# Request opcodes.
_SYNC, _GET_REGISTRY, _BIND, _ACTIVATE, _DESTROY = 0, 1, 0, 4, 7
# Event opcodes.
_GLOBAL, _APP_ID, _STATE, _CLOSED = 0, 1, 4, 6
_ACTIVATED = 2
_HEADER = struct.Struct("=II")


class FocusHistory(QObject):
    """Raises OSError if the compositor does not have the protocol."""

    def __init__(self, own_app_id: str, parent: QObject) -> None:
        super().__init__(parent)
        self._own_app_id = own_app_id.encode()
        self._globals: dict[bytes, int] = {}
        self._own: set[int] = set()
        self._recent: list[int] = []  # windows that have had the focus, the latest last
        self._unread = b""
        self._synced = False
        self._socket = socket.socket(socket.AF_UNIX)
        try:
            self._connect()
        except OSError:
            self._socket.close()
            raise
        self._notifier = QSocketNotifier(self._socket.fileno(), QSocketNotifier.Type.Read, self)
        self._notifier.activated.connect(self._keep_up)

    def _connect(self) -> None:
        folder = Path(os.environ.get("XDG_RUNTIME_DIR", ""))
        self._socket.settimeout(1)
        self._socket.connect(str(folder / os.environ.get("WAYLAND_DISPLAY", "wayland-0")))
        self._send(_DISPLAY, _GET_REGISTRY, _numbers(_REGISTRY))
        self._round_trip()
        for interface, new_id in ((_SEAT_INTERFACE, _SEAT), (_MANAGER_INTERFACE, _MANAGER)):
            if interface not in self._globals:
                raise OSError(f"the compositor lacks {interface.decode()}")
            name = _numbers(self._globals[interface])
            self._send(_REGISTRY, _BIND, name + _string(interface) + _numbers(1, new_id))
        self._round_trip()

    def return_focus(self) -> bool:
        """Focus the window that had it last, ours aside. False if there is none."""
        others = [window for window in self._recent if window not in self._own]
        if not others:
            return False
        try:
            self._send(others[-1], _ACTIVATE, _numbers(_SEAT))
            self._round_trip()
        except OSError:
            return False
        # The compositor may have refused, and then the text would go to the wrong window.
        return self._recent[-1:] == others[-1:]

    def close(self) -> None:
        self._notifier.setEnabled(False)
        self._socket.close()

    def _send(self, target: int, opcode: int, body: bytes = b"") -> None:
        self._socket.sendall(_HEADER.pack(target, (_HEADER.size + len(body)) << 16 | opcode) + body)

    def _round_trip(self) -> None:
        self._synced = False
        self._send(_DISPLAY, _SYNC, _numbers(_CALLBACK))
        while not self._synced:
            self._receive()

    def _keep_up(self) -> None:
        try:
            self._round_trip()
        except OSError:
            self.close()

    def _receive(self) -> None:
        data = self._socket.recv(65536)
        if not data:
            raise ConnectionResetError
        self._unread += data
        while len(self._unread) >= _HEADER.size:
            sender, word = _HEADER.unpack_from(self._unread)
            size, opcode = word >> 16, word & 0xFFFF
            if len(self._unread) < size:
                return
            body, self._unread = self._unread[_HEADER.size : size], self._unread[size:]
            self._handle(sender, opcode, body)

    def _handle(self, sender: int, opcode: int, body: bytes) -> None:
        if sender == _CALLBACK:
            self._synced = True
        elif sender == _REGISTRY and opcode == _GLOBAL:
            self._globals.setdefault(_array(body[4:])[:-1], struct.unpack_from("=I", body)[0])
        elif sender >= _FIRST_SERVER_ID:
            self._handle_window(sender, opcode, body)

    def _handle_window(self, window: int, opcode: int, body: bytes) -> None:
        others = [other for other in self._recent if other != window]
        if opcode == _APP_ID and _array(body)[:-1] == self._own_app_id:
            self._own.add(window)
        elif opcode == _STATE and _ACTIVATED in memoryview(_array(body)).cast("I"):
            self._recent = [*others, window]
        elif opcode == _CLOSED:
            self._recent = others
            self._own.discard(window)
            self._send(window, _DESTROY)


def _numbers(*values: int) -> bytes:
    return struct.pack(f"={len(values)}I", *values)


def _string(text: bytes) -> bytes:
    return _numbers(len(text) + 1) + text + bytes(4 - len(text) % 4)


def _array(body: bytes) -> bytes:
    """The array or string that `body` begins with. A string includes its final zero."""
    return body[4 : 4 + struct.unpack_from("=I", body)[0]]
