"""Pictures in, through `recognize`, and out, through `render`."""

import csv
import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from kanjipad_core import PAINTING_MODES, Ink, Painting, Sample, model_ink, write_samples
from tests.pictures import BAD_PICTURES, encoded
from tools.specimens import picture_of


def labels(folder):
    with Path(folder, "labels.tsv").open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, dialect="excel-tab"))


def contents(folder):
    return [path.read_bytes() for path in sorted(Path(folder).iterdir())]


@pytest.mark.parametrize("jobs", [1, 2])
def test_pictures_and_ink_are_read_in_order(kanjipad, save, jobs):
    save("all/b.json", "川")
    for name, char in (("a.png", "山"), ("c.JPG", "海"), ("d.webp", "空")):
        picture_of(char).save(f"all/{name}")
    Path("all/e").write_bytes(encoded(picture_of("森", 900), compress_level=0))
    Path("all/f.png").write_bytes(Path("all/b.json").read_bytes())
    result = kanjipad("recognize", "all", "--jobs", jobs)
    assert (result.status, result.firsts, result.err) == (0, "山川海空森川", "")


def test_json_for_a_picture(kanjipad):
    picture_of("力").save("力.png")
    line = json.loads(kanjipad("recognize", "力.png", "--json", "--scripts", "katakana").out)
    assert (line["file"], line["sample"], line["candidates"][0]["char"]) == ("力.png", 1, "カ")


def test_a_word_gets_a_note(kanjipad):
    picture_of("漢字").save("word.png")
    result = kanjipad("recognize", "word.png")
    assert (result.status, len(result.out.splitlines())) == (0, 1)
    assert "crop it to one character" in result.err


@pytest.mark.parametrize("name", BAD_PICTURES)
def test_a_bad_picture_gets_one_line_and_the_next_is_read(kanjipad, name):
    content, words = BAD_PICTURES[name]
    Path("bad.png").write_bytes(content)
    picture_of("山").save("good.png")
    result = kanjipad("recognize", "bad.png", "good.png")
    assert (result.status, result.firsts) == (1, "山")
    [line] = result.err.splitlines()
    assert line.startswith("kanjipad: bad.png: ")
    assert words in line


def test_commands_for_ink_refuse_a_picture_and_skip_one_in_a_folder(kanjipad, save):
    save("all/ink.json", "川")
    picture_of("山").save("all/a.png")
    result = kanjipad("convert", "all/a.png", "-o", "-")
    assert (result.status, result.out) == (1, "")
    assert "it is a picture" in result.err
    result = kanjipad("evaluate", "all")
    assert result.status == 0
    assert "a.png: skipped" in result.err


def test_render_pipes_into_recognize_without_qt():
    program = "import sys; sys.modules['PySide6'] = None; from kanjipad.__main__ import main"
    command = [sys.executable, "-c", f"{program}; sys.exit(main(sys.argv[1:]))"]
    png = subprocess.check_output([*command, "render", "--text", "永", "-o", "-"])
    assert subprocess.check_output([*command, "recognize", "-"], input=png).decode()[0] == "永"


@pytest.mark.parametrize("mode", PAINTING_MODES)
def test_an_ink_file_is_painted(kanjipad, mode):
    ink = Ink([[(0, 0), (90, 0), (90, 90)]], pressures=[[0.1, 0.5, 1]])
    write_samples("ink.json", [Sample(ink)])
    assert kanjipad("render", "ink.json", "-o", "a.PNG", "--mode", mode, "--size", 80) == (
        0,
        "",
        "",
    )
    assert np.array_equal(Image.open("a.PNG"), Painting(ink, mode).pixels(80))


def test_a_character_keeps_its_place_in_its_square(kanjipad):
    kanjipad("render", "--text", "。", "-o", "stop.png")
    rows, _ = np.nonzero(np.asarray(Image.open("stop.png")) < 128)
    assert rows.min() > 256
    kanjipad("render", "--text", "永", "-o", "a.svg")
    assert len(ElementTree.parse("a.svg").getroot()) == 5


