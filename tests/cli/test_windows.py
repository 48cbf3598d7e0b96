"""What differs on Windows. These run there as they are, and elsewhere with the platform's name."""

import errno
import subprocess
import sys
from types import SimpleNamespace

import pytest

from kanjipad._cli import file_names, parallel, terminal


@pytest.fixture
def windows(monkeypatch):
    def pretend(module):
        if sys.platform != "win32":
            monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))

    return pretend


def test_wildcards_are_expanded_in_order(kanjipad, save, windows):
    windows(file_names)
    for name, char in [("b.json", "川"), ("a.json", "山"), (".c.json", "人"), ("[1]/d.xml", "大")]:
        save(name, char)
    result = kanjipad("recognize", "*.json", "[1]/?.xml", "[1]/d.xml")
    assert (result.status, result.firsts) == (0, "山川大大")


def test_a_pattern_that_matches_nothing_is_reported(kanjipad, windows):
    windows(file_names)
    result = kanjipad("recognize", "*.json")
    assert result.status == 1
    assert result.err.startswith("kanjipad: *.json: ")


@pytest.mark.skipif(sys.platform == "win32", reason="about other systems")
def test_elsewhere_the_shell_has_had_its_say(kanjipad, save):
    save("*.json", "山")
    save("a.json", "川")
    assert kanjipad("recognize", "*.json").firsts == "山"


def test_jobs_stay_within_what_python_allows(windows, monkeypatch):
    windows(parallel)
    monkeypatch.setattr("os.cpu_count", lambda: 128)
    assert [parallel.worker_count(jobs) for jobs in (0, 2, 61, 256)] == [61, 2, 61, 61]


def test_an_invalid_argument_is_a_closed_pipe_unless_it_names_a_file(windows):
    windows(terminal)
    assert terminal.is_closed_pipe(OSError(errno.EINVAL, "Invalid argument"))
    assert terminal.is_closed_pipe(BrokenPipeError())
    assert not terminal.is_closed_pipe(OSError(errno.EINVAL, "Invalid argument", "a?.json"))
    assert not terminal.is_closed_pipe(OSError(errno.ENOSPC, "No space left on device"))


@pytest.mark.skipif(sys.platform != "win32", reason="test_process.py covers other systems")
@pytest.mark.parametrize("command", ["recognize", "recognize --jobs=2", "convert -o -"])
def test_a_real_closed_pipe(save, command):
    path = save("a.jsonl", "山川" * 50)
    arguments = [sys.executable, "-m", "kanjipad", *command.split(), *[path.name] * 200]
    with subprocess.Popen(
        arguments, cwd=path.parent, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        assert "山" in process.stdout.readline().decode()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141
