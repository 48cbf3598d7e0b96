"""A launch while a pad is open, with real processes on real display servers."""

import os
import signal
import socket
import stat
import subprocess

import pytest

from kanjipad._desktop.instance.protocol import DONE, GREETING, Request
from kanjipad_core import model_ink
from tools.desktop.servers import PATIENCE_SECONDS, X11, opened, wait_for


def pads(x11):
    return x11.run("xdotool", "search", "--onlyvisible", "--name", "^Kanjipad$").split()


def sockets(desktop):
    return [path for path in (desktop.home / "kanjipad").glob("*") if path.is_socket()]


def open_pad(x11, *arguments):
    process = x11.start_pad(*arguments, stderr=subprocess.PIPE)
    window = x11.window()
    wait_for(lambda: sockets(x11), "its socket")
    return process, window


def summon(desktop, *arguments, **options):
    launch = desktop.start_pad(*arguments, stderr=subprocess.PIPE, **options)
    errors = launch.communicate(timeout=PATIENCE_SECONDS)[1].decode()
    assert launch.returncode == 0
    return errors


def await_first_match(x11, text):
    copy = ("xdotool", "key", "ctrl+shift+c")
    wait_for(lambda: x11.run(*copy) or x11.pasted() == text, f"{text} on the canvas")


def editor_in_front(x11):
    x11.start_editor()
    editor = x11.window("Editor")
    x11.focus(editor)
    return editor


def test_the_open_pad_comes_forward_with_the_file_and_loses_nothing(x11):
    process, window = open_pad(x11, x11.ink_file("日"))
    x11.focus(window)
    await_first_match(x11, "日")
    x11.run("xdotool", "key", "1")
    x11.write(window, model_ink("山"))
    await_first_match(x11, "山")
    editor_in_front(x11)
    x11.run("xdotool", "windowminimize", "--sync", window)

    (folder := x11.home / "elsewhere").mkdir()
    path = x11.ink_file("川").rename(folder / os.fsdecode("川\n".encode() + b"\xff.jsonl"))
    assert summon(x11, path.name, cwd=folder) == ""
    path.unlink()
    wait_for(lambda: x11.focused() == window, "the pad to have the focus")
    assert pads(x11) == [window]
    await_first_match(x11, "川")
    x11.run("xdotool", "key", "ctrl+z", "1")
    wait_for(lambda: x11.pasted() == "日山", "the earlier text and ink")

    process.terminate()
    assert process.communicate(timeout=PATIENCE_SECONDS)[1] == b""
    assert sockets(x11) == []


def test_a_pad_that_types_comes_to_this_workspace_and_leaves_the_focus(x11):
    x11.configure(send_to_focus="true")
    _, window = open_pad(x11)
    editor = editor_in_front(x11)
    for hide in (("windowminimize", window), ("set_desktop_for_window", window, 1)):
        x11.run("xdotool", *hide)
        wait_for(lambda: not pads(x11), "the pad to go")
        summon(x11)
        assert x11.window() == window
        assert x11.focused() == editor


def test_an_open_dialog_gets_the_focus(x11):
    _, window = open_pad(x11)
    x11.focus(window)
    x11.run("xdotool", "key", "ctrl+comma")
    dialog = x11.window("Settings")
    editor_in_front(x11)
    summon(x11)
    wait_for(lambda: x11.focused() == dialog, "the dialog to have the focus")


def test_launches_at_once_give_one_pad(x11):
    launches = [x11.start_pad() for _ in range(4)]
    wait_for(lambda: [each.poll() for each in launches].count(0) == 3, "three to hand over")
    assert len(wait_for(lambda: pads(x11), "the pad")) == 1
    assert [each.poll() for each in launches].count(None) == 1


@pytest.mark.parametrize("fate", [signal.SIGKILL, signal.SIGSTOP], ids=["killed", "hung"])
def test_a_new_pad_takes_the_place_of_one_that_does_not_answer(x11, fate):
    old, _ = open_pad(x11)
    stale = sockets(x11)
    old.send_signal(fate)
    try:
        new = x11.start_pad()
        wait_for(lambda: sockets(x11) not in ([], stale), "a new pad")
    finally:
        old.send_signal(signal.SIGCONT)
    old.terminate()
    assert old.communicate(timeout=PATIENCE_SECONDS)[1] == b""
    summon(x11)
    assert (new.poll(), len(sockets(x11))) == (None, 1)


