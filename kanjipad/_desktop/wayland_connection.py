"""A connection to the Wayland compositor, for two small protocols that Qt has no binding for."""

import os
import select
import socket
import struct
from collections import deque
from collections.abc import Callable
from typing import TypeAlias

Handler: TypeAlias = Callable[[int, bytes], None]  # takes an event's opcode and body
_DISPLAY = 1
_SYNC, _GET_REGISTRY, _BIND = 0, 1, 0  # request opcodes
_GLOBAL = 0  # event opcode
_HEADER = struct.Struct("=II")
_MOST_DESCRIPTORS = 28  # that libwayland sends at once


class Connection:
    """Every method raises OSError once the compositor has gone."""

    def __init__(self) -> None:
        self.versions: dict[str, int] = {}  # of the interfaces on offer, after a round trip
        self.handlers: dict[int, Handler] = {}  # by object
        self.descriptors: deque[int] = deque()  # the files that came with events
        self._names: dict[str, int] = {}
        self._last_id = _DISPLAY
        self._unread = b""
        self.socket = socket.socket(socket.AF_UNIX)
        folder, name = os.getenv("XDG_RUNTIME_DIR", ""), os.getenv("WAYLAND_DISPLAY", "wayland-0")
        try:
            self.socket.connect(os.path.join(folder, name))  # noqa: PTH118 (pathlib is slow to load)
            self._registry = self.new_object(self._handle_registry)
            self.send(_DISPLAY, _GET_REGISTRY, numbers(self._registry))
        except OSError:
            self.socket.close()
            raise

    def new_object(self, handler: Handler | None = None) -> int:
        """The id for an object that the next request creates. Ids must be taken in order."""
        self._last_id += 1
        if handler:
            self.handlers[self._last_id] = handler
        return self._last_id

    def bind(self, interface: str, version: int = 1, handler: Handler | None = None) -> int:
        bound = self.new_object(handler)
        body = numbers(self._names[interface]) + string(interface) + numbers(version, bound)
        self.send(self._registry, _BIND, body)
        return bound

    def send(self, target: int, opcode: int, body: bytes = b"", file: int | None = None) -> None:
        message = _HEADER.pack(target, (_HEADER.size + len(body)) << 16 | opcode) + body
        sent = 0 if file is None else socket.send_fds(self.socket, [message], [file])
        self.socket.sendall(message[sent:])

    def sync(self) -> Callable[[], bool]:
        """Returns a way to tell whether all that was sent so far has been answered."""
        callback = self.new_object(lambda *_: self.handlers.__delitem__(callback))
        self.send(_DISPLAY, _SYNC, numbers(callback))
        return lambda: callback not in self.handlers

    def round_trip(self) -> None:
        is_answered = self.sync()
        while not is_answered():
            self.dispatch(None)

    def dispatch(self, seconds: float | None) -> None:
        """Handle the events that have come, waiting for them for at most `seconds`."""
        if not select.select([self.socket], [], [], seconds)[0]:
            return
        data, descriptors, _, _ = socket.recv_fds(self.socket, 65536, _MOST_DESCRIPTORS)
        if not data:
            raise ConnectionResetError
        self.descriptors.extend(descriptors)
        self._unread += data
        while len(self._unread) >= _HEADER.size:
            sender, word = _HEADER.unpack_from(self._unread)
            size, opcode = word >> 16, word & 0xFFFF
            if len(self._unread) < size:
                return
            body, self._unread = self._unread[_HEADER.size : size], self._unread[size:]
            if handler := self.handlers.get(sender):
                handler(opcode, body)

    def _handle_registry(self, opcode: int, body: bytes) -> None:
        if opcode == _GLOBAL:
            interface = read_string(body[4:])
            self._names.setdefault(interface, read_number(body))
            self.versions.setdefault(interface, read_number(body[-4:]))


def numbers(*values: int) -> bytes:
    return struct.pack(f"={len(values)}I", *values)


def string(text: str) -> bytes:
    encoded = text.encode()
    return numbers(len(encoded) + 1) + encoded + bytes(4 - len(encoded) % 4)


def read_number(body: bytes) -> int:
    return int(struct.unpack_from("=I", body)[0])


def read_array(body: bytes) -> bytes:
    return body[4 : 4 + read_number(body)]


def read_string(body: bytes) -> str:
    return read_array(body)[:-1].decode(errors="replace")
