"""The reader for Wayland."""

import os
import sys

from kanjipad._desktop.clipboards.data_control import open_device
from kanjipad._desktop.clipboards.reader import pass_on
from kanjipad._desktop.wayland_connection import Connection, read_number, read_string, string

_RECEIVE = 0  # request opcode
_NEW_OFFER, _SELECTION = 0, 1  # event opcodes


def main() -> None:
    connection, kinds, selections = Connection(), dict[int, list[str]](), [0]

    def handle(opcode: int, body: bytes) -> None:
        if opcode == _NEW_OFFER:
            own = kinds[read_number(body)] = []
            connection.handlers[read_number(body)] = lambda _, kind: own.append(read_string(kind))
        elif opcode == _SELECTION:
            selections.append(read_number(body))

    def read(kind: str) -> bytes:
        source, sink = os.pipe()
        connection.send(selections[-1], _RECEIVE, string(kind), sink)
        os.close(sink)
        with os.fdopen(source, "rb") as content:
            return content.read()

    if not open_device(connection, handle):
        sys.exit(1)
    connection.round_trip()
    pass_on(kinds.get(selections[-1], []), read)


if __name__ == "__main__":
    main()
