"""The keeper for Wayland. It copies through the data-control protocol, which needs no focus.

wl-copy does the same, but does not tell when a program fetches the copy.
"""

import contextlib
import marshal
import os
import sys
import threading

from kanjipad._desktop.clipboards.contents import TEXT, Contents, is_plain_text
from kanjipad._desktop.wayland_connection import Connection, numbers, read_string, string

# The standard protocol and its forerunner have the same messages. With each, the version that
# has the primary selection.
_MANAGERS = {"ext_data_control_manager_v1": 1, "zwlr_data_control_manager_v1": 2}
# Request opcodes.
_CREATE_SOURCE, _GET_DEVICE, _OFFER, _SET_CLIPBOARD, _SET_PRIMARY = 0, 1, 0, 0, 2
# Event opcodes.
_SEND, _CANCELLED = 0, 1
_TEXT_NAMES = ("text/plain;charset=utf-8", "UTF8_STRING")


class _Source:
    def __init__(self, connection: Connection, manager: int, contents: Contents) -> None:
        self._connection = connection
        aliases = dict.fromkeys(_TEXT_NAMES, contents[TEXT]) if TEXT in contents else {}
        self._contents = contents | aliases
        self.is_wanted = True
        self.id = connection.new_object(self._handle)
        connection.send(manager, _CREATE_SOURCE, numbers(self.id))
        for kind in self._contents:
            connection.send(self.id, _OFFER, string(kind))

    def _handle(self, opcode: int, body: bytes) -> None:
        if opcode == _SEND:
            content = self._contents.get(read_string(body), b"")
            # In a thread, so that a program that does not read holds up no other.
            pipe = self._connection.descriptors.popleft()
            threading.Thread(target=_write, args=(pipe, content), daemon=True).start()
            _report()
        elif opcode == _CANCELLED:
            self.is_wanted = False


def _write(pipe: int, content: bytes) -> None:
    with contextlib.suppress(OSError), os.fdopen(pipe, "wb") as output:
        os.set_blocking(pipe, True)
        output.write(content)


def _report() -> None:
    with contextlib.suppress(OSError):  # the pad has quit, or no longer listens
        os.write(sys.stdout.fileno(), b".")


def main() -> None:
    contents: Contents = marshal.load(sys.stdin.buffer)
    os.set_blocking(sys.stdout.fileno(), False)
    connection = Connection()
    connection.round_trip()
    name = next((name for name in _MANAGERS if name in connection.versions), None)
    if name is None:
        return
    version = min(_MANAGERS[name], connection.versions[name])
    seat, manager = connection.bind("wl_seat"), connection.bind(name, version)
    device = connection.new_object()
    connection.send(manager, _GET_DEVICE, numbers(device, seat))
    selects = is_plain_text(contents) and version == _MANAGERS[name]
    sources = []
    for opcode in (_SET_CLIPBOARD, _SET_PRIMARY) if selects else (_SET_CLIPBOARD,):
        sources.append(_Source(connection, manager, contents))
        connection.send(device, opcode, numbers(sources[-1].id))
    connection.round_trip()
    _report()
    while any(source.is_wanted for source in sources):
        connection.dispatch(None)


if __name__ == "__main__":
    main()