@pytest.mark.parametrize("content", [b"", b"\xff/../nonsense"])
def test_damaged_files_do_not_block_a_launch(x11, content):
    old, _ = open_pad(x11)
    old.terminate()
    old.wait(PATIENCE_SECONDS)
    [record] = (x11.home / "kanjipad").iterdir()
    for path in (record, record.with_suffix(".lock")):
        path.write_bytes(content)
    new, _ = open_pad(x11, "--verbose")
    summon(x11)
    new.terminate()
    assert b"without the lock" not in new.communicate(timeout=PATIENCE_SECONDS)[1]


def test_with_no_place_for_a_socket_the_pad_still_opens(x11):
    (x11.home / "kanjipad").touch()
    x11.start_pad()
    assert x11.window()


def test_with_no_runtime_folder_the_cache_serves(x11):
    del x11.environment["XDG_RUNTIME_DIR"]
    x11.start_pad()
    x11.window()
    summon(x11)
    assert any(path.is_socket() for path in (x11.home / ".cache/kanjipad/launch").iterdir())


def test_some_launches_keep_a_process_of_their_own(x11):
    open_pad(x11)
    shared = sockets(x11)
    for arguments in (["--once"], ["--stdout"], ["--scripts", "kana"], ["/dev/stdin"]):
        launch = x11.start_pad(*arguments, stdin=subprocess.DEVNULL)
        wait_for(lambda: len(pads(x11)) == 2, f"a second pad for {arguments}")
        launch.kill()
        wait_for(lambda: len(pads(x11)) == 1, "it to go")
        assert sockets(x11) == shared


def test_each_data_folder_and_display_has_its_pad(x11):
    open_pad(x11)
    summon(x11, env=x11.environment | {"DISPLAY": f"{x11.environment['DISPLAY']}.0"})
    x11.start_pad(env=x11.environment | {"XDG_DATA_HOME": str(x11.home / "other")})
    wait_for(lambda: len(pads(x11)) == 2, "a pad for the other data")
    with opened(X11) as other:
        process = x11.start_pad(env=x11.environment | {"DISPLAY": other.environment["DISPLAY"]})
        assert other.window()
        process.terminate()
        process.wait(PATIENCE_SECONDS)


def test_the_socket_is_the_users_alone_and_survives_nonsense(x11):
    (x11.home / "kanjipad").mkdir(0o755)
    process, _ = open_pad(x11)
    [path] = sockets(x11)
    assert [stat.S_IMODE(each.stat().st_mode) & 0o077 for each in (path, path.parent)] == [0, 0]
    bad = (b"\xff\n", b"[]\n", b'{"files": [1], "activation_token": "", "verbose": true}\n')
    for line, answer in (*((each, b"") for each in bad), (Request().encode(), DONE)):
        with socket.socket(socket.AF_UNIX) as client:
            client.settimeout(PATIENCE_SECONDS)
            client.connect(str(path))
            assert client.recv(100) == GREETING
            client.sendall(line)
            assert client.recv(100) == answer
    process.terminate()
    assert process.communicate(timeout=PATIENCE_SECONDS)[1] == b""


def test_verbose_makes_the_open_pad_log_what_it_decided(x11):
    x11.configure(send_to_focus="true")
    open_pad(x11)
    log = x11.home / ".local/share/kanjipad/kanjipad.log"
    assert not log.exists()
    said = summon(x11, "--verbose", x11.ink_file("山").rename(x11.home / "diary.jsonl"))
    assert "handed over to the open pad" in said
    assert "Typing: by pasting with xdotool, because" in log.read_text()
    assert "diary" not in log.read_text()


def test_sway_the_pad_gets_the_focus_and_the_launchers_token_is_used(sway):
    with (sway.home / "protocol.log").open("wb") as requests:
        sway.start_pad(env=sway.environment | {"WAYLAND_DEBUG": "client"}, stderr=requests)
    sway.window("Kanjipad")
    sway.start_editor()
    for token in ("", "from-the-launcher"):
        sway.focus("Editor")
        summon(sway, env=sway.environment | {"XDG_ACTIVATION_TOKEN": token})
        wait_for(lambda: sway.focused() == "Kanjipad", "the pad to have the focus")
    assert 'activate("from-the-launcher"' in (sway.home / "protocol.log").read_text()
