"""Choosing, configuring and training engines."""

import json

import numpy as np
import pytest

from kanjipad_core import ENGINES, Ink, Sample, model_ink, write_samples

SCRIBBLE = Ink(np.random.default_rng(0).random((9, 6, 2)))
STAR = Ink([[(50, 0), (21, 90), (98, 35), (2, 35), (79, 90), (50, 0)]])


@pytest.mark.parametrize("engine", ENGINES)
def test_every_engine_can_be_chosen(kanjipad, save, engine):
    result = kanjipad("recognize", "--engine", engine, save("ink.jsonl", "漢字"))
    assert (result.status, result.firsts, result.err) == (0, "漢字", "")


@pytest.mark.parametrize("jobs", [1, 2])
def test_options_reach_the_engine_and_its_limit_costs_one_sample(kanjipad, save, jobs):
    arguments = ["--engine", "correspondence", "--option", "linker=cube", "--jobs", jobs]
    result = kanjipad("recognize", *arguments, "--top", 1, save("ink.jsonl", "山鬱川"))
    assert (result.status, result.out) == (1, "山\n\n川\n")
    assert "ink.jsonl: sample 2: ink has 29 strokes; the limit of cube search" in result.err


@pytest.mark.parametrize(
    ("option", "message"),
    [("linker", "NAME=VALUE"), ("linker=cube", "are candidates"), ("candidates=x", "whole number")],
)
def test_a_bad_option_is_bad_usage(kanjipad, save, option, message):
    result = kanjipad(
        "evaluate", "--engine", "primitives", "--option", option, save("a.json", "山")
    )
    assert result.status == 2
    assert message in result.err


def test_a_rejection_is_said(kanjipad):
    write_samples("ink.jsonl", [Sample(model_ink("山"), "山"), Sample(SCRIBBLE, "川")])
    arguments = ["--engine", "primitives", "ink.jsonl"]
    plain = kanjipad("recognize", *arguments)
    assert (plain.status, len(plain.out.split())) == (0, 20)
    assert plain.err == "kanjipad: ink.jsonl: sample 2: note: rejected, because no match is close\n"
    lines = kanjipad("recognize", "--json", *arguments).out.splitlines()
    assert [json.loads(line)["rejected"] for line in lines] == [False, True]
    assert "1 of the samples were rejected" in kanjipad("evaluate", *arguments).err


def test_a_trained_model_knows_the_new_ink_and_the_templates(kanjipad, save):
    write_samples("mine.jsonl", [Sample(STAR, "☆"), Sample(SCRIBBLE), Sample(SCRIBBLE, "二字")])
    trained = kanjipad("train", "hmm", "mine.jsonl", "--clusters", 30, "-o", "mine.hmm")
    assert trained.status == 0
    assert "1 labelled and 2 unlabelled" in trained.err
    write_samples("star.json", [Sample(STAR)])
    files = ["star.json", save("kanji.jsonl", "漢")]
    assert (
        kanjipad("recognize", "--engine", "hmm", "--option", "model=mine.hmm", *files).firsts
        == "☆漢"
    )


def test_failed_training_leaves_the_old_model(kanjipad, tmp_path):
    (tmp_path / "broken.jsonl").write_text('{"strokes": [[[0, 0]]]}\n{"strokes": [\n')
    (tmp_path / "mine.hmm").write_text("precious")
    result = kanjipad("train", "hmm", "broken.jsonl", "-o", "mine.hmm")
    assert result.status == 1
    assert "nothing was trained" in result.err
    assert (tmp_path / "mine.hmm").read_text() == "precious"
