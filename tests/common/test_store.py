import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime

import pytest

from kanjipad._common.stores.database import StoreError
from kanjipad._common.stores.samples import SampleStore
from kanjipad_core import Ink, Sample

PLAIN = Ink([[(0, 0), (9.25, 1e-3)]])
PEN = Ink([[(1, 2)], [(3, 4), (5, 6)]], times=[[0], [80, 96.5]], pressures=[[0.1], [0.5, 1]])


@pytest.fixture
def path(tmp_path):
    return tmp_path / "新しい?#%" / "samples.sqlite"


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        return database.execute(statement).fetchall()


def test_samples_survive_a_restart_exactly(path):
    before = datetime.now(UTC)
    store = SampleStore(path)
    label = "'); DROP TABLE samples; --\x00𠮟"
    ids = [store.add("1", PLAIN), *store.add_many(iter([Sample(PEN, label)]))]
    store.close()
    saved = SampleStore(path).samples()
    assert [(one.id, one.char, one.ink) for one in saved] == [
        (ids[0], "1", PLAIN),
        (ids[1], label, PEN),
    ]
    assert before <= saved[0].created <= datetime.now(UTC)
    assert execute(path, "PRAGMA user_version") == [(1,)]


def test_deleting_erases_and_never_frees_an_id(path):
    store = SampleStore(path)
    kept, gone = store.add("一", PLAIN), store.add("秘密", PEN)
    store.delete([gone, 999])
    assert [sample.id for sample in store.samples()] == [kept]
    assert "秘密".encode() not in path.read_bytes()
    assert store.add("二", PEN) > gone


@pytest.mark.parametrize("bad", [Sample(PEN), Sample(PEN, "\ud800"), Sample(Ink([]), "一")])
def test_a_batch_is_saved_whole_or_not_at_all(path, bad):
    store = SampleStore(path)
    with pytest.raises(StoreError, match="Sample 2"):
        store.add_many([Sample(PLAIN, "一"), bad])
    assert store.samples() == []


def test_threads_share_one_store(path):
    store = SampleStore(path)
    with ThreadPoolExecutor(4) as pool:
        ids = list(pool.map(lambda number: store.add(str(number), PEN), range(12)))
    assert {one.id: one.char for one in store.samples()} == {n: str(i) for i, n in enumerate(ids)}


def test_a_closed_store_says_so(path):
    store = SampleStore(path)
    store.close()
    with pytest.raises(StoreError, match="closed"):
        store.samples()


def test_a_store_that_stays_locked_says_so(path, monkeypatch):
    monkeypatch.setattr("kanjipad._common.stores.database.BUSY_SECONDS", 0)
    store = SampleStore(path)
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(StoreError, match="locked by another program"):
            store.add("一", PLAIN)


DAMAGE = {
    "text": lambda data: b"not a database, but somebody's notes" * 50,
    "one byte": lambda data: data[:1],
    "cut in the header": lambda data: data[:60],
    "cut in half": lambda data: data[: len(data) // 2],
    "a page of zeros": lambda data: data[:4096] + bytes(4096) + data[8192:],
    "one label changed": lambda data: data.replace("一".encode(), "二".encode(), 1),
    "a label not UTF-8": lambda data: data.replace("一".encode(), b"\xff\xff\xff"),
    "the schema changed": lambda data: data.replace(b"points BLOB", b"pxints BLOB"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_store_is_left_untouched(path, damage):
    SampleStore(path).add_many([Sample(PLAIN, "一")] * 10 + [Sample(PEN, "三")] * 100)
    data = DAMAGE[damage](path.read_bytes())
    path.write_bytes(data)
    with pytest.raises(StoreError, match="left untouched") as caught:
        SampleStore(path)
    assert str(path) in str(caught.value)
    assert path.read_bytes() == data
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    ("change", "message"),
    [("user_version = 2", "newer Kanjipad"), ("application_id = 0", "another program")],
)
def test_a_newer_or_foreign_store_is_left_untouched(path, change, message):
    already_open = SampleStore(path)
    already_open.add("一", PLAIN)
    execute(path, f"PRAGMA {change}")
    data = path.read_bytes()
    for attempt in (
        lambda: SampleStore(path),
        lambda: already_open.add("二", PEN),
        lambda: already_open.delete([1]),
        already_open.samples,
    ):
        with pytest.raises(StoreError, match=message):
            attempt()
    assert path.read_bytes() == data


def test_a_path_that_cannot_be_a_store(tmp_path):
    (tmp_path / "file").touch()
    for path in (tmp_path, tmp_path / "file" / "samples.sqlite"):
        with pytest.raises(StoreError, match="cannot be opened"):
            SampleStore(path)
