"""--line, for ink and for pictures."""

import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from kanjipad_core import Ink, Sample, model_ink, write_samples
from tests.pictures import CASES


def written(text, label=None, step=(1, 0)):
    strokes = [
        stroke + np.multiply(step, place)
        for place, char in enumerate(text)
        for stroke in model_ink(char)
    ]
    return Sample(Ink(strokes), label or text)


def firsts(result):
    return [line.split(" ")[0] for line in result.out.splitlines()]


def first_candidate(result):
    return json.loads(result.out)["candidates"][0]


@pytest.mark.parametrize("jobs", [1, 2])
def test_rows_columns_and_lone_characters(kanjipad, jobs):
    samples = [written("日本語を話す"), written("東京駅", step=(0, 1)), written("暗"), Sample([])]
    write_samples("a.jsonl", samples)
    result = kanjipad("recognize", "--line", "--jobs", jobs, "a.jsonl")
    assert (result.status, result.err) == (0, "")
    assert firsts(result) == ["日本語を話す", "東京駅", "暗", ""]


def test_json_candidates_have_text(kanjipad):
    write_samples("a.json", [written("東京駅", step=(0, 1))])
    line = json.loads(kanjipad("recognize", "--line", "--json", "--top", 3, "a.json").out)
    assert (line["label"], line["rejected"], len(line["candidates"])) == ("東京駅", False, 3)
    first, second, _ = line["candidates"]
    assert (first["text"], first["direction"]) == ("東京駅", "down")
    assert first["score"] >= second["score"]


def test_the_direction_and_the_scripts_can_be_given(kanjipad):
    write_samples("a.json", [written("東京駅")])
    command = ["recognize", "--line", "--json", "a.json"]
    assert first_candidate(kanjipad(*command, "--direction", "down"))["direction"] == "down"
    assert first_candidate(kanjipad(*command, "--scripts", "digit"))["text"].isdigit()


@pytest.mark.parametrize(
    "command",
    ["recognize --direction down", "evaluate --letters-only", "evaluate --line --twins t"],
)
def test_options_that_do_not_go_together(kanjipad, command):
    result = kanjipad(*command.split(), "a.json")
    assert result.status == 2
    assert "--line" in result.err.splitlines()[-1]


def test_another_engine_says_that_it_reads_one_character(kanjipad, save):
    result = kanjipad("recognize", "--line", "--engine", "primitives", save("a.json", "森"))
    assert firsts(result) == ["森"]
    assert "as one character" in result.err


def test_the_character_rate_and_the_whole_lines(kanjipad):
    write_samples("a.jsonl", [written("日本語を話す"), written("東京駅", "東北駅。")])
    lines = kanjipad("evaluate", "--line", "a.jsonl").out.splitlines()
    assert lines[1:5] == [
        "samples         2",
        "characters      10",
        "character rate  80.0%",
        "whole lines     50.0%",
    ]
    assert lines[-1] == "     2  東北駅。 read as 東京駅"
    report = json.loads(kanjipad("evaluate", "--line", "--letters-only", "--json", "a.jsonl").out)
    assert (report["characters"], report["character_rate"], report["whole"]) == (9, 88.889, 50)
    assert report["mistakes"] == [{"label": "東北駅。", "read": "東京駅", "edits": 1}]


def test_a_written_line_is_painted_as_long_as_it_is_if_asked(kanjipad):
    write_samples("a.json", [written("日本語を話す")])
    kanjipad("render", "a.json", "--line", "-o", "line.png")
    kanjipad("render", "a.json", "-o", "square.png")
    with Image.open("line.png") as line, Image.open("square.png") as square:
        assert (line.width, line.height // 25, square.size) == (512, 3, (512, 512))


def test_a_picture_of_a_word(kanjipad):
    result = kanjipad("recognize", "--line", CASES / "word.png")
    assert (result.status, firsts(result), result.err) == (0, ["日本語"], "")


def test_pictures_of_lines_are_evaluated(kanjipad):
    write_samples("a.jsonl", [written("東京駅"), written("日本語", step=(0, 1))])
    kanjipad("render", "a.jsonl", "--line", "--mode", "constant", "--size", 200, "-o", "set")
    Path("labels.tsv").write_text(f"file\ttext\n{CASES / 'word.png'}\t日本人\n", "utf-8")
    report = json.loads(kanjipad("evaluate", "--line", "--json", "set", "labels.tsv").out)
    assert (report["samples"], report["characters"]) == (3, 9)
    assert report["mistakes"] == [{"label": "日本人", "read": "日本語", "edits": 1}]
