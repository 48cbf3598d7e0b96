"""What Delivery reports is what other programs get, on real X11 and Wayland desktops."""

import shutil
import signal
import subprocess

import pytest

from kanjipad._desktop import session
from tests.desktop.late_compositor import LateCompositor
from tests.desktop.sender import TITLE, Sender
from tools.desktop.servers import wait_for

SVG = '<svg xmlns="http://www.w3.org/2000/svg"><title>永</title></svg>'
NOT_TAKEN = ("not_typed", "The other window did not take the text.")
NO_OTHER_WINDOW = ("not_typed", "No other window has the focus. Click where the text should go.")


@pytest.fixture(params=["x11", "sway"])
def desktop(request):
    return request.getfixturevalue(request.param)


def focus(desktop, title):
    desktop.focus(desktop.window(title))


def typing_into_editor(desktop, **variables):
    """The sender's window is shown last, as the pad's is."""
    typed = desktop.start_editor()
    focus(desktop, "Editor")
    sender = Sender(desktop, **variables)
    sender.start_typing()
    sender.do("show()")
    desktop.window(TITLE)
    return sender, typed


def test_picks_and_keys_arrive_in_order(desktop):
    sender, typed = typing_into_editor(desktop)
    sender.type_all(typed)
    sender.quit()


def test_what_is_queued_at_the_end_is_still_typed(desktop):
    sender, typed = typing_into_editor(desktop)
    sender.do("delivery.type_text('山'); delivery.type_text('川')")
    sender.quit()
    wait_for(lambda: typed() == "山川", "the text")


def test_a_window_that_does_not_paste_is_reported_and_typing_goes_on(desktop):
    sender, typed = typing_into_editor(desktop)
    Sender(desktop).do(
        "application.setDesktopFileName('deaf'); window.setWindowTitle('Deaf'); show()"
    )
    focus(desktop, "Deaf")
    sender.do("delivery.type_text('山'); delivery.type_text('川')")
    assert sender.next() == NOT_TAKEN
    focus(desktop, "Editor")
    sender.call("type_text", "海")
    assert sender.next() == ("typed", "海")
    assert wait_for(typed, "the text") == "海"


def test_a_missing_helper_is_named(desktop):
    sender = Sender(desktop, PATH="")
    sender.call("start_typing")
    events = [sender.next()]
    while events[-1][0] != "not_typed":
        events.append(sender.next())
    assert events[-2] == ("typing_changed", False)
    assert events[-1][1].endswith(("the program xdotool.", "the program wtype."))


def test_a_helper_that_fails_is_not_believed(desktop, tmp_path):
    for name in ("xdotool", "wtype"):
        (tmp_path / name).symlink_to(shutil.which("false"))
    sender, _ = typing_into_editor(desktop, PATH=str(tmp_path))
    sender.do("delivery.press(Key.SPACE)")
    event, reason = sender.next()
    assert (event, reason.endswith(" failed.")) == ("not_typed", True)


@pytest.mark.parametrize("variables", [{}, {"PATH": ""}], ids=["helpers", "no helpers"])
def test_a_copy_needs_no_focus_and_outlives_the_process(desktop, variables):
    sender = Sender(desktop, **variables)
    for text in ("山", "𠮟る" * 30_000):
        sender.call("copy", text)
        assert sender.next() == ("copied", text)
        assert desktop.pasted() == text
    sender.quit()
    assert desktop.pasted() == desktop.pasted("primary") == text


def test_an_svg_is_still_a_picture_and_text_after_the_end(desktop):
    sender = Sender(desktop)
    sender.call("copy_picture", "svg", SVG.encode())
    assert sender.next() == ("picture_copied", "svg")
    sender.quit()
    assert desktop.pasted() == desktop.pasted(kind="image/svg+xml") == SVG


def test_a_keeper_ends_when_its_copy_is_replaced(desktop):
    first, second = Sender(desktop), Sender(desktop)
    first.call("copy_picture", "svg", SVG.encode())
    first.quit()
    [keeper] = desktop.strays()
    second.call("copy_picture", "svg", b"<svg/>")
    wait_for(lambda: keeper not in desktop.strays(), "the keeper to end")


def test_typing_puts_the_users_clipboard_back(desktop):
    sender, typed = typing_into_editor(desktop)
    owner = Sender(desktop)
    owner.call("copy_picture", "svg", SVG.encode())
    assert owner.next() == ("picture_copied", "svg")
    sender.do("delivery.type_text('山'); delivery.type_text('川')")
    wait_for(lambda: typed() == "山川", "the text")
    wait_for(lambda: desktop.pasted(kind="image/svg+xml") == SVG, "the clipboard")
    sender.call("type_text", "海")
    sender.quit()
    assert (typed(), desktop.pasted()) == ("山川海", SVG)


