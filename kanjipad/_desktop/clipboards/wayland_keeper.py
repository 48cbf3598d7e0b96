"""The keeper for Wayland. It copies through the data-control protocol, which needs no focus.

wl-copy does the same, but does not tell when a program fetches the copy. With the argument
"primary" it takes the primary selection too, which it lets go with the clipboard.
"""

import contextlib
import marshal
import os
import sys
import threading

from kanjipad._desktop.clipboards.contents import TEXT, TEXT_NAMES, Contents
from kanjipad._desktop.clipboards.data_control import open_device
from kanjipad._desktop.wayland_connection import Connection, numbers, read_string, string

_CREATE_SOURCE, _OFFER, _SET_CLIPBOARD, _SET_PRIMARY = 0, 0, 0, 2  # request opcodes
_SEND, _CANCELLED = 0, 1  # event opcodes
_LAST_TRANSFERS_SECONDS = 60


class _Source:
    def __init__(self, connection: Connection, manager: int, contents: Contents) -> None:
        self._connection = connection
        aliases = dict.fromkeys(TEXT_NAMES, contents[TEXT]) if TEXT in contents else {}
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
    if not (device := open_device(connection)):
        return
    selects = "primary" in sys.argv and device.has_primary
    sources = []
    for opcode in (_SET_CLIPBOARD, _SET_PRIMARY) if selects else (_SET_CLIPBOARD,):
        sources.append(_Source(connection, device.manager, contents))
        connection.send(device.id, opcode, numbers(sources[-1].id))
    connection.round_trip()
    _report()
    # A compositor that ignores the primary selection never cancels that source.
    while sources[0].is_wanted:
        connection.dispatch(None)
    connection.socket.close()
    os.close(sys.stdout.fileno())
    for transfer in set(threading.enumerate()) - {threading.current_thread()}:
        transfer.join(_LAST_TRANSFERS_SECONDS)


if __name__ == "__main__":
    main()
