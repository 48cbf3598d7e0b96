"""Wayland's data-control protocol, with which a process reaches the clipboard without the focus."""

from typing import NamedTuple

from kanjipad._desktop.wayland_connection import Connection, Handler, numbers

# The standard protocol and its forerunner have the same messages. With each, the version that
# has the primary selection.
_MANAGERS = {"ext_data_control_manager_v1": 1, "zwlr_data_control_manager_v1": 2}
_GET_DEVICE = 1


class Device(NamedTuple):
    manager: int
    id: int
    has_primary: bool


def open_device(connection: Connection, handler: Handler | None = None) -> Device | None:
    """None if the compositor lacks the protocol."""
    connection.round_trip()
    name = next((name for name in _MANAGERS if name in connection.versions), None)
    if name is None:
        return None
    version = min(_MANAGERS[name], connection.versions[name])
    seat, manager = connection.bind("wl_seat"), connection.bind(name, version)
    device = connection.new_object(handler)
    connection.send(manager, _GET_DEVICE, numbers(device, seat))
    return Device(manager, device, version == _MANAGERS[name])