def test_a_paste_from_a_hung_program_holds_nothing_up_and_names_the_cause(x11):
    (x11.home / "text").write_text("山")
    owner = x11.start("xclip", "-quiet", "-selection", "clipboard", "text")
    wait_for(x11.pasted, "the copy")
    owner.send_signal(signal.SIGSTOP)
    try:
        sender = Sender(x11)
        sender.do("delivery.paste()", "delivery.await_paste()", "tell('awake', delivery.busy)")
        assert sender.next() == ("awake", True)
        assert sender.next()[1] == "The program that holds the clipboard did not answer."
    finally:
        owner.send_signal(signal.SIGCONT)
    (x11.home / "text").write_text("川")
    x11.start("xclip", "-quiet", "-selection", "clipboard", "text")
    wait_for(lambda: x11.pasted() == "川", "the next copy")
    sender.call("paste")
    assert sender.next() == ("pasted", {"text/plain": "川".encode()})


def test_x11_typing_waits_for_a_held_modifier_and_lifts_no_button(x11):
    sender, typed = typing_into_editor(x11)
    sender.do("window.mouseReleaseEvent = lambda _: tell('lifted')")
    x11.point_at(x11.window(TITLE), 20, 20)
    x11.run("xdotool", "mousedown", 1, "keydown", "ctrl")
    sender.call("type_text", "山")
    x11.run("xdotool", "sleep", 0.5, "keyup", "ctrl")
    assert (sender.next(), wait_for(typed, "the text")) == (("typed", "山"), "山")
    x11.run("xdotool", "mouseup", 1)
    assert sender.next() == ("lifted",)


def test_sway_a_long_transfer_outlasts_its_copy(sway):
    sender, text = Sender(sway), "山" * 300_000
    sender.call("copy", text)
    assert sender.next() == ("copied", text)
    slow = sway.start("wl-paste", "-n", stdout=subprocess.PIPE)
    beginning = slow.stdout.read(3)
    sender.call("copy", "川")
    assert sender.next() == ("copied", "川")
    assert (beginning + slow.stdout.read()).decode() == text


def test_sway_a_keeper_ends_though_it_still_has_the_primary_selection(sway):
    sender = Sender(sway)
    sender.call("copy", "山")
    sender.quit()
    [keeper] = sway.strays()
    sway.start("wl-copy", "other").wait()
    wait_for(lambda: keeper not in sway.strays(), "the keeper to end")


def test_sway_with_no_other_window(sway):
    sender = Sender(sway)
    sender.start_typing()
    sender.do("show()")
    sway.focus(TITLE)
    sender.call("type_text", "山")
    assert sender.next() == NO_OTHER_WINDOW


def test_a_focus_that_is_reported_late_is_waited_for(sway):
    with LateCompositor(sway, seconds=0.3) as late:
        sender, typed = typing_into_editor(sway, WAYLAND_DISPLAY=late.path)
        sway.focus(TITLE)
        sender.call("type_text", "山")
        assert sender.next() == ("typed", "山")
        assert late.delayed == 1
        assert wait_for(typed, "the text") == "山"


def test_an_answer_in_parts_is_read_whole_before_the_window_can_open(sway):
    with LateCompositor(sway, in_parts=True) as late:
        sender = Sender(sway)
        sender.do(
            f"import os; os.environ['WAYLAND_DISPLAY'] = {late.path!r}",
            "from kanjipad._desktop.typists import wlroots; wlroots._FIRST_ANSWER_SECONDS = 30",
            "tell('start', next(wlroots.WlrootsTypist(None).start(), 'ended'))",
        )
        assert sender.next() == ("start", "ended")


def test_one_slow_answer_does_not_end_typing(sway):
    sender, typed = typing_into_editor(sway)
    sway.compositor.send_signal(signal.SIGSTOP)
    try:
        sender.do("delivery.press(Key.SPACE)")
        assert sender.next() == ("not_typed", "The desktop did not answer in time.")
    finally:
        sway.compositor.send_signal(signal.SIGCONT)
    sender.call("type_text", "山")
    assert sender.next() == ("typed", "山")
    assert wait_for(typed, "the text") == "山"


def test_x_extensions_are_found(x11, monkeypatch):
    monkeypatch.setenv("DISPLAY", x11.environment["DISPLAY"])
    assert session.has_x_extension(b"XTEST")
    assert not session.has_x_extension(b"XWAYLAND")


@pytest.mark.parametrize(
    ("changed", "wants_xwayland"),
    [
        ({}, True),
        ({"XDG_CURRENT_DESKTOP": "ubuntu:GNOME", "QT_QPA_PLATFORM": "wayland;xcb"}, True),
        ({"XDG_CURRENT_DESKTOP": "sway"}, False),
        ({"DISPLAY": ""}, False),
        ({"QT_QPA_PLATFORM": "wayland"}, False),
        ({"QT_QPA_PLATFORM": "offscreen"}, False),
    ],
)
def test_xwayland_is_chosen_on_gnome_unless_the_user_chose(monkeypatch, changed, wants_xwayland):
    gnome = {"XDG_CURRENT_DESKTOP": "GNOME", "DISPLAY": ":0", "WAYLAND_DISPLAY": "wayland-0"}
    for name, value in (gnome | {"QT_QPA_PLATFORM": ""} | changed).items():
        monkeypatch.setenv(name, value)
    assert session.qt_arguments() == (["-platform", "xcb;wayland"] if wants_xwayland else [])
