"""The command as a real process: pipes, signals, locales and terminals."""

import fcntl
import io
import os
import pty
import shutil
import signal
import subprocess
import sys
import termios
import time
from importlib.resources import files
from pathlib import Path
from subprocess import PIPE

import pytest
from PIL import Image

import kanjipad_core
from kanjipad_core import Painting, model_ink

COMMAND = [sys.executable, "-m", "kanjipad"]
NO_DISPLAY = {
    name: value
    for name, value in os.environ.items()
    if name not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "PYTHONUNBUFFERED")
}


def start(*arguments, **options):
    defaults = {"stdout": PIPE, "stderr": PIPE, "env": NO_DISPLAY}
    return subprocess.Popen([*COMMAND, *arguments], **defaults | options)


@pytest.fixture
def many(save):
    """Arguments for far more work than a test waits for."""
    return [save("many.jsonl", "山川" * 50)] * 500


def test_each_sample_on_stdin_is_answered_before_the_next(save):
    lines = save("a.jsonl", "漢字").read_bytes().splitlines(keepends=True)
    with start("recognize", "--top", "1", "-", stdin=PIPE) as process:
        for line, char in zip(lines, "漢字", strict=True):
            process.stdin.write(line)
            process.stdin.flush()
            assert process.stdout.readline().decode() == f"{char}\n"
        assert process.communicate() == (b"", b"")
    assert process.returncode == 0


@pytest.mark.parametrize("format", ["PNG", "JPEG", "WebP"])
def test_a_picture_whose_first_bytes_arrive_apart(format):
    picture = io.BytesIO()
    Image.fromarray(Painting(model_ink("永")).pixels(96)).save(picture, format)
    content = picture.getvalue()
    with start("recognize", "--top", "1", "-", stdin=PIPE, bufsize=0) as process:
        for byte in content[:20]:
            process.stdin.write(bytes([byte]))
            while unread_bytes(process.stdin) and process.poll() is None:
                time.sleep(0.002)
        assert process.communicate(content[20:]) == ("永\n".encode(), b"")


def unread_bytes(pipe):
    return int.from_bytes(fcntl.ioctl(pipe, termios.FIONREAD, bytes(4)), sys.byteorder)


def test_a_very_short_sample_on_stdin_is_answered_at_once():
    with start("recognize", "--top", "1", "-", stdin=PIPE, bufsize=0) as process:
        process.stdin.write(b'{"strokes":[]}\n')
        assert process.stdout.readline() == b"\n"


def test_jobs_keep_the_order(kanjipad, save):
    large = save("large.jsonl", "山川人十大小子" * 10)
    large.write_bytes(large.read_bytes().replace(b"\n", b" " * 1000 + b"\n") + b"broken")
    for number, char in enumerate("一二三" * 15):
        small = save(f"small/{number}.xml", char)
    small.write_text("broken")
    files = [large, "absent", small.parent, large]
    expected = kanjipad("recognize", "--json", *files)
    assert (len(expected.out.splitlines()), len(expected.err.splitlines())) == (184, 4)
    for jobs in (["--jobs"], ["--jobs", "3"]):
        process = start("recognize", "--json", *jobs, *files)
        out, err = process.communicate()
        assert (process.returncode, out.decode(), err.decode()) == expected


@pytest.mark.parametrize("command", ["recognize", "recognize --jobs=2", "convert -o -"])
def test_a_closed_pipe_ends_quietly(many, command):
    with start(*command.split(), *many) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_ends_quietly(many, jobs):
    process = start(
        "recognize",
        f"--jobs={jobs}",
        *many,
        start_new_session=True,
        # A shell starts a background job, such as CI, with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    process.stdout.readline()
    os.killpg(process.pid, signal.SIGINT)
    assert process.communicate()[1] == b""
    assert process.returncode == 130


@pytest.mark.parametrize("module", ["argparse", "numpy", "kanjipad_core"])
def test_ctrl_c_ends_quietly_while_the_command_starts(module):
    program = f"""
import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
def interrupt(event, details):
    if event == "import" and details[0] == {module!r}:
        signal.raise_signal(signal.SIGINT)
sys.addaudithook(interrupt)
from kanjipad.__main__ import main
sys.exit(main(["recognize", "-"]))
"""
    result = subprocess.run([sys.executable, "-c", program], input=b"", stderr=PIPE, check=False)
    assert (result.returncode, result.stderr) == (130, b"")


def test_workers_end_with_a_killed_parent(many):
    process = start("recognize", "--jobs=2", *many)
    process.stdout.readline()
    process.kill()
    # The workers hold the same pipes, so these reach their end only when all have gone.
    assert process.communicate(timeout=60)[1] == b""


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_on_stdout(save):
    with Path("/dev/full").open("wb") as full:
        process = start("recognize", save("a.json", "漢"), stdout=full)
    assert process.communicate()[1] == b"kanjipad: No space left on device\n"
    assert process.returncode == 1


def test_a_locale_that_is_not_utf_8(save):
    path = save("手書き/漢.tdic", "漢")
    plain_c = NO_DISPLAY | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    out, err = start("recognize", "--json", path.parent, "無い", env=plain_c).communicate()
    assert f'"file": "{path}", "sample": 1, "label": "漢"' in out.decode()
    assert err.decode() == "kanjipad: 無い: No such file or directory\n"


def test_progress_shows_on_a_terminal(save):
    controller, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    out, _ = start("evaluate", save("a.json", "漢"), stderr=terminal).communicate()
    os.set_blocking(controller, False)
    shown = os.read(controller, 4096)
    os.close(controller)
    os.close(terminal)
    assert b"%|" in shown
    assert out.startswith(b"engine")


def test_subcommands_do_not_load_qt(save):
    timed = NO_DISPLAY | {"PYTHONPROFILEIMPORTTIME": "1"}
    out, imports = start("recognize", save("a.json", "漢"), env=timed).communicate()
    assert out.decode().startswith("漢 ")
    assert b"numpy" in imports
    assert b"PySide6" not in imports


def test_a_damaged_data_file_is_named(save, tmp_path):
    core = shutil.copytree(kanjipad_core.__path__[0], tmp_path / "kanjipad_core")
    shutil.copytree(files("kanjipad_core.templates"), core / "templates", dirs_exist_ok=True)
    os.truncate(core / "templates/strokes.bin", 1000)
    process = start("recognize", "--jobs=2", save("a.json", "漢"), cwd=tmp_path)
    (line,) = process.communicate()[1].decode().splitlines()
    assert "strokes.bin" in line
    assert process.returncode == 1
