"""The words that the user has starred, in SQLite.

A kanji's `id` is made with an empty reading. `day` is the local date. `checksum` is the CRC-32 of
the other columns in UTF-8, with a zero byte between each two.
"""

import hashlib
import os
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import NamedTuple

from kanjipad._common.stores.database import Database, Schema
from kanjipad._common.translation import tr

FILE_NAME = "words.sqlite"
_SCHEMA = Schema(
    int.from_bytes(b"KWrd", "big"),
    1,
    """CREATE TABLE words (
        id TEXT PRIMARY KEY,
        word TEXT NOT NULL,
        reading TEXT NOT NULL,
        meanings TEXT NOT NULL,
        sentence TEXT NOT NULL,
        day TEXT NOT NULL,
        checksum INTEGER NOT NULL
    )""",
)


class StarredWord(NamedTuple):
    id: str
    word: str  # in its dictionary form, or one kanji
    reading: str
    meanings: str  # a line each
    sentence: str
    day: str  # as in 2025-01-31


def word_id(word: str, reading: str) -> str:
    """The same on every machine and in every release, so that Anki knows a word again."""
    return f"kanjipad-{hashlib.sha256(f'{word} {reading}'.encode()).hexdigest()[:16]}"


class WordStore(Database):
    """Any method may raise StoreError, from any thread. The first star makes the file."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        super().__init__(path, _SCHEMA, tr("The list of words {path}"))

    def words(self) -> list[StarredWord]:
        """The latest first."""
        if not os.path.lexists(self.path):
            return []
        with self._transaction(write=False) as database:
            return [] if self._is_new(database) else list(self._checked_words(database))

    def change(self, added: Iterable[StarredWord] = (), removed: Iterable[str] = ()) -> None:
        """All of it or none. `removed` are ids. A damaged file is left alone."""
        with self._transaction(write=True) as database:
            for _ in self._checked_words(database):
                pass
            database.executemany("DELETE FROM words WHERE id = ?", ((each,) for each in removed))
            database.executemany(
                "INSERT OR REPLACE INTO words VALUES (?, ?, ?, ?, ?, ?, ?)",
                ((*word, _checksum(word)) for word in added),
            )

    def _checked_words(self, database: sqlite3.Connection) -> Iterator[StarredWord]:
        self._check_structure(database)
        columns = ", ".join(StarredWord._fields)
        query = f"SELECT {columns}, checksum FROM words ORDER BY day DESC, rowid DESC"
        with closing(database.execute(query)) as rows:
            for *values, checksum in rows:
                if {*map(type, values)} != {str} or _checksum(values) != checksum:
                    raise self._damaged()
                yield StarredWord(*values)


def _checksum(values: Iterable[str]) -> int:
    return zlib.crc32("\0".join(values).encode())
