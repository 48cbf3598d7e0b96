"""The whole program on a real display server, beside other programs."""

import io
import signal
import subprocess
from functools import partial

from kanjipad_core import Recognizer, model_ink, script_of
from tools.desktop.servers import PATIENCE_SECONDS, wait_for
from tools.specimens import picture_of


def test_x11_write_pick_and_paste_in_another_program(x11):
    pad = x11.start_pad(stderr=subprocess.PIPE)
    window = x11.window()
    x11.focus(window)
    x11.write(window, model_ink("漢"))
    x11.run("xdotool", "key", "1")
    assert wait_for(x11.pasted, "the clipboard") == "漢"
    assert wait_for(partial(x11.pasted, "primary"), "the selection") == "漢"

    x11.run("xdotool", "key", "ctrl+shift+t")
    wait_for(lambda: "ABOVE" in x11.run("xprop", "-id", x11.window(), "_NET_WM_STATE"), "on top")

    pad.send_signal(signal.SIGINT)
    assert pad.communicate(timeout=PATIENCE_SECONDS) == (None, b"")
    assert pad.returncode == 0
    for selection in ("clipboard", "primary"):
        assert wait_for(partial(x11.pasted, selection), "the helper") == "漢"


def test_x11_once_prints_utf8_and_leaves_the_text_copied(x11):
    x11.environment |= {"LANG": "C", "PYTHONIOENCODING": "ascii"}
    pad = x11.start_pad("--stdout", "--once", "--open", x11.ink_file("𠮟"), stdout=subprocess.PIPE)
    x11.focus(x11.window())
    wait_for(lambda: x11.run("xdotool", "key", "1") or pad.poll() is not None, "the pad to quit")
    assert pad.communicate(timeout=PATIENCE_SECONDS)[0].decode() == "𠮟\n"
    assert pad.returncode == 0
    assert wait_for(x11.pasted, "the helper") == "𠮟"


def test_x11_scripts_on_the_command_line_hold_for_that_run_alone(x11):
    def first_match(*options):
        pad = x11.start_pad(
            "--stdout", "--once", *options, x11.ink_file("左"), stdout=subprocess.PIPE
        )
        x11.focus(x11.window())
        wait_for(
            lambda: x11.run("xdotool", "key", "1") or pad.poll() is not None, "the pad to quit"
        )
        return pad.communicate(timeout=PATIENCE_SECONDS)[0].decode().strip()

    assert script_of(first_match("--scripts", "kana")) in ("hiragana", "katakana")
    assert first_match() == "左"


def test_x11_a_picture_is_pasted_in_and_the_writing_outlives_the_pad_as_one(x11):
    picture_of("鬱").save(x11.home / "in.png")
    pad = x11.start_pad("--stdout", stdout=subprocess.PIPE)
    window = x11.window()
    x11.focus(window)
    x11.start("xclip", "-quiet", "-selection", "clipboard", "-t", "image/png", "in.png")
    offered = partial(x11.run, "xclip", "-o", "-selection", "clipboard", "-t", "TARGETS")
    wait_for(lambda: "image/png" in offered(), "the picture to be copied")
    x11.run("xdotool", "key", "ctrl+v")
    assert wait_for(lambda: x11.run("xdotool", "key", "1") or x11.pasted(), "a pick") == "鬱"

    x11.write(window, model_ink("山"))
    x11.run("xdotool", "key", "ctrl+shift+p")
    wait_for(lambda: "image/png" in offered(), "the writing to be copied")
    pad.send_signal(signal.SIGINT)
    assert pad.communicate(timeout=PATIENCE_SECONDS)[0].decode() == "鬱\n"
    wait_for(lambda: "image/png" in offered(), "the helper")
    paste = ("xclip", "-o", "-selection", "clipboard", "-t", "image/png")
    png, _ = x11.start(*paste, stdout=subprocess.PIPE).communicate(timeout=PATIENCE_SECONDS)
    assert Recognizer().recognize_picture(io.BytesIO(png))[0].char == "山"


def test_x11_once_with_no_pick_fails(x11):
    pad = x11.start_pad("--once")
    x11.focus(x11.window())
    x11.run("xdotool", "key", "ctrl+q")
    assert pad.wait(PATIENCE_SECONDS) == 1


def test_x11_a_closed_pipe_ends_the_pad_quietly(x11):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    pad = x11.start_pad("--stdout", "--open", x11.ink_file("山"), **pipes)
    pad.stdout.close()
    x11.focus(x11.window())
    wait_for(lambda: x11.run("xdotool", "key", "1") or pad.poll() is not None, "the pad to quit")
    assert (pad.returncode, pad.stderr.read()) == (0, b"")


def test_x11_picks_go_to_the_focused_window_which_keeps_the_focus(x11):
    x11.configure(send_to_focus="true")
    typed = x11.start_editor()
    x11.start_pad()
    editor, window = x11.window("Editor"), x11.window()
    x11.focus(editor)
    for char, expected in (("山", "山"), ("川", "山川")):
        x11.write(window, model_ink(char))
        x11.point_at_first_match(window)
        x11.run("xdotool", "click", 1)
        wait_for(lambda expected=expected: typed() == expected, expected)
    width, _ = x11.size(window)
    for from_right, expected in ((60, "山"), (96, "山 "), (24, "山 \n")):
        x11.click(window, width - from_right, 24)
        wait_for(lambda expected=expected: typed() == expected, repr(expected))
    assert x11.focused() == editor


def test_sway_pick_and_paste_after_the_pad_has_quit(sway):
    pad = sway.start_pad("--once", "--open", sway.ink_file("漢"))
    wait_for(lambda: sway.focused() == "Kanjipad", "the pad")
    wait_for(lambda: sway.run("wtype", "1") or pad.poll() is not None, "the pad to quit")
    assert pad.returncode == 0
    assert sway.run("wl-paste", "-n") == sway.run("wl-paste", "-n", "-p") == "漢"


def test_sway_picks_go_to_the_window_that_had_the_focus(sway):
    sway.configure(send_to_focus="true")
    typed = sway.start_editor()
    wait_for(lambda: sway.focused() == "Editor", "the editor")
    sway.start_pad("--open", sway.ink_file("漢"))
    wait_for(lambda: sway.focused() == "Kanjipad", "the pad")
    # The key does nothing until the file is open. wtype then sleeps, to let the pick arrive.
    wait_for(lambda: sway.run("wtype", "1", "-s", "1500") or typed(), "the text")
    assert typed() == "漢"
    assert sway.focused() == "Editor"


def test_sway_write_and_pick_with_the_pointer(sway):
    sway.configure(send_to_focus="true")
    typed = sway.start_editor()
    sway.focus("Editor")
    sway.start_pad()
    for count, char in enumerate("山𠮟", 1):
        sway.write(model_ink(char))
        sway.pick_first()
        wait_for(lambda count=count: len(typed()) == count, char)
    assert (typed(), sway.focused()) == ("山𠮟", "Editor")


def test_sway_a_pick_after_a_pause_is_copied_though_the_focus_has_gone(sway):
    sway.configure(accept_after_ms="2500")
    sway.start_editor()
    sway.focus("Editor")
    pad = sway.start_pad("--once")
    sway.write(model_ink("山"))
    sway.focus("Editor")
    # A later copy makes the compositor ignore one that cites the pad's last input event.
    sway.start("wl-copy", "other").wait()
    assert pad.wait(PATIENCE_SECONDS) == 0
    assert sway.pasted() == "山"
