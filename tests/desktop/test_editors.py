"""The whole program types into other programs, and never the wrong thing."""

import time

import pytest

from kanjipad_core import model_ink
from tests.desktop.sender import Sender
from tests.needs import require
from tools.desktop.servers import READING_SECONDS, wait_for


class Typing:
    """The pad beside an editor that has the focus."""

    def __init__(self, x11):
        self.x11, self.typed = x11, x11.start_editor()
        x11.configure(send_to_focus="true")
        x11.start_pad()
        self.editor, self.window = x11.window("Editor"), x11.window()
        x11.focus(self.editor)

    def enter(self, char):
        expected = self.typed() + char
        self.x11.write(self.window, model_ink(char))
        self.x11.point_at_first_match(self.window)
        self.x11.run("xdotool", "click", 1)
        self.expect(expected)

    def press(self, button):
        width, height = self.x11.size(self.window)
        places = {
            "backspace": (width - 60, 24),
            "more": (width - 24, 120),
            "undo": (24, height - 20),
            "redo": (60, height - 20),
            "typing": (width - 60, height - 20),
        }
        self.x11.click(self.window, *places[button])

    def expect(self, text):
        wait_for(lambda: self.typed() == text, repr(text))


@pytest.fixture
def typing(x11):
    return Typing(x11)


def test_undo_takes_a_pick_back_and_redo_types_it_again(typing):
    for char in "山川":
        typing.enter(char)
    for button, expected in (("undo", "山"), ("redo", "山川")):
        typing.press(button)
        typing.expect(expected)


def test_undo_leaves_another_windows_text_alone(typing, x11):
    require("xterm")
    typing.enter("山")
    x11.start("xterm", "-T", "Terminal", "-geometry", "+900+400", "-e", "stty raw; cat >keys")
    x11.focus(x11.window("Terminal"))
    keys = x11.home / "keys"
    wait_for(keys.exists, "the terminal")
    typing.press("undo")
    x11.write(typing.window, model_ink("川"))
    x11.point_at_first_match(typing.window)
    x11.run("xdotool", "click", 1)
    assert wait_for(keys.read_text, "the pick") == "川"
    assert typing.typed() == "山"


def test_a_pick_from_more_is_typed(typing, x11):
    typing.enter("山")
    x11.write(typing.window, model_ink("川"))
    time.sleep(READING_SECONDS)
    typing.press("more")
    time.sleep(READING_SECONDS)
    x11.click(typing.window, 40, 200)
    wait_for(lambda: len(typing.typed()) == 2, "the pick")
    typing.press("backspace")
    typing.expect("山")


def is_on_top(x11):
    return "ABOVE" in x11.run("xprop", "-id", x11.window(), "_NET_WM_STATE")


def test_the_switch_on_the_pad_ends_typing(typing, x11):
    typing.press("typing")
    wait_for(lambda: not is_on_top(x11), "an ordinary window")
    x11.write(x11.window(), model_ink("山"))
    x11.point_at_first_match(x11.window())
    x11.run("xdotool", "click", 1)
    assert (wait_for(x11.pasted, "the copy"), typing.typed()) == ("山", "")


@pytest.mark.parametrize("switch", ["always_on_top", "send_to_focus"])
def test_the_settings_stay_in_front_when_a_switch_puts_the_pad_on_top(x11, switch):
    x11.start_pad()
    x11.focus(x11.window())
    x11.run("xdotool", "key", "ctrl+comma")
    settings = x11.window("Settings")
    x11.focus(settings)
    tabs = 3 if switch == "always_on_top" else 4
    x11.run("xdotool", "key", *["Tab"] * tabs, "space", "sleep", READING_SECONDS)
    stack = x11.run("xprop", "-root", "_NET_CLIENT_LIST_STACKING")
    assert int(stack.split()[-1], 16) == int(settings) == int(x11.focused())
    x11.run("xdotool", "key", "Escape")
    wait_for(lambda: is_on_top(x11), "on top")


def test_a_pick_replaces_mousepads_selection(x11):
    require("mousepad")
    path = x11.home / "note.txt"
    path.write_text("old")
    x11.start("mousepad", "--disable-server", path.name)
    x11.focus(x11.window(".*note.txt - Mousepad"))
    wait_for(lambda: x11.run("xdotool", "key", "ctrl+a") or x11.pasted("primary"), "a selection")
    sender = Sender(x11)
    sender.start_typing()
    sender.call("type_text", "山")
    assert sender.next() == ("typed", "山")
    x11.run("xdotool", "key", "ctrl+s")
    wait_for(lambda: "山" in path.read_text(), "the file")
    assert path.read_text().strip() == "山"
