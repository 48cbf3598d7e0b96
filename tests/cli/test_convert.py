import pytest

from kanjipad_core import Ink, Sample, read_samples, write_samples
from tests.core.formats.examples import KU, TEN, WRITABLE, read


@pytest.fixture
def files(tmp_path):
    write_samples(tmp_path / "ten.xml", [TEN])
    write_samples(tmp_path / "ku.tdic", [KU])
    (tmp_path / "broken.json").write_text("{")


pytestmark = pytest.mark.usefixtures("files")


@pytest.mark.parametrize("format", WRITABLE)
def test_files_are_joined_in_any_format(kanjipad, format):
    assert kanjipad("convert", "ten.xml", "ku.tdic", "-o", f"all.{format}") == (0, "", "")
    assert list(read_samples(f"all.{format}")) == [TEN, KU]


def test_to_stdout(kanjipad):
    assert read(kanjipad("convert", "ten.xml", "-o", "-").out) == [TEN]
    assert kanjipad("convert", "ku.tdic", "-o", "-", "--format", "sexp").out.startswith("(char")


def test_a_folder_does_not_feed_on_its_own_output(kanjipad, tmp_path):
    (tmp_path / "broken.json").unlink()
    for _ in range(2):
        assert kanjipad("convert", ".", "-o", "all.json").status == 0
    assert list(read_samples("all.json")) == [KU, TEN]


def test_good_files_are_converted_beside_a_broken_one(kanjipad):
    result = kanjipad("convert", "broken.json", "ku.tdic", "-o", "new.json")
    assert (result.status, len(result.err.splitlines())) == (1, 1)
    assert list(read_samples("new.json")) == [KU]


def test_a_partial_result_never_replaces_a_file(kanjipad):
    result = kanjipad("convert", "broken.json", "ku.tdic", "-o", "ten.xml")
    assert result.status == 1
    assert "ten.xml: left as it was" in result.err
    assert list(read_samples("ten.xml")) == [TEN]


def test_nothing_is_written_from_nothing(kanjipad, tmp_path):
    result = kanjipad("convert", "broken.json", "-o", "new.json")
    assert (result.status, len(result.err.splitlines())) == (1, 1)
    assert not (tmp_path / "new.json").exists()


def test_what_a_format_drops_is_said(kanjipad):
    write_samples("pen.json", [Sample(Ink([[(1, 2)]], times=[[0]]), "a", "w")])
    result = kanjipad("convert", "pen.json", "-o", "pen.sexp")
    assert result == (0, "", "kanjipad: note: the sexp format does not keep times, writers\n")


def test_an_ambiguous_encoding_is_settled_by_the_option(kanjipad, tmp_path):
    (tmp_path / "old.tdic").write_bytes("罠\n:1\n1 (1 1)\n".encode("euc_jp"))
    assert "--encoding" in kanjipad("convert", "old.tdic", "-o", "-").err
    assert "罠" in kanjipad("convert", "old.tdic", "-o", "-", "--encoding", "EUC-JP").out


def test_an_output_that_cannot_be_written(kanjipad):
    result = kanjipad("convert", "ten.xml", "-o", "absent/new.json")
    assert result == (1, "", "kanjipad: absent/new.json: No such file or directory\n")