def test_a_varied_set_is_labelled_legible_and_repeatable(kanjipad, save):
    save("ink.json", "海")
    arguments = ("render", "ink.json", "--text", "永 あ", "--variations", 4, "--size", 64)
    assert kanjipad(*arguments, "-o", "set").status == 0
    listed = labels("set")
    assert listed[4] == {
        "version": "1",
        "file": "000005-u6c38.png",
        "char": "永",
        "writer": "",
        "mode": "constant",
    }
    assert [entry["mode"] for entry in listed] == [*PAINTING_MODES] * 3
    read = kanjipad("recognize", "set")
    assert read.status == 0
    assert read.firsts == "".join(entry["char"] for entry in listed) == "海海海海永永永永ああああ"
    kanjipad(*arguments, "-o", "again")
    kanjipad(*arguments, "-o", "other", "--seed", 1)
    assert contents("set") == contents("again")
    assert len({*contents("set"), *contents("other")}) == 2 * 12 + 1


def test_a_seed_without_variations_is_noted(kanjipad):
    assert kanjipad("render", "--text", "永", "-o", "a.png") == (0, "", "")
    result = kanjipad("render", "--text", "永", "--seed", 0, "-o", "b.png")
    assert result == (0, "", "kanjipad: note: --seed has no effect without --variations\n")
    assert Path("a.png").read_bytes() == Path("b.png").read_bytes()


def test_variations_keep_small_characters_small(kanjipad):
    kanjipad(
        "render", "--text", "つっ・か\u3099", "--variations", 4, "--size", 100, "-o", "set.png/"
    )
    widths = {}
    for entry in labels("set.png"):
        _, columns = np.nonzero(np.asarray(Image.open(f"set.png/{entry['file']}")) < 128)
        widths.setdefault(entry["char"], []).append(np.ptp(columns))
    assert list(widths) == ["つ", "っ", "・", "が"]
    assert max(widths["・"]) < 30 < min(widths["っ"])
    assert max(widths["っ"]) < min(widths["つ"])


def test_a_label_never_becomes_a_path(kanjipad):
    write_samples("ink.jsonl", [Sample(model_ink("山"), label) for label in ("../u\tp\n", "/")])
    kanjipad("render", "ink.jsonl", "-o", "set", "--format", "svg")
    assert [(entry["file"], entry["char"]) for entry in labels("set")] == [
        ("000001.svg", "../u\tp\n"),
        ("000002-u002f.svg", "/"),
    ]


def test_what_cannot_be_painted_is_reported_and_the_rest_is(kanjipad):
    Path("empty.json").write_text('{"strokes": []}')
    result = kanjipad("render", "empty.json", "absent.json", "--text", "☃山", "-o", "set")
    assert result.status == 1
    for words in ("no strokes to paint", "absent.json: No such file", "no strokes for ☃"):
        assert words in result.err
    assert [entry["char"] for entry in labels("set")] == ["山"]


def test_nothing_is_lost_to_a_failed_call(kanjipad):
    Path("a.png").write_bytes(b"mine")
    kanjipad("render", "--text", "山", "-o", "set")
    before = contents("set")
    for text, output, words in (
        ("山川", "a.png", "name a folder"),
        ("☃", "a.png", "no strokes"),
        ("山☃", "a.png", "left as it was"),
        ("川", "set", "already holds"),
    ):
        result = kanjipad("render", "--text", text, "-o", output)
        assert result.status == 1
        assert words in result.err
    assert (Path("a.png").read_bytes(), contents("set")) == (b"mine", before)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("-o a.png", "give ink files"),
        ("a.svg -o ./a.svg", "both input and output"),
        ("--text 永 --output=", "no name"),
        ("永 -o a.png", "use --text 永"),
        ("--text 永 -o a.jpg", "png or svg"),
        ("--text 永 -o a.png --format svg", "does not fit"),
        ("--text 永 -o a.png --size 99999", "from 8 to 8,192"),
    ],
)
def test_bad_usage(kanjipad, arguments, words):
    result = kanjipad("render", *arguments.split())
    assert result.status == 2
    assert words in result.err
