"""What the user sees of an unexpected error, and what the log keeps of it."""

import threading

import pytest

from kanjipad._common import locations
from kanjipad._common.log import HEADER, MOST_BYTES, log_error
from kanjipad._model.offers.ink_reader import InkReader
from kanjipad._pad.failures import Failures

MESSAGE = "Something went wrong. Your ink and your text are kept."


def bug(*_, **__):
    raise ValueError("秘密")


@pytest.fixture
def log_path(tmp_path, monkeypatch):
    monkeypatch.setattr(locations, "data_folder", lambda: tmp_path / "data")
    return tmp_path / "data" / "kanjipad.log"


@pytest.fixture
def failures(user, log_path):
    """Entered by each test, since pytest sets hooks of its own around it."""
    failures = Failures()
    failures.tell_through(user.model.messages)
    return failures


def await_message(user, log_path):
    user.wait(lambda: user.window.notice.text() == f"{MESSAGE}\nThe details are in {log_path}")


def test_a_pick_that_fails_gives_the_ink_back(user, failures, log_path, monkeypatch):
    user.enter("日")
    user.write("山")
    with failures.caught(), monkeypatch.context() as patch:
        patch.setattr(user.model.output, "pick", bug)
        user.key("1")
        await_message(user, log_path)
    assert (user.text, len(user.strokes)) == ("日", 3)
    user.key("Ctrl+Z")
    assert len(user.strokes) == 2


def test_candidates_for_earlier_ink_do_not_outlast_a_failure(user, failures, log_path, monkeypatch):
    user.write("一")
    assert user.matches
    monkeypatch.setattr(InkReader, "answer", bug)
    with failures.caught():
        user.drag((50, 250), (250, 250))
        await_message(user, log_path)
        user.key("1")
    assert (user.text, len(user.strokes)) == ("", 2)


def test_an_error_on_any_thread_is_told(user, failures, log_path):
    with failures.caught():
        threading.Thread(target=bug).start()
        await_message(user, log_path)
    assert f"{__name__}:{bug.__code__.co_firstlineno + 1} in bug" in log_path.read_text("utf-8")


def test_a_log_that_cannot_be_written_is_not_named(user, failures, log_path):
    log_path.parent.touch()
    with failures.caught():
        threading.Thread(target=bug).start()
        user.wait(lambda: user.window.notice.text() == MESSAGE)


def test_the_log_is_bounded_and_quotes_nobody(log_path):
    def descend(depth):
        return descend(depth - 1) if depth else (log_path.parent / "秘密").read_text()

    with pytest.raises(FileNotFoundError, match="秘密") as raised:
        descend(200)
    raised.value.add_note("秘密")
    for _ in range(200):
        assert log_error(raised.value) == log_path
    files = sorted(log_path.parent.iterdir())
    assert [path.name for path in files] == ["kanjipad.log", "kanjipad.log.1"]
    for content in (path.read_bytes() for path in files):
        assert len(content) <= MOST_BYTES
        assert content.startswith(HEADER.encode())
        assert b"FileNotFoundError, errno 2" in content
        assert content.isascii()
