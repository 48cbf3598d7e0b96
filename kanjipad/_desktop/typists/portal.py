"""Typing from under XWayland, as on GNOME, through the RemoteDesktop portal."""

import itertools
import math
import os
from collections.abc import Callable
from typing import Any, TypeAlias

from jeepney import (
    DBusAddress,
    HeaderFields,
    MatchRule,
    Message,
    MessageType,
    message_bus,
    new_method_call,
)
from jeepney.io.blocking import open_dbus_connection

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboards.qt import Clipboard
from kanjipad._desktop.steps import (
    PATIENCE_SECONDS,
    DesktopError,
    Steps,
    UnavailableError,
    not_answered,
    pause,
    wait_until,
)
from kanjipad._desktop.typists.typist import Key, PastingTypist

_Options: TypeAlias = dict[str, tuple[str, Any]]  # each value with its D-Bus signature
_PORTAL = DBusAddress(
    "/org/freedesktop/portal/desktop",
    "org.freedesktop.portal.Desktop",
    "org.freedesktop.portal.RemoteDesktop",
)
_KEYBOARD, _UNTIL_REVOKED, _GRANTED = 1, 2, 0
# Linux's input event codes.
_SHIFT, _INSERT = 42, 110
_KEY_CODES = {Key.SPACE: 57, Key.BACKSPACE: 14, Key.RETURN: 28}
_BETWEEN_KEYS_SECONDS = 0.03  # with no pause, GNOME loses half of the pastes
_DIALOG_CLOSING_SECONDS = 0.5
_SPREAD_SECONDS = 1


class PortalTypist(PastingTypist):
    asks_consent = True

    def __init__(self, clipboard: Clipboard, token: str) -> None:
        super().__init__(clipboard)
        self.token = token
        self._session = ""
        self._is_closed = self._was_locked = False
        self._numbers = itertools.count()
        self._replies: dict[int, Message] = {}  # by the serial number of the call
        self._responses: dict[str, tuple[int, _Options]] = {}  # by the path of the request
        usual = f"unix:path={os.environ.get('XDG_RUNTIME_DIR', '')}/bus"
        try:
            self._bus = open_dbus_connection(os.environ.get("DBUS_SESSION_BUS_ADDRESS") or usual)
        except (OSError, ValueError, RuntimeError):
            raise _no_portal() from None

    def start(self) -> Steps[None]:
        for signals in (
            MatchRule(type="signal", sender=_PORTAL.bus_name),
            MatchRule(type="signal", interface="org.gnome.ScreenSaver", member="ActiveChanged"),
        ):
            yield from self._call(message_bus.AddMatch(signals))
        yield from self._open_session()

    def _open_session(self) -> Steps[None]:
        self._is_closed = self._was_locked = False
        names: _Options = {"session_handle_token": ("s", f"kanjipad{next(self._numbers)}")}
        created = yield from self._request("CreateSession", "", options=names)
        self._session = created["session_handle"][1]
        # Portals older than the restore token ignore these two options, and ask at every start.
        options: _Options = {"types": ("u", _KEYBOARD), "persist_mode": ("u", _UNTIL_REVOKED)}
        if self.token:
            options["restore_token"] = ("s", self.token)
        self.token = ""  # it serves once, and one that the portal rejects must not come back
        yield from self._request("SelectDevices", "o", self._session, options=options)
        started = yield from self._request("Start", "os", self._session, "", options={})
        if not started.get("devices", ("u", 0))[1] & _KEYBOARD:
            raise _refused()
        self.token = started.get("restore_token", ("s", ""))[1]
        yield from pause(_DIALOG_CLOSING_SECONDS)

    def close(self) -> None:
        self._bus.close()  # which ends the session, and lets go of any key

    def _let_copy_spread(self) -> Steps[None]:
        # The compositor fetches each copy for itself, once it has passed it on to Wayland.
        yield from wait_until(self._clipboard.reads, _SPREAD_SECONDS)
        yield from super()._let_copy_spread()

    def _press_paste(self) -> Steps[None]:
        return self._press_together(_SHIFT, _INSERT)

    def _press(self, key: Key) -> Steps[None]:
        return self._press_together(_KEY_CODES[key])

    def _press_together(self, *codes: int) -> Steps[None]:
        self._receive()
        if self._is_closed and self._was_locked:  # which ends every session, and no consent
            yield from self._open_session()
        # Every release is sent before any answer is awaited, so that no key is left down.
        calls = []
        for code, state in [*((code, 1) for code in codes), *((code, 0) for code in codes[::-1])]:
            body: tuple[object, ...] = (self._session, {}, code, state)
            calls.append(
                self._send(new_method_call(_PORTAL, "NotifyKeyboardKeycode", "oa{sv}iu", body))
            )
            yield from pause(_BETWEEN_KEYS_SECONDS)
        for serial in calls:
            reply = yield from self._reply(serial, PATIENCE_SECONDS)
            if self._is_closed or reply.header.message_type is MessageType.error:
                if self._was_locked:
                    raise DesktopError(tr("The other window did not take the text."))
                self.token = ""
                raise UnavailableError(tr("Permission to type into other windows was withdrawn."))

    def _request(
        self, method: str, signature: str, *arguments: str, options: _Options
    ) -> Steps[_Options]:
        """Call a method whose results come later, perhaps when the user has answered."""
        body = (*arguments, options | {"handle_token": ("s", method)})
        reply = yield from self._call(new_method_call(_PORTAL, method, signature + "a{sv}", body))
        [path] = reply.body
        yield from self._receive_until(lambda: path in self._responses or self._is_closed)
        response, results = self._responses.pop(path, (None, {}))
        if response != _GRANTED:
            raise _refused()
        return results

    def _call(self, message: Message) -> Steps[Message]:
        reply = yield from self._reply(self._send(message), math.inf)
        if reply.header.message_type is MessageType.error:
            raise _no_portal()
        return reply

    def _send(self, message: Message) -> int:
        serial: int = next(self._bus.outgoing_serial)
        self._bus.send(message, serial)
        return serial

    def _reply(self, serial: int, patience: float) -> Steps[Message]:
        yield from self._receive_until(lambda: serial in self._replies, patience)
        return self._replies.pop(serial)

    def _receive_until(
        self, has_come: Callable[[], bool], patience: float = math.inf
    ) -> Steps[None]:
        def is_done() -> bool:
            self._receive()
            return has_come()

        if not (yield from wait_until(is_done, patience)):
            raise not_answered()

    def _receive(self) -> None:
        while True:
            try:
                message = self._bus.receive(timeout=0)
            except TimeoutError:
                return
            fields = message.header.fields
            if HeaderFields.reply_serial in fields:
                self._replies[fields[HeaderFields.reply_serial]] = message
            elif fields.get(HeaderFields.member) == "Response":
                self._responses[fields[HeaderFields.path]] = message.body
            elif fields.get(HeaderFields.member) == "ActiveChanged":
                self._was_locked = True
            elif fields.get(HeaderFields.member) == "Closed":
                self._is_closed |= fields[HeaderFields.path] == self._session


def _refused() -> UnavailableError:
    return UnavailableError(tr("Permission to type into other windows was refused."))


def _no_portal() -> UnavailableError:
    return UnavailableError(
        tr("Typing into other windows needs the remote desktop portal, which is not running.")
    )
