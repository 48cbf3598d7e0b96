"""What was saved stays saved, whatever happens to the process or the disk."""

import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from kanjipad._common.stores.samples import SampleStore
from kanjipad_core import Ink

INK = Ink([[(0, 0), (9, 9)]])
PRELUDE = """
import os, resource, signal, sys
from kanjipad._common.stores.database import StoreError
from kanjipad._common.stores.samples import SampleStore
from kanjipad_core import Ink, Sample
path = sys.argv[1]
large = [Sample(Ink([[(1, 2)] * 5000]), "大")] * 20
"""


def start(code, path):
    command = [sys.executable, "-X", "utf8", "-c", PRELUDE + code, path]
    return subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8")


def labels(path):
    return [sample.char for sample in SampleStore(path).samples()]


@pytest.fixture
def path():
    # Not tmp_path, which only its owner may enter.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "samples.sqlite")
        SampleStore(path).add("一", INK)
        yield path


def test_death_halfway_through_writing_the_file(path):
    size = path.stat().st_size
    child = start(
        """
signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, 500_000))
SampleStore(path).add_many(large)
""",
        path,
    )
    child.communicate()
    assert child.returncode == -signal.SIGXFSZ
    assert path.stat().st_size > size
    assert labels(path) == ["一"]


def test_a_kill_loses_nothing_that_was_acknowledged(path):
    code = "store = SampleStore(path)\nwhile True: print(store.add_many(large)[-1], flush=True)"
    with start(code, path) as child:
        acknowledged = [int(child.stdout.readline()) for _ in range(2)]
        child.kill()
    saved = SampleStore(path).samples()
    assert {sample.id for sample in saved} >= {1, *acknowledged}
    assert len(saved) % 20 == 1


def test_a_full_disk(path):
    output, _ = start(
        """
resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))
store = SampleStore(path)
try:
    store.add_many(large)
except StoreError as error:
    print(error)
store.add("小", Ink([[(1, 1)]]))
""",
        path,
    ).communicate()
    assert "full" in output
    assert labels(path) == ["一", "小"]


@pytest.mark.parametrize("file_mode", [0o444, 0o666])
def test_a_read_only_folder(path, file_mode):
    data = path.read_bytes()
    path.chmod(file_mode)
    path.parent.chmod(0o555)
    output, _ = start(
        """
if os.getuid() == 0:
    os.setuid(65534)
store = SampleStore(path)
print(store.samples()[0].char)
for attempt in (lambda: store.add_many(large), lambda: SampleStore(path + ".new")):
    try:
        attempt()
    except StoreError as error:
        print(error)
""",
        path,
    ).communicate()
    first, writing, creating = output.splitlines()
    assert first == "一"
    assert "read-only" in writing
    assert "permissions" in creating
    assert path.read_bytes() == data


def test_two_pads_create_and_fill_one_store(tmp_path):
    path = tmp_path / "new" / "samples.sqlite"
    code = "store = SampleStore(path)\nfor _ in range(25): print(store.add('二', large[0].ink))"
    pads = [start(code, path) for _ in range(2)]
    ids = [int(line) for pad in pads for line in pad.communicate()[0].split()]
    assert len(ids) == 50
    assert sorted(ids) == [sample.id for sample in SampleStore(path).samples()]
