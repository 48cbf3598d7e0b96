"""The restore token, against a stand-in for a portal that is newer than Debian 12's.

on_demand/test_gnome.py has the real portal.
"""

import contextlib
import threading

import pytest
from jeepney import DBusAddress, HeaderFields, message_bus, new_method_return, new_signal
from jeepney.io.blocking import open_dbus_connection

from tests.desktop.gnome import start_bus
from tests.desktop.sender import Sender
from tests.needs import require
from tools.desktop.servers import wait_for

SESSION = "/org/freedesktop/portal/desktop/session/test"
REFUSED = ("not_typed", "Permission to type into other windows was refused.")
EVDEV_TO_X = 8


class Portal:
    """Asks the user, whose `answer` is known, unless it is given the last token that it made."""

    def __init__(self, x11):
        self._x11, self._token, self._options = x11, None, {}
        self.answer, self.devices, self.questions, self.starts = 0, 1, 0, 0
        self._bus = open_dbus_connection(x11.environment["DBUS_SESSION_BUS_ADDRESS"])
        self._bus.send_and_get_reply(message_bus.RequestName("org.freedesktop.portal.Desktop"))
        threading.Thread(target=self._serve, daemon=True).start()

    def _serve(self):
        with self._bus, contextlib.suppress(OSError):
            while call := self._bus.receive():
                method = call.header.fields.get(HeaderFields.member)
                if method == "NotifyKeyboardKeycode":
                    code, is_down = call.body[2:]
                    self._x11.run("xdotool", "keydown" if is_down else "keyup", code + EVDEV_TO_X)
                    self._bus.send(new_method_return(call))
                elif method in ("CreateSession", "SelectDevices", "Start"):
                    self._respond(call, getattr(self, method)(call.body[-1]))

    def _respond(self, call, response):
        path = f"/org/freedesktop/portal/desktop/request/{call.body[-1]['handle_token'][1]}"
        if response:
            request = DBusAddress(path, interface="org.freedesktop.portal.Request")
            self._bus.send(new_signal(request, "Response", "ua{sv}", response))
        self._bus.send(new_method_return(call, "o", (path,)))

    def end_session(self, *, by_locking):
        if by_locking:
            saver = DBusAddress("/org/gnome/ScreenSaver", interface="org.gnome.ScreenSaver")
            self._bus.send(new_signal(saver, "ActiveChanged", "b", (True,)))
        session = DBusAddress(SESSION, interface="org.freedesktop.portal.Session")
        self._bus.send(new_signal(session, "Closed", "a{sv}", ({},)))

    def CreateSession(self, options):
        return 0, {"session_handle": ("s", SESSION)}

    def SelectDevices(self, options):
        self._options = options
        return 0, {}

    def Start(self, options):
        self.starts += 1
        if self._options.get("restore_token") != ("s", self._token):
            self.questions += 1
            if self.answer != 0:
                return self.answer and (self.answer, {})
        self._token = f"token-{self.starts}"
        kept = {"restore_token": ("s", self._token)}
        persists = self._options.get("persist_mode") == ("u", 2)
        return 0, {"devices": ("u", self.devices)} | (kept if persists else {})


@pytest.fixture
def portal(x11):
    require("dbus-daemon")
    x11.environment["DBUS_SESSION_BUS_ADDRESS"] = start_bus(x11, "bus")
    return Portal(x11)


def started(x11, token=""):
    sender = Sender(x11)
    sender.do("session.is_xwayland = lambda: True")
    sender.start_typing(token)
    return sender


def test_consent_is_asked_once(x11, portal):
    typed = x11.start_editor()
    x11.focus(x11.window("Editor"))
    token = ""
    for char in "山川":
        sender = started(x11, token)
        sender.call("type_text", char)
        event, token = sender.next()
        assert event == "token_changed"
        assert [sender.next(), sender.next()] == [("typing_changed", True), ("typed", char)]
        sender.quit()
    wait_for(lambda: typed() == "山川", "the text")
    assert (portal.questions, token) == (1, "token-2")


@pytest.mark.parametrize("by_locking", [True, False], ids=["locked", "withdrawn"])
def test_only_a_session_that_the_lock_screen_ended_is_opened_again(x11, portal, by_locking):
    typed = x11.start_editor()
    x11.focus(x11.window("Editor"))
    sender = started(x11)
    assert [sender.next(), sender.next()] == [
        ("token_changed", "token-1"),
        ("typing_changed", True),
    ]
    portal.end_session(by_locking=by_locking)
    sender.call("type_text", "山")
    if by_locking:
        assert [sender.next(), sender.next()] == [("token_changed", "token-2"), ("typed", "山")]
        assert (wait_for(typed, "the text"), portal.questions) == ("山", 1)
    else:
        assert [sender.next(), sender.next()] == [("token_changed", ""), ("typing_changed", False)]


@pytest.mark.parametrize("refusal", [{"answer": 1}, {"devices": 2}], ids=["no", "no keyboard"])
def test_a_refusal_ends_typing_and_forgets_the_token(x11, portal, refusal):
    vars(portal).update(refusal)
    sender = started(x11, "revoked")
    events = [sender.next() for _ in range(3)]
    assert events == [("token_changed", ""), ("typing_changed", False), REFUSED]


def test_an_unanswered_question_holds_up_neither_quitting_nor_the_text(x11, portal):
    portal.answer = None
    sender = started(x11)
    sender.do("delivery.not_typed.connect(lambda: delivery.copy('山'))")
    sender.call("type_text", "山")
    wait_for(lambda: portal.questions, "the question")
    sender.quit()
    assert x11.pasted() == "山"
