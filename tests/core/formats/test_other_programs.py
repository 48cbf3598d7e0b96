"""What we write is read rightly by the program that owns the format."""

import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from kanjipad_core import Ink, Recognizer, Sample, model_ink, read_samples, write_samples
from tests.core.formats.examples import read, written
from tests.needs import give_up_on, require

ZINNIA_MODEL = Path("/usr/share/tegaki/models/zinnia/handwriting-ja.model")
CASES = Path(__file__).parents[2] / "cases"
# A scale and an origin for ink in the unit square.
PLACES = [
    (1, (0, 0)),
    (1000, (0, 0)),
    (200, (5000, 5000)),
    (200, (0, 800)),
    (300, (-150, -150)),
    (1e12, (0, 0)),
]


@pytest.fixture
def samples():
    placed = [
        Sample(Ink([stroke * scale + origin for stroke in model_ink(char)]), char)
        for char in "森漢字"
        for scale, origin in PLACES
    ]
    return [*placed, *read_samples(CASES / "other-scales.jsonl")]


def test_zinnia_reads_ink_from_anywhere(samples, tmp_path):
    require("zinnia")
    give_up_on([] if ZINNIA_MODEL.exists() else ["tegaki-zinnia-japanese"])
    write_samples(tmp_path / "ink.sexp", samples)
    command = ["zinnia", "-n", "1", "-m", ZINNIA_MODEL, tmp_path / "ink.sexp"]
    lines = subprocess.check_output(command, encoding="utf-8").splitlines()
    firsts = [line.split()[0] for line in lines if not line.startswith("Answer")]
    assert firsts == [sample.char for sample in samples]


@pytest.mark.parametrize("format", ["xml", "charcol"])
def test_ink_survives_being_cut_to_whole_numbers_as_tegaki_does(samples, format):
    characters = ElementTree.fromstring(written(samples, format)).iter("character")
    recognizer = Recognizer()
    for character, sample in zip(characters, samples, strict=True):
        strokes = [
            [[int(float(point.get(axis))) for axis in "xy"] for point in stroke]
            for stroke in character.iter("stroke")
        ]
        shares = np.concatenate(strokes) / [int(character.findtext(s)) for s in ("width", "height")]
        assert 0 <= shares.min() < 0.25 < 0.75 < shares.max() <= 1
        assert recognizer.recognize(strokes)[0].char == sample.char


@pytest.mark.parametrize("format", ["xml", "charcol", "sexp"])
def test_ink_is_moved_only_if_it_must_be_and_that_is_said(format, tmp_path):
    central = Sample(Ink([[(20, 50), (80, 50)]]), "一")
    assert write_samples(tmp_path / "a", [central], format=format) == set()
    assert list(read_samples(tmp_path / "a")) == [central]
    far = Sample(Ink([[(1020, -50), (1080, -50)]]), "一")
    assert write_samples(tmp_path / "b", [far], format=format) == {"place and size"}
    assert next(read_samples(tmp_path / "b")).ink == Ink([[(150, 500), (850, 500)]])


def test_moved_ink_keeps_its_times_and_pressures():
    ink = Ink([[(0.1, 0.5), (0.9, 0.5)]], times=[[0, 80]], pressures=[[0.25, 0.5]])
    (back,) = read(written([Sample(ink)], "xml"))
    assert back.ink == Ink([[(150, 500), (850, 500)]], times=ink.times, pressures=ink.pressures)
