import gzip
import io
import itertools
import tracemalloc

import pytest

from kanjipad_core import MAX_POINTS, MAX_STROKES, FormatError, Ink, Sample, read_samples
from kanjipad_core.formats import _limits
from tests.core.formats.examples import KU, WRITABLE, read, written


class Endless(io.RawIOBase):
    def __init__(self, start, repeated):
        block = repeated * (1 + 2**16 // len(repeated))
        self.chunks = itertools.chain([start], itertools.repeat(block))

    def read(self, size=-1):
        return next(self.chunks)


@pytest.mark.parametrize(
    "doctype",
    [
        '[<!ENTITY a "十"><!ENTITY label "&a;&a;&a;">]',
        '[<!ENTITY label SYSTEM "{folder}/label.txt">]',
        '[<!ENTITY % outside SYSTEM "{folder}/label.dtd"> %outside;]',
        'SYSTEM "{folder}/label.dtd"',
    ],
)
def test_no_entity_is_expanded_or_fetched(tmp_path, doctype):
    (tmp_path / "label.txt").write_text("x")
    (tmp_path / "label.dtd").write_text('<!ENTITY label "x">')
    doctype = doctype.format(folder=tmp_path.as_uri())
    with pytest.raises(FormatError, match="no entity is ever expanded"):
        read(f"<!DOCTYPE character {doctype}><character><utf8>&label;</utf8></character>")


@pytest.mark.parametrize(
    ("start", "repeated"),
    [(b"[", b"["), (b'{"a":', b'{"a":'), (b"<ink>", b"<traceGroup>"), (b"(character", b"(\n")],
)
def test_endless_nesting(start, repeated):
    with pytest.raises(FormatError, match="deeper than the limit of 64"):
        list(read_samples(Endless(start, repeated)))


def test_nesting_just_past_the_limit_in_an_unknown_key():
    with pytest.raises(FormatError, match="deeper than the limit of 64"):
        read('{"strokes": [], "extra": ' + "[" * 65 + "]" * 65 + "}")


@pytest.mark.parametrize(
    ("start", "repeated"),
    [(b" ", b" "), (b'{"char": "', b"a"), (b"<ink><!--", b"a"), (b"(", b" "), (b"a\n:1\n", b"1")],
)
def test_an_endless_sample(start, repeated):
    with pytest.raises(FormatError, match="larger than the limit of 32 MiB"):
        list(read_samples(Endless(start, repeated)))


@pytest.mark.parametrize(("start", "part"), [(b"<ink>", b"<a/>"), (b"(", b"a\n"), (b":0", b"\n")])
def test_endless_padding(monkeypatch, start, part):
    monkeypatch.setattr(_limits, "MAX_SAMPLE_PARTS", 1000)
    with pytest.raises(FormatError, match="more parts than the limit"):
        list(read_samples(Endless(start, part)))


@pytest.mark.parametrize(
    ("start", "part", "limit"),
    [
        (b'{"strokes": [[', b"[1,1],", "200,000"),
        (b"<ink>", b"<trace/>", "50,000 traces"),
        (b"<ink>", b"<trace>" + b"1 1," * 1000 + b"</trace>", "500,000 points"),
    ],
    ids=["json", "traces", "points"],
)
def test_endless_ink_stops_long_before_the_limit_on_size(start, part, limit):
    with pytest.raises(FormatError, match=f"limit of {limit}"):
        list(read_samples(Endless(start, part)))


def test_size_is_counted_after_decompression(monkeypatch):
    data = written([KU] * 100, "jsonl")
    monkeypatch.setattr(_limits, "MAX_FILE_BYTES", len(data) - 1)
    with pytest.raises(FormatError, match="file is larger than the limit"):
        read(gzip.compress(data))


def test_a_huge_file_is_refused_unread(tmp_path):
    with (tmp_path / "sparse.json").open("wb") as file:
        file.truncate(_limits.MAX_FILE_BYTES + 1)
    with pytest.raises(FormatError, match="larger than the limit of 4 GiB"):
        next(read_samples(tmp_path / "sparse.json"))


@pytest.mark.parametrize(
    "text",
    [
        "[" + "[[1,1]]," * MAX_STROKES + "[[1,1]]]",
        "<kanji>" + '<stroke><point x="1" y="1"/></stroke>' * (MAX_STROKES + 1) + "</kanji>",
        "(character (strokes " + "((1 1))" * (MAX_STROKES + 1) + "))",
        f"a\n:{MAX_STROKES + 1}\n",
        "<ink><trace>" + "1 1," * (MAX_POINTS + 1) + "</trace></ink>",
        "a\n:1\n1 " + "(1 1)" * (MAX_POINTS + 1),
    ],
    ids=lambda text: text[:12],
)
def test_ink_past_its_limits(text):
    with pytest.raises(FormatError, match="limit"):
        read(text)


def test_the_largest_ink_is_within_the_limits_of_a_file():
    samples = [Sample(Ink([[(1, 2)] * MAX_POINTS]))]
    assert read(written(samples, "sexp")) == samples


@pytest.mark.parametrize("format", WRITABLE)
def test_memory_does_not_grow_with_the_number_of_samples(format):
    # A long label makes the file large without making the test slow.
    sample = Sample(KU.ink, "く" * 1000)

    def peak(count):
        file = io.BytesIO(written([sample] * count, format))
        tracemalloc.start()
        try:
            assert sum(1 for _ in read_samples(file)) == count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(600) < 1.2 * peak(150)
