"""An SQLite file that survives accidents, and that is left alone unless it is understood.

Each call is one transaction on its own connection, so threads and pads share nothing but SQLite's
file locks. The journal is the rollback kind: a write-ahead log could not be read from a read-only
folder, and merely opening one changes the file.
"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from kanjipad._common.translation import tr

BUSY_SECONDS = 10


class StoreError(Exception):
    """The store cannot do what was asked. The message is for the user."""


class Schema(NamedTuple):
    application_id: int
    version: int
    definition: str


class Database:
    """`title` names it in messages, with {path} in it."""

    def __init__(self, path: str | os.PathLike[str], schema: Schema, title: str) -> None:
        self.path = Path(path).absolute()
        self._schema, self._title = schema, title
        self._closed = False

    def close(self) -> None:
        self._closed = True

    @contextmanager
    def _transaction(self, *, write: bool) -> Iterator[sqlite3.Connection]:
        if self._closed:
            raise self._error(tr("{store} is closed."))
        try:
            with closing(self._connect()) as database:
                database.execute("PRAGMA synchronous = EXTRA")
                database.execute("PRAGMA secure_delete = ON")
                database.execute("BEGIN IMMEDIATE" if write else "BEGIN")
                if write and self._is_new(database):
                    database.execute(self._schema.definition)
                    database.execute(f"PRAGMA application_id = {self._schema.application_id}")
                    database.execute(f"PRAGMA user_version = {self._schema.version}")
                yield database
                database.execute("COMMIT")
        except (sqlite3.Error, UnicodeDecodeError) as error:
            primary_code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            raise self._error(_problem(primary_code)) from error
        except OSError as error:
            raise self._error(_problem(sqlite3.SQLITE_CANTOPEN)) from error

    def _connect(self) -> sqlite3.Connection:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        # SQLite takes a file of one byte for an empty one, and would overwrite it.
        if self.path.is_file() and self.path.stat().st_size == 1:
            raise self._damaged()
        return sqlite3.connect(self.path, timeout=BUSY_SECONDS, isolation_level=None)

    def _is_new(self, database: sqlite3.Connection) -> bool:
        """Whether the file has no tables yet. Refuses one that this version must not touch."""
        (application,) = database.execute("PRAGMA application_id").fetchone()
        (version,) = database.execute("PRAGMA user_version").fetchone()
        (tables,) = database.execute("SELECT count(*) FROM sqlite_master").fetchone()
        if application == version == tables == 0:
            return True
        if application != self._schema.application_id:
            raise self._error(
                tr("{store} belongs to another program, and was left untouched. Move it away.")
            )
        if version > self._schema.version:
            raise self._error(
                tr(
                    "{store} was written by a newer Kanjipad, and was left "
                    "untouched. Update Kanjipad."
                )
            )
        if version != self._schema.version:
            raise self._damaged()
        return False

    def _check_structure(self, database: sqlite3.Connection) -> None:
        """SQLite does not check the values, so each row has a checksum besides."""
        if database.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
            raise self._damaged()

    def _damaged(self) -> StoreError:
        return self._error(_problem(sqlite3.SQLITE_CORRUPT))

    def _error(self, problem: str) -> StoreError:
        return StoreError(problem.format(store=self._title.format(path=self.path)))


def _problem(code: int) -> str:
    """What one of SQLite's primary result codes means for the user."""
    permissions = tr("Check the permissions of the file and its folder.")
    problem, cure = {
        sqlite3.SQLITE_BUSY: (
            tr("{store} is locked by another program."),
            tr("Try again in a moment."),
        ),
        sqlite3.SQLITE_CANTOPEN: (tr("{store} cannot be opened."), permissions),
        sqlite3.SQLITE_FULL: (
            tr("{store} cannot be written, because the disk is full."),
            tr("Free some space."),
        ),
        sqlite3.SQLITE_IOERR: (
            tr("{store} cannot be read or written."),
            tr("The disk may be full or failing."),
        ),
        sqlite3.SQLITE_READONLY: (tr("{store} is read-only."), permissions),
    }.get(code) or (
        tr("{store} is damaged, and was left untouched."),
        tr("Restore it, or move it away to start a new one."),
    )
    return f"{problem} {cure}"
