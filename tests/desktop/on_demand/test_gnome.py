"""Typing and copying on a real GNOME Shell, through its real portal."""

import pytest

from kanjipad_core import model_ink
from tests.desktop.gnome import ONE, Gnome
from tests.desktop.sender import TITLE, Sender
from tests.needs import require
from tools.desktop.servers import PATIENCE_SECONDS, opened, wait_for

TYPING_OVER = ("typing_changed", False)


@pytest.fixture
def gnome():
    require(*Gnome.PROGRAMS)
    with opened(Gnome) as desktop:
        yield desktop


@pytest.fixture
def typed(gnome):
    """The text of a native Wayland window that has the focus."""
    text = gnome.start_editor(QT_QPA_PLATFORM="wayland")
    gnome.focus("Editor")
    assert gnome.window("Editor", "w.get_client_type() == imports.gi.Meta.WindowClientType.WAYLAND")
    return text


def test_twenty_picks_arrive_in_order_until_consent_is_withdrawn(gnome, typed):
    sender = Sender(gnome)
    sender.start_typing()
    sender.call("type_text", "先")  # while the question is open
    gnome.answer(allow=True)
    if gnome.gives_tokens:
        assert sender.next()[0] == "token_changed"
    assert [sender.next(), sender.next()] == [("typing_changed", True), ("typed", "先")]
    sender.do("show()")
    gnome.drag(TITLE, [(50, 50)])
    sender.type_all(typed)
    assert typed().startswith("先")
    assert gnome.focused() == "Editor"

    gnome.stop_sharing()
    before = typed()
    sender.call("type_text", "後")
    if gnome.gives_tokens:
        assert sender.next() == ("token_changed", "")
    assert sender.next() == TYPING_OVER
    assert sender.next() == ("not_typed", "Permission to type into other windows was withdrawn.")
    assert typed() == before
    sender.quit()


def test_the_pad_stays_on_top_and_leaves_the_focus_alone(gnome, typed):
    gnome.configure(send_to_focus="true")
    gnome.start_pad()
    gnome.place("Kanjipad")
    gnome.answer(allow=True)
    wait_for(lambda: gnome.window("Kanjipad", "w.is_above()"), "the pad to be on top")
    for count, char in enumerate("山𠮟川", 1):
        gnome.write(model_ink(char))
        gnome.pick_first()
        wait_for(lambda count=count: len(typed()) == count, char)
        assert gnome.focused() == "Editor"
    assert typed() == "山𠮟川"


def test_a_second_launch_takes_the_focus_from_a_window_in_use(gnome, typed):
    gnome.start_pad()
    gnome.focus("Kanjipad")
    gnome.write(model_ink("一"))
    gnome.focus("Editor")
    for count in range(1, 11):  # so that the pad's last event is well before the user's
        gnome.press(ONE)
        wait_for(lambda count=count: len(typed()) == count, "the key")
    assert gnome.start_pad().wait(PATIENCE_SECONDS) == 0
    wait_for(lambda: gnome.focused() == "Kanjipad", "the pad to have the focus")


def test_a_later_launch_types_without_asking_again(gnome, typed):
    if not gnome.gives_tokens:
        pytest.skip("this GNOME asks at every launch")
    gnome.configure(send_to_focus="true")
    for count, char in enumerate("山川人", 1):
        pad = gnome.start_pad()
        gnome.place("Kanjipad")
        if count == 1:
            gnome.answer(allow=True)
        wait_for(lambda: gnome.window("Kanjipad", "w.is_above()"), "the pad to be on top")
        gnome.focus("Editor")
        gnome.write(model_ink(char))
        gnome.pick_first()
        wait_for(lambda count=count: len(typed()) == count, char)
        pad.terminate()
        assert pad.wait(PATIENCE_SECONDS) == 0
    assert typed() == "山川人"


def test_refused_consent_leaves_the_clipboard(gnome, typed):
    gnome.configure(send_to_focus="true")
    gnome.start_pad()
    gnome.place("Kanjipad")
    gnome.answer(allow=False)
    gnome.focus("Kanjipad")
    gnome.write(model_ink("山"))
    gnome.pick_first()
    assert wait_for(gnome.pasted, "the clipboard") == "山"
    assert typed() == ""


def test_with_no_portal_xdotool_is_not_believed(gnome, typed):
    gnome.portal.terminate()
    gnome.portal.wait()
    sender = Sender(gnome, QT_QPA_PLATFORM="xcb", WAYLAND_DISPLAY="")
    sender.start_typing()
    sender.call("type_text", "山")
    assert sender.next() == TYPING_OVER
    event, reason = sender.next()
    assert (event, "portal" in reason) == ("not_typed", True)
    assert typed() == ""


def test_without_a_library_for_xwayland_the_window_opens_and_the_cure_is_named(gnome, tmp_path):
    (tmp_path / "libxcb-cursor.so.0").touch()
    sender = Sender(gnome, LD_LIBRARY_PATH=str(tmp_path))
    sender.do("show()", "delivery.start_typing()")
    gnome.place(TITLE)
    assert sender.next() == TYPING_OVER
    assert "libxcb-cursor0" in sender.next()[1]


def test_a_pick_after_a_pause_and_without_the_focus_outlives_the_pad(gnome, typed):
    gnome.configure(accept_after_ms="2500")
    pad = gnome.start_pad("--once")
    gnome.focus("Kanjipad")
    gnome.write(model_ink("山"))
    gnome.focus("Editor")
    assert pad.wait(PATIENCE_SECONDS) == 0
    assert wait_for(gnome.pasted, "the clipboard") == "山"


def test_a_native_window_says_copied_only_when_it_was(gnome, typed):
    sender = Sender(gnome, QT_QPA_PLATFORM="wayland", PATH="")  # and so without wl-copy
    sender.do("show()")
    gnome.focus(TITLE)
    gnome.drag(TITLE, [(100, 80)])
    sender.call("copy", "山")
    assert sender.next() == ("copied", "山")
    gnome.focus("Editor")
    sender.call("copy", "川")
    assert sender.next()[0] == "not_copied"
    assert gnome.pasted() != "川"

    helped = Sender(gnome, QT_QPA_PLATFORM="wayland")
    helped.call("copy", "海")
    assert helped.next() == ("copied", "海")
    assert gnome.pasted() == "海"
