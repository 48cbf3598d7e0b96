"""Pictures with a labels.tsv."""

import json
from pathlib import Path

import pytest

from kanjipad._cli.labels import append_label, read_labels
from kanjipad_core import FormatError

LABELS = {"a.png": "日本、 語", "b.png": '"はい"と'}
PLAIN = 'file\ttext\na.png\t日本、 語\nb.png\t"はい"と\n'
FORMS = {
    "plain": PLAIN.encode(),
    "from a spreadsheet": PLAIN.replace('"はい"と', '"""はい""と"').encode("utf-16"),
    "shift_jis": PLAIN.replace("\n", "\t\r\n").encode("cp932"),
    "title and gaps": ("My pictures\n\n" + PLAIN.replace("\n", "\n\t\n")).encode("utf-8-sig"),
    "other columns": 'Text ;n; FILE\n日本、 語;1;./a.png\n"はい"と;2;.\\b.png'.encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_reads_the_same_however_it_was_saved(form, tmp_path):
    (table := tmp_path / "labels.tsv").write_bytes(FORMS[form])
    assert read_labels(str(table)) == {str(tmp_path / name): text for name, text in LABELS.items()}


def test_a_quoted_label_may_have_two_lines_and_a_lone_quote_is_text(tmp_path):
    (table := tmp_path / "labels.tsv").write_text(
        'file\ttext\na\t"上\n下"\nb\t"右\nc\t左"', "utf-8"
    )
    assert list(read_labels(str(table)).values()) == ["上\n下", '"右', '左"']


def test_our_own_table_holds_any_label(tmp_path):
    labels = ['"', "a\tb", "a\nb", "字"]
    for number, label in enumerate(labels):
        append_label(tmp_path / "labels.tsv", f"{number}.png", label, 'w"\n', "scc")
    assert list(read_labels(str(tmp_path / "labels.tsv")).values()) == labels


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a.png\t字\n", "needs a header"),
        ("", "needs a header"),
        ("file,text\na.png,1,000\n", "line 2: it has more cells"),
        ("file\ttext\n\t字\n", "line 2: it names no file"),
        ("file\ttext\na\t字\na\t文\n", "line 3: a already has another label"),
        ("file\tchar\tversion\na\t字\t2\n", "line 2: its version is not 1"),
    ],
)
def test_an_unclear_table_is_refused(content, cause, tmp_path):
    (table := tmp_path / "labels.tsv").write_text(content, "utf-8")
    with pytest.raises(FormatError, match=cause):
        read_labels(str(table))


@pytest.fixture
def painted(kanjipad):
    kanjipad("render", "--text", "永森", "--size", 64, "-o", "set")


@pytest.mark.parametrize(
    "given", ["set", ".", "set/labels.tsv", "set/000001-u6c38.png ./set/000002-u68ee.png"]
)
def test_a_painted_set_is_evaluated(kanjipad, painted, given):
    result = kanjipad("evaluate", "--json", *given.split())
    report = json.loads(result.out)
    assert (result.status, result.err, report["samples"], report["first"]) == (0, "", 2, 100)


def test_missing_unlisted_and_broken_pictures(kanjipad, painted):
    Path("set/000001-u6c38.png").rename("set/other.png")
    Path("set/000002-u68ee.png").write_bytes(b"\x89PNG\r\n\x1a\n")
    result = kanjipad("evaluate", "--json", "set")
    unlisted, missing, broken = result.err.splitlines()
    assert "other.png: skipped" in unlisted
    assert "000001-u6c38.png: No such file" in missing
    assert "000002-u68ee.png: note: it counts as a miss" in broken
    assert (result.status, json.loads(result.out)["first"]) == (1, 0)


def test_a_broken_table_is_reported(kanjipad):
    Path("labels.tsv").write_text("nothing")
    result = kanjipad("evaluate", "labels.tsv", "absent.tsv")
    assert (result.status, result.out, len(result.err.splitlines())) == (1, "", 2)


def test_a_folder_of_ink_is_evaluated_without_the_pictures_in_it(kanjipad, save):
    kanjipad("render", save("ink/a.json", "山川"), "--size", 48, "-o", "ink/set")
    Path("ink/labels.tsv").write_text("somebody else's table")
    result = kanjipad("evaluate", "--json", "ink")
    assert (result.status, json.loads(result.out)["samples"]) == (0, 2)
    assert "000001-u5c71.png: skipped" in result.err
