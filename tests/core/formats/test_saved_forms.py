"""A file reads the same however it was saved."""

import bz2
import gzip
import io

import pytest

from kanjipad_core import FormatError, read_samples
from tests.core.formats.examples import EXAMPLES, TEN, read

FORMS = {
    "clean": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be with a mark": lambda text: f"\ufeff{text}".encode("utf-16-be"),
    "utf-16-le without a mark": lambda text: text.encode("utf-16-le"),
    "utf-16-be without a mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "shift_jis": lambda text: text.replace("UTF-8", "Shift_JIS").encode("cp932"),
    "shift_jis declared as utf-8": lambda text: text.encode("cp932"),
    "euc-jp": lambda text: text.replace("UTF-8", "EUC-JP").encode("euc_jp"),
    "iso-2022-jp": lambda text: text.replace("UTF-8", "ISO-2022-JP").encode("iso2022_jp"),
    "utf-8 declared as shift_jis": lambda text: text.replace("UTF-8", "Shift_JIS").encode(),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: ("\n\n" + text.replace("\n", "\n \n")).encode(),
    "indented": lambda text: ("\t" + text.replace("\n", " \n    ")).encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "gzip twice": lambda text: gzip.compress(gzip.compress(text.encode())),
    "gzip in parts": lambda text: b"".join(gzip.compress(t.encode()) for t in (text[:9], text[9:])),
    "bzip2 of utf-16": lambda text: bz2.compress(text.encode("utf-16")),
}


class Trickle(io.RawIOBase):
    """A pipe at its worst: one byte at a time, and no seeking."""

    def __init__(self, data):
        self.source = io.BytesIO(data)

    def read(self, size=-1):
        return self.source.read(1)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_form_reads_like_the_clean_one(name):
    text, samples = EXAMPLES[name]
    for form, save in FORMS.items():
        assert read(save(text)) == samples, form
        assert list(read_samples(Trickle(save(text)))) == samples, form


def test_the_ending_plays_no_part(tmp_path):
    path = tmp_path / "手書き" / "十.JSON"
    path.parent.mkdir()
    path.write_bytes(gzip.compress(EXAMPLES["xml"][0].encode()))
    assert list(read_samples(path)) == list(read_samples(str(path))) == [TEN]


@pytest.mark.parametrize("name", ["jsonl", "sexp", "tdic"])
def test_joined_files_may_each_have_a_mark(name):
    text, samples = EXAMPLES[name]
    assert read(2 * text.encode("utf-8-sig")) == 2 * samples


def test_the_encoding_may_show_late_in_the_file():
    text = "a\n:1\n1 (1 1)\n" * 6000 + "表\n:1\n1 (1 1)\n"
    assert read(text.encode("cp932"))[-1].char == "表"


@pytest.mark.parametrize(("label", "other"), [("鰯", None), ("年", "UTF-8"), ("罠", "Shift_JIS")])
def test_euc_jp_that_is_also_another_encoding_is_not_guessed(label, other):
    data = f"{label}\n:1\n1 (1 1)\n".encode("euc_jp")
    assert read(data, "euc-jp")[0].char == label
    if other is None:
        assert read(data)[0].char == label
    else:
        with pytest.raises(
            FormatError, match=rf"line 1: .*ambiguous.*{other}.*{label}.*--encoding"
        ):
            read(data)


def test_a_western_name_is_utf_8_or_is_refused():
    text = '{"writer": "Andrés", "strokes": []}'
    assert read(text)[0].writer == "Andrés"
    with pytest.raises(FormatError, match="--encoding"):
        read(text.encode("cp1252"))
    assert read(text.encode("cp1252"), "cp1252")[0].writer == "Andrés"


def test_a_mark_outranks_the_given_encoding():
    assert read(EXAMPLES["xml"][0].encode("utf-16"), "shift_jis") == [TEN]
