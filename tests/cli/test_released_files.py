"""Files that the release c0d4fa9 wrote still open whole. Never write them anew.

ink.json and ink.jsonl are from its `write_samples`, and the others from these commands. The model
and the last picture derive from KanjiVG.

    kanjipad render ink.json --text 永 --size 48 -o set
    kanjipad train hmm ink.json --clusters 12 -o model.hmm
"""

import gzip
import json
from pathlib import Path

import pytest

from kanjipad._cli.labels import read_labels
from kanjipad_core import Ink, Sample, read_samples

RELEASED = Path(__file__).with_name("released")
CROSS = Ink(
    [[(10, 45.5), (90, 42)], [(50, 8), (50, 95)]],
    times=[[0, 180], [400, 610]],
    pressures=[[0.4, 0.7], [0.5, 0.25]],
)
SAMPLES = [
    Sample(CROSS, "十", '書き手\t"1"'),
    Sample(Ink([[(50, 0), (21, 90), (98, 35), (2, 35), (79, 90), (50, 0)]]), "☆"),
    Sample(Ink([[(70, 10), (30, 50), (70, 90)]])),
]


@pytest.mark.parametrize("name", ["ink.json", "ink.jsonl"])
def test_ink(name):
    assert list(read_samples(RELEASED / name)) == SAMPLES


def test_a_trained_model_gives_the_scores_that_it_gave(kanjipad):
    Path("old.hmm").write_bytes(gzip.decompress((RELEASED / "model.hmm.gz").read_bytes()))
    options = ["--json", "--engine", "hmm", "--option", "model=old.hmm"]
    lines = kanjipad("recognize", *options, RELEASED / "ink.json").out.splitlines()
    firsts = [json.loads(line)["candidates"][0] for line in lines]
    scores = {first["char"]: first["score"] for first in firsts}
    assert list(scores) == ["十", "☆", "く"]
    # The score of a sign includes a prior, which is not in the model.
    assert (scores["十"], scores["く"]) == pytest.approx((215.38, 173.00), abs=0.1)


def test_labels(kanjipad):
    labels = read_labels(str(RELEASED / "set" / "labels.tsv"))
    assert {Path(path).name: label for path, label in labels.items()} == {
        "000001-u5341.png": "十",
        "000002-u2606.png": "☆",
        "000003.png": None,
        "000004-u6c38.png": "永",
    }
    result = kanjipad("evaluate", "--json", RELEASED / "set")
    assert json.loads(result.out)["samples"] == 3
    assert result.err.endswith("000003.png: it is a picture, and no labels.tsv gives it a label\n")


def test_labels_are_still_written_in_the_same_way(kanjipad):
    kanjipad("render", RELEASED / "ink.json", "--text", "永", "--size", 48, "-o", "set")
    assert Path("set/labels.tsv").read_bytes() == (RELEASED / "set/labels.tsv").read_bytes()
