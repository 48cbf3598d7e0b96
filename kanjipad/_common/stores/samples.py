"""The user's own samples, in SQLite.

`created` is ISO 8601, in UTC. `stroke_ends` has, for each stroke, the number of points up to its
end, as little-endian 32-bit integers. `points` has each point's x and y as little-endian 64-bit
floats. `times` and `pressures` have one such float a point, or no bytes. `checksum` is the CRC-32
of the columns from `char` to `pressures`, with text as UTF-8.
"""

import os
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad._common.stores.database import Database, Schema, StoreError
from kanjipad._common.translation import tr
from kanjipad_core import Ink, Sample

APPLICATION_ID = int.from_bytes(b"KPad", "big")
SCHEMA_VERSION = 1

_SCHEMA = """CREATE TABLE samples (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    char TEXT NOT NULL,
    created TEXT NOT NULL,
    stroke_ends BLOB NOT NULL,
    points BLOB NOT NULL,
    times BLOB NOT NULL,
    pressures BLOB NOT NULL,
    checksum INTEGER NOT NULL
)"""
_COLUMNS = "char, created, stroke_ends, points, times, pressures, checksum"


@dataclass(frozen=True, slots=True)
class StoredSample:
    id: int
    char: str
    ink: Ink
    created: datetime


class SampleStore(Database):
    """Labelled ink in the file at `path`. Any method may raise StoreError, from any thread."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        schema = Schema(APPLICATION_ID, SCHEMA_VERSION, _SCHEMA)
        super().__init__(path, schema, tr("The sample store {path}"))
        with self._transaction(write=False) as database:
            is_new = self._is_new(database)
            if not is_new:
                self._verify(database)
        if is_new:
            self.add_many([])

    def add(self, char: str, ink: Ink) -> int:
        """Save one sample, and return its id once it is on the disk."""
        return self.add_many([Sample(ink, char)])[0]

    def add_many(self, samples: Iterable[Sample]) -> list[int]:
        """Save all of `samples` or none, and return their ids."""
        created = datetime.now(UTC).isoformat()
        # Encoded first, so that a slow source does not lock other pads out.
        rows = [_encode(number, sample, created) for number, sample in enumerate(samples, 1)]
        insert = f"INSERT INTO samples ({_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?)"
        with self._transaction(write=True) as database:
            return [database.execute(insert, (*row, row.checksum())).lastrowid or 0 for row in rows]

    def samples(self) -> list[StoredSample]:
        """Every sample, oldest first."""
        return list(self.each_sample())

    def each_sample(self) -> Iterator[StoredSample]:
        """The same, decoded one at a time: thousands at once take several times the memory."""
        with self._transaction(write=False) as database:
            rows = [] if self._is_new(database) else list(self._checked_rows(database))
        return (_decode(sample_id, row) for sample_id, row in rows)

    def delete(self, ids: Iterable[int]) -> None:
        """Remove these samples. Ids that are gone already are ignored."""
        keys = [(int(sample_id),) for sample_id in ids]
        with self._transaction(write=True) as database:
            database.executemany("DELETE FROM samples WHERE id = ?", keys)

    def _verify(self, database: sqlite3.Connection) -> None:
        self._check_structure(database)
        for _ in self._checked_rows(database):
            pass

    def _checked_rows(self, database: sqlite3.Connection) -> Iterator[tuple[int, "_Row"]]:
        with closing(database.execute(f"SELECT id, {_COLUMNS} FROM samples ORDER BY id")) as rows:
            for sample_id, *values, checksum in rows:
                row = _Row(*values)
                if not row.has_its_types() or row.checksum() != checksum:
                    raise self._damaged()
                yield sample_id, row


class _Row(NamedTuple):
    char: str
    created: str
    stroke_ends: bytes
    points: bytes
    times: bytes
    pressures: bytes

    def has_its_types(self) -> bool:
        return tuple(map(type, self)) == (str, str, bytes, bytes, bytes, bytes)

    def checksum(self) -> int:
        return zlib.crc32(b"".join((self.char.encode(), self.created.encode(), *self[2:])))


def _encode(number: int, sample: Sample, created: str) -> _Row:
    ink, char = sample.ink, sample.char
    if not char or any("\ud800" <= unit <= "\udfff" for unit in char):
        raise StoreError(f"Sample {number} has no valid label, so nothing was saved.")
    if not ink:
        raise StoreError(f"Sample {number} has no strokes, so nothing was saved.")
    ends = np.cumsum([len(stroke) for stroke in ink]).astype("<i4").tobytes()
    return _Row(char, created, ends, _join(ink), _join(ink.times), _join(ink.pressures))


def _join(arrays: Sequence[NDArray[np.float64]] | None) -> bytes:
    return np.concatenate(list(arrays)).astype("<f8").tobytes() if arrays else b""


def _decode(sample_id: int, row: _Row) -> StoredSample:
    spans = list(pairwise([0, *np.frombuffer(row.stroke_ends, "<i4").tolist()]))

    def split(blob: bytes, *point_shape: int) -> list[NDArray[np.float64]]:
        values = np.frombuffer(blob, "<f8").reshape(-1, *point_shape)
        return [values[start:end] for start, end in spans]

    ink = Ink(
        split(row.points, 2),
        times=split(row.times) if row.times else None,
        pressures=split(row.pressures) if row.pressures else None,
    )
    return StoredSample(sample_id, row.char, ink, datetime.fromisoformat(row.created))
