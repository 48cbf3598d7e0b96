"""The entry is valid, and GLib really launches it, wherever Python lives."""

import os
import subprocess
import sys

import pytest

from kanjipad._desktop.desktop_entry import install_desktop_entry
from tests.needs import require
from tools.desktop.servers import private_environment, wait_for

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are for Linux")


@pytest.mark.parametrize(
    "folder", ["plain", "100%", "%f a=b %%", "私の $env `x` \"py\" 'q' \\ ;&", "new\nline\t%u"]
)
def test_the_entry_launches_the_interpreter(tmp_path, monkeypatch, folder):
    require("desktop-file-validate", "gio")
    python, called = tmp_path / folder / "python", tmp_path / "called"
    python.parent.mkdir()
    python.write_text('#!/bin/sh\necho "$@" >"$HOME/partly"; mv "$HOME/partly" "$HOME/called"\n')
    python.chmod(0o755)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "executable", str(python))

    entry = install_desktop_entry()
    assert entry == tmp_path / "applications" / "kanjipad.desktop"
    assert (tmp_path / "icons/hicolor/scalable/apps/kanjipad.svg").is_file()
    assert subprocess.check_output(["desktop-file-validate", entry]) == b""
    subprocess.run(["gio", "launch", entry], env=private_environment(tmp_path), check=True)
    wait_for(called.exists, "the launch")
    assert called.read_text() == "-P -m kanjipad\n"


def test_a_path_that_an_entry_cannot_hold(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "executable", os.fsdecode(b"/opt/\xff/python"))
    with pytest.raises(OSError, match="UTF-8"):
        install_desktop_entry()
    assert not list(tmp_path.iterdir())
