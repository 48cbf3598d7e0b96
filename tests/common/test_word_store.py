"""The store of starred words."""

import sqlite3
import subprocess
import sys
import time
from contextlib import closing

import pytest

from kanjipad._common.stores.database import StoreError
from kanjipad._common.stores.words import StarredWord, WordStore, word_id

CAT = StarredWord(
    word_id("猫", "ねこ"), "猫", "ねこ", "cat", "猫だ'); DROP TABLE words; --", "2025-02-01"
)
_WRITER = """
import itertools, sys
from kanjipad._common.stores.words import StarredWord, WordStore
store = WordStore(sys.argv[1])
for turn in itertools.count():
    store.change(StarredWord(f"{turn} {n}", "語", "ご", "word " * 99, "", "") for n in range(100))
    print(flush=True)
"""


@pytest.fixture
def store(tmp_path):
    store = WordStore(tmp_path / "words.sqlite")
    store.change([CAT])
    return store


def test_a_word_is_kept_once_under_an_id_that_never_changes(store):
    store.change([CAT])
    assert WordStore(store.path).words() == [CAT]
    assert CAT.id == "kanjipad-95c9050ba2113abc"


@pytest.mark.parametrize(
    ("statement", "problem"),
    [
        ("PRAGMA user_version = 2", "newer Kanjipad"),
        ("PRAGMA application_id = 7", "another program"),
        ("UPDATE words SET reading = 'いぬ'", "damaged"),
        ("UPDATE words SET day = x'00'", "damaged"),
    ],
)
def test_a_file_that_is_not_understood_is_left_alone(store, statement, problem):
    with closing(sqlite3.connect(store.path, isolation_level=None)) as database:
        database.execute(statement)
    content = store.path.read_bytes()
    for action in (store.words, lambda: store.change(removed=[CAT.id])):
        with pytest.raises(StoreError, match=f"The list of words .*{problem}"):
            action()
    assert store.path.read_bytes() == content


@pytest.mark.parametrize("delay", [0, 0.003, 0.007, 0.02])
def test_a_kill_loses_at_most_the_change_in_hand(store, delay):
    with subprocess.Popen(
        [sys.executable, "-c", _WRITER, store.path], stdout=subprocess.PIPE
    ) as writer:
        writer.stdout.readline()
        time.sleep(delay)
        writer.kill()
    words = store.words()
    assert (words[0], len(words) % 100, len(words) > 100) == (CAT, 1, True)
