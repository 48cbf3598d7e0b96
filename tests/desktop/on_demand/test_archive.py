"""The Linux archive $KANJIPAD_PROGRAM, in $KANJIPAD_ROOT, a system with no Python."""

import os
import subprocess
import tarfile
import tempfile
from functools import partial
from pathlib import Path

import pytest

from tests.desktop import test_desktops
from tests.desktop.on_demand.programs import check_commands, check_licences
from tools.desktop.servers import PATIENCE_SECONDS, wait_for

IN_ROOT = [Path(__file__).parents[3] / ".ci" / "in-root", os.environ["KANJIPAD_ROOT"]]


@pytest.fixture(scope="module")
def folder():
    with (
        tempfile.TemporaryDirectory(prefix="私の programs", dir="/tmp") as place,
        tarfile.open(os.environ["KANJIPAD_PROGRAM"]) as archive,
    ):
        archive.extractall(place, filter="data")
        yield Path(place, "kanjipad")


@pytest.fixture
def x11(x11, folder):
    x11.start_pad = partial(x11.start, *IN_ROOT, folder / "kanjipad")
    return x11


@pytest.fixture
def sway(sway, folder):
    sway.start_pad = partial(sway.start, *IN_ROOT, folder / "kanjipad")
    return sway


# The root has no xclip or wl-copy either, so these start each of the pad's own helper processes.
test_writing = test_desktops.test_x11_write_pick_and_paste_in_another_program
test_pictures = (
    test_desktops.test_x11_a_picture_is_pasted_in_and_the_writing_outlives_the_pad_as_one
)
test_wayland = test_desktops.test_sway_pick_and_paste_after_the_pad_has_quit


def test_the_root_has_no_python_and_none_of_the_small_libraries():
    programs, libraries = (Path(IN_ROOT[1], "usr", name) for name in ("bin", "lib"))
    assert list(libraries.glob("*/libEGL.so*"))
    assert not list(programs.glob("python*"))
    for name in ("libpython", "libxcb-cursor", "libxkbcommon"):
        assert not list(libraries.glob(f"*/{name}*"))


def test_the_commands(folder, x11):
    check_commands(x11, *IN_ROOT, folder / "kanjipad")


def test_the_licences(folder):
    check_licences(folder, "jeepney", "libxcb-cursor0")
    assert (folder / "_internal/PySide6/Qt/lib/libQt6Core.so.6").is_file()


def test_the_desktop_entry_opens_the_pad(folder, x11):
    entry = x11.run(*IN_ROOT, folder / "kanjipad", "install-desktop-entry").strip()
    for path in (entry, folder / "kanjipad.desktop"):
        assert subprocess.check_output(["desktop-file-validate", path]) == b""
    assert x11.start(*IN_ROOT, "gio", "launch", entry).wait(PATIENCE_SECONDS) == 0
    x11.focus(x11.window())
    x11.run("xdotool", "key", "ctrl+q")
    wait_for(lambda: not x11.strays(), "the pad to quit")


def test_a_second_launch_hands_its_file_to_the_open_pad(x11):
    x11.start_pad()
    x11.focus(x11.window())
    assert x11.start_pad(x11.ink_file("海")).wait(PATIENCE_SECONDS) == 0
    assert wait_for(lambda: x11.run("xdotool", "key", "1") or x11.pasted(), "a pick") == "海"


def test_a_program_that_the_pad_starts_gets_the_users_own_libraries(x11):
    xclip, seen = x11.home / "xclip", x11.home / "seen"
    xclip.write_text(f"#!/bin/sh\nenv >{seen}.part; mv {seen}.part {seen}\n")
    xclip.chmod(0o755)
    x11.environment["PATH"] = f"{x11.home}:{x11.environment['PATH']}"
    x11.environment["LD_LIBRARY_PATH"] = "/mine"
    pad = x11.start_pad("--once", x11.ink_file("山"))
    x11.focus(x11.window())
    wait_for(lambda: x11.run("xdotool", "key", "1") or pad.poll() is not None, "the pad to quit")
    variables = dict(line.split("=", 1) for line in seen.read_text().splitlines())
    assert variables["LD_LIBRARY_PATH"] == "/mine"
    assert "QT_PLUGIN_PATH" not in variables


def test_a_missing_system_library_is_named(x11):
    (x11.home / "libxcb-render.so.0").touch()
    x11.environment["LD_LIBRARY_PATH"] = str(x11.home)
    _, errors = x11.start_pad(stderr=subprocess.PIPE).communicate(timeout=PATIENCE_SECONDS)
    assert b"needs the system library libxcb-render.so.0" in errors
