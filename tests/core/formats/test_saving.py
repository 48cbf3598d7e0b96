import bz2
import gzip
import os
import subprocess
import sys

import pytest

from kanjipad_core import FormatError, read_samples, write_samples
from tests.core.formats.examples import KU, TEN, WRITABLE, written

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, modes and pipes")

SAVE = """
import os, resource, signal, sys
from kanjipad_core import Ink, Sample, write_samples

def samples():
    yield from [Sample(Ink([[(1, 2)] * 1000]))] * 20
    os.kill(os.getpid(), signal.SIGKILL)

if sys.argv[2] == "full":
    resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))
write_samples(sys.argv[1], samples())
"""


@pytest.fixture
def good(tmp_path):
    path = tmp_path / "good.json"
    write_samples(path, [TEN])
    return path


@pytest.mark.parametrize("format", WRITABLE)
def test_the_ending_chooses_the_format_and_the_compression(tmp_path, format):
    for suffix, unpack in {"": bytes, ".gz": gzip.decompress, ".BZ2": bz2.decompress}.items():
        path = tmp_path / f"字.{format.upper()}{suffix}"
        write_samples(path, iter([TEN, KU]))
        assert unpack(path.read_bytes()) == written([TEN, KU], format)


def test_an_unknown_ending_needs_a_format(tmp_path):
    path = tmp_path / "ink.svg"
    with pytest.raises(FormatError, match="use one of json, jsonl"):
        write_samples(path, [KU])
    assert not path.exists()
    write_samples(path, [KU], format="tdic")
    assert path.read_bytes() == written([KU], "tdic")


def test_a_failing_source_leaves_the_old_file_and_no_draft(good):
    def samples():
        yield KU
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_samples(good, samples())
    assert list(read_samples(good)) == [TEN]
    assert list(good.parent.iterdir()) == [good]


@posix_only
@pytest.mark.parametrize(("event", "status"), [("killed", -9), ("full", 1)])
def test_a_kill_or_a_full_disk_leaves_the_old_file(good, event, status):
    result = subprocess.run([sys.executable, "-c", SAVE, good, event], capture_output=True)
    assert result.returncode == status
    assert list(read_samples(good)) == [TEN]


def test_a_file_can_be_rewritten_from_itself(good):
    write_samples(good, read_samples(good), format="sexp")
    assert good.read_bytes() == written([TEN], "sexp")


@posix_only
def test_a_link_and_the_permissions_are_kept(good):
    good.chmod(0o600)
    link = good.with_name("link.json")
    link.symlink_to(good)
    write_samples(link, [KU])
    assert link.is_symlink()
    assert good.stat().st_mode & 0o777 == 0o600
    assert list(read_samples(good)) == [KU]


@posix_only
def test_a_named_pipe_is_written_not_replaced(tmp_path):
    pipe = tmp_path / "pipe.tdic"
    os.mkfifo(pipe)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_samples(pipe, [KU])
        assert reader.read() == written([KU], "tdic")


def test_an_error_names_the_destination_not_the_draft(tmp_path):
    path = tmp_path / "absent" / "ink.json"
    with pytest.raises(FileNotFoundError) as caught:
        write_samples(path, [KU])
    assert caught.value.filename == str(path)
