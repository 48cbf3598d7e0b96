import json
from importlib.metadata import version

import pytest

from kanjipad_core import ENGINES
from tests.core.formats.examples import EXAMPLES, WRITABLE
from tests.shared_ink import SHARED, needs_shared


@pytest.mark.parametrize("engine", ENGINES)
def test_one_line_a_sample(kanjipad, save, engine):
    result = kanjipad(
        "recognize", save("a.json", "漢字"), "--engine", engine, save("b.jsonl", "森")
    )
    assert (result.status, result.firsts, result.err) == (0, "漢字森", "")
    assert [len(line.split(" ")) for line in result.out.splitlines()] == [10] * 3


def test_every_format(kanjipad, save, tmp_path):
    paths = [save(f"ink.{format}.gz", "漢") for format in WRITABLE]
    for name in ("ctegaki", "svg"):
        paths.append(tmp_path / name)
        paths[-1].write_text(EXAMPLES[name][0], "utf-8")
    result = kanjipad("recognize", "--top", 1, "--scripts", "kanji", *paths)
    assert result.out == "漢\n" * 7 + "十\n" * 2


def test_json_output(kanjipad, save):
    save("a.json", "漢字", ["\x1b[2J\x9b", None])
    result = kanjipad("recognize", "--json", "--top", 3, "a.json")
    assert result.out.replace("\n", "").isprintable()
    first, second = map(json.loads, result.out.splitlines())
    assert (first["file"], first["sample"], first["label"]) == ("a.json", 1, "\x1b[2J\x9b")
    assert (second["sample"], second["label"], second["candidates"][0]["char"]) == (2, None, "字")
    scores = [candidate["score"] for candidate in first["candidates"]]
    assert len(scores) == 3
    assert scores == sorted(scores, reverse=True)


def test_scripts(kanjipad, save):
    path = save("a.json", "口")
    assert kanjipad("recognize", "--scripts", "katakana,digit", path).firsts == "ロ"
    assert kanjipad("recognize", "--scripts", "kanji", path).firsts == "口"


def test_ink_with_no_strokes_keeps_its_line(kanjipad, tmp_path):
    (tmp_path / "-blank").write_text("[]")
    assert kanjipad("recognize", "--", "-blank") == (0, "\n", "")


def test_broken_files_are_reported_and_the_others_processed(kanjipad, save):
    broken = save("broken.jsonl", "森林")
    broken.write_bytes(broken.read_bytes()[:-20])
    result = kanjipad("recognize", "absent\n.json", "broken.jsonl", save("good.json", "漢"))
    assert (result.status, result.firsts) == (1, "森漢")
    absent, cut = result.err.splitlines()
    assert absent == r"kanjipad: absent\n.json: No such file or directory"
    assert cut.startswith("kanjipad: broken.jsonl: line 2, column ")


def test_folders_are_read_in_order_of_name(kanjipad, save, tmp_path):
    save("手書き/b.XML", "字")
    save("手書き/a.json", "漢").rename(tmp_path / "手書き/a")
    save("手書き/c/d.tdic", "森")
    (tmp_path / "手書き/c/loop").symlink_to(tmp_path / "手書き")
    (tmp_path / "手書き/.hidden.json").write_text("junk")
    (tmp_path / "手書き/README.md").write_text("# Ink\n")
    result = kanjipad("recognize", "手書き")
    assert (result.status, result.firsts) == (0, "漢字森")
    assert result.err == "kanjipad: 手書き/README.md: skipped, as it is not an ink file\n"
    (tmp_path / "手書き/junk.json").write_text("junk")
    assert kanjipad("recognize", "手書き").status == 1


def test_a_file_without_samples_is_mentioned(kanjipad, save):
    save("a.inkml", "")
    note = "kanjipad: a.inkml: note: the file holds no samples\n"
    assert kanjipad("recognize", "a.inkml") == (0, "", note)


def test_a_folder_without_ink_is_an_error(kanjipad):
    assert kanjipad("recognize", ".") == (1, "", "kanjipad: .: the folder holds no ink files\n")


@pytest.mark.parametrize(
    "arguments",
    [
        "recognize",
        "recognize a --top 0",
        "recognize a --jobs -1",
        "recognize a --engine guess",
        "recognize a --scripts kanji,runes",
        "recognize a --encoding hex",
        "recognize a --js",
        "--once recognize",
        "convert a",
        "convert a -o b.svg",
        "unknown",
    ],
)
def test_bad_usage(kanjipad, arguments):
    result = kanjipad(*arguments.split())
    assert (result.status, result.out) == (2, "")
    assert "error:" in result.err


def test_help_and_version(kanjipad):
    assert kanjipad("--version") == (0, f"kanjipad {version('kanjipad')}\n", "")
    for command in ("recognize", "evaluate", "convert", "install-desktop-entry"):
        assert command in kanjipad("--help").out
        assert kanjipad(command, "--help").out.startswith(f"usage: kanjipad {command} ")


@needs_shared
def test_the_folder_of_files_from_other_programs(kanjipad):
    result = kanjipad("recognize", SHARED / "formats")
    assert (result.status, len(result.out.splitlines())) == (0, 133)
    assert result.firsts.startswith("防防防防")


def test_kana_stands_for_both_syllabaries(kanjipad, save):
    path = save("a.json", "あ力")
    result = kanjipad("recognize", "--scripts", "kana", path)
    assert result.firsts == "あカ"
    assert result == kanjipad("recognize", "--scripts", "hiragana,katakana", path)
