import json
from collections import Counter

import pytest

from kanjipad._cli.scoring import evaluate, read_twins
from kanjipad_core import Ink, Sample


def test_a_twin_counts_as_first_but_not_as_the_label_among_ten():
    answers = iter(["abc", "xa", "vwxyza", "t", ""])
    result = evaluate(lambda ink: list(next(answers)), [Sample(Ink([]), "a")] * 5, {"a": "at"})
    assert (result.count, result.first, result.five, result.ten) == (5, 40, 40, 60)
    assert result.confusions == Counter([("a", "x"), ("a", "v"), ("a", "")])
    assert 0 <= result.median_ms <= result.p99_ms


def test_an_unlabelled_sample_cannot_be_scored():
    with pytest.raises(ValueError, match="sample 1 has no label"):
        evaluate(lambda ink: [], [Sample(Ink([]))])


def test_twins_are_read_however_they_were_saved(tmp_path):
    path = tmp_path / "twins.txt"
    path.write_bytes("# note\r\n\r\n 口 ロ\r\nっつ\r\n口囗".encode("utf-16"))
    assert read_twins(path) == {"口": "口ロ口囗", "っ": "っつ"}


def test_the_report(kanjipad, save):
    result = kanjipad("evaluate", save("a.json", "漢字森森", ["漢", "字", "\x1b", "\x1b"]))
    lines = result.out.splitlines()
    assert lines[1:5] == ["samples   4", "first     50.0%", "top five  50.0%", "top ten   50.0%"]
    assert "ms median" in lines[5]
    assert lines[-2:] == ["worst confusions", r"     2  \x1b read as 森"]
    assert (result.status, result.err) == (0, "")


def test_twins_and_json(kanjipad, save, tmp_path):
    (tmp_path / "twins.txt").write_text("の森\n", "utf-8")
    path = save("a.json", "森漢", "のの")
    report = json.loads(kanjipad("evaluate", "--json", "--twins", "twins.txt", path).out)
    assert (report["samples"], report["first"], report["ten"]) == (2, 50, 0)
    assert report["confusions"] == [{"label": "の", "read": "漢", "count": 1}]


def test_a_missing_twins_file(kanjipad, save):
    result = kanjipad("evaluate", "--twins", "absent", save("a.json", "森"))
    assert result == (1, "", "kanjipad: absent: No such file or directory\n")


def test_unlabelled_samples_are_reported_and_the_rest_scored(kanjipad, save):
    save("a.json", "漢字森", ["漢", None, None])
    result = kanjipad("evaluate", "a.json")
    assert result.status == 1
    assert "samples   1\n" in result.out
    assert result.err.startswith("kanjipad: a.json: sample 2: it has no label")
    assert result.err.endswith("1 more\n")


def test_no_samples_are_an_error(kanjipad, save):
    assert kanjipad("evaluate", save("a.json", ""))[:2] == (1, "")
