"""Bugs, planted in the real program. Each quotes the user, as an exception's message may."""

import subprocess
import sys

import pytest

from kanjipad._common.log import HEADER
from kanjipad_core import model_ink
from tools.desktop.servers import PATIENCE_SECONDS, wait_for

# The function fails while the file "broken" exists.
WITH_BUG = """
import pkgutil, pathlib, sys
owner, name = pkgutil.resolve_name(sys.argv[1]), sys.argv[2]
sound = getattr(owner, name)
def faulty(*arguments, **options):
    if pathlib.Path("broken").exists():
        raise ValueError("秘密 secret") from KeyError("秘密 secret")
    return sound(*arguments, **options)
setattr(owner, name, faulty)
if sys.argv[3] == "windowless":
    sys.stdout = sys.stderr = sys.__stdout__ = sys.__stderr__ = None
    from kanjipad._windowless import main
else:
    from kanjipad.__main__ import main
del sys.argv[1:]
sys.exit(main())
"""


def start_with_bug(desktop, place, console="windowless", **options):
    return desktop.start(sys.executable, "-c", WITH_BUG, *place.split(), console, **options)


def logged(desktop):
    path = desktop.home / ".local/share/kanjipad/kanjipad.log"
    text = wait_for(lambda: path.exists() and path.read_text("utf-8"), "the log")
    assert text.startswith(HEADER)
    assert text.isascii()
    assert "secret" not in text
    return text


@pytest.mark.parametrize(
    "place",
    [
        "kanjipad._model.offers.ink_reader:InkReader answer",
        "kanjipad._model.editing scratched_out",
        "kanjipad._ui.canvas.backdrop:Backdrop pixmap",
    ],
    ids=["on a worker", "in a slot", "in painting"],
)
def test_with_no_console_the_pad_logs_an_error_and_goes_on(x11, place):
    pad = start_with_bug(x11, place)
    window = x11.window()
    x11.focus(window)
    x11.write(window, model_ink("日"))
    x11.run("xdotool", "key", "1")
    wait_for(lambda: x11.pasted() == "日", "the pick")
    *first, last = model_ink("山")
    (x11.home / "broken").touch()
    x11.write(window, first)
    assert "builtins.ValueError" in logged(x11)
    (x11.home / "broken").unlink()
    x11.write(window, [last])
    x11.run("xdotool", "key", "1")
    wait_for(lambda: x11.pasted() == "日山", "the text and the ink")
    x11.run("xdotool", "key", "ctrl+q")
    assert pad.wait(PATIENCE_SECONDS) == 0
    assert logged(x11).count("Unexpected error") == 1


@pytest.mark.parametrize("console", ["windowless", "to nowhere"])
def test_an_error_at_launch_is_shown_in_a_box_which_blocks_no_later_launch(x11, console):
    (x11.home / "broken").touch()
    failed = start_with_bug(
        x11, "kanjipad._pad.application load_fonts", console, stderr=subprocess.DEVNULL
    )
    box = x11.window()
    assert "kanjipad._pad.application" in logged(x11)
    assert not list((x11.home / "kanjipad").glob("*.lock"))
    x11.focus(box)
    x11.run("xdotool", "key", "Return")
    assert failed.wait(PATIENCE_SECONDS) == 1


def test_an_error_at_launch_is_told_to_whoever_reads_the_output(x11):
    (x11.home / "broken").touch()
    pad = start_with_bug(x11, "kanjipad._pad.application load_fonts", "", stderr=subprocess.PIPE)
    last = pad.communicate(timeout=PATIENCE_SECONDS)[1].decode().splitlines()[-1]
    assert last.startswith("kanjipad: stopped by an unexpected error (ValueError); the details")
    assert pad.returncode == 1


def test_where_qt_cannot_start_another_program_says_why(x11):
    (x11.home / "libxcb-cursor.so.0").touch()
    (zenity := x11.home / "zenity").write_text('#!/bin/sh\necho "$@" > shown\n')
    zenity.chmod(0o700)
    variables = {"LD_LIBRARY_PATH": str(x11.home), "PATH": str(x11.home)}
    pad = x11.start_pad(env=x11.environment | variables, stderr=subprocess.DEVNULL)
    assert pad.wait(PATIENCE_SECONDS) == 1
    assert "libxcb-cursor.so.0" in (x11.home / "shown").read_text()
    assert "libxcb-cursor.so.0" in logged(x11)
