"""Accuracy on typefaces left out of training must stay near what docs/figures.md reports."""

import pytest

from tests.needs import give_up_on
from tools.benchmark.pictures.characters import joyo, rates
from tools.benchmark.pictures.treatments import TREATMENTS
from tools.typefaces import HELD_OUT, TRAINING, missing_packages

TYPEFACES = [each for each in HELD_OUT if each.name.startswith(("BIZ", "Klee", "Yusei"))]


def test_no_family_is_both_learnt_and_measured():
    assert {each.package for each in HELD_OUT}.isdisjoint(each.package for each in TRAINING)
    assert len(joyo()) == 2136


@pytest.mark.parametrize(
    ("size", "treatment", "step", "least"),
    [
        (24, "black on white", 2, 98.5),
        (64, "black on white", 6, 99.4),
        *((24, treatment, 24, 96.5) for treatment in list(TREATMENTS)[1:]),
    ],
)
def test_the_joyo_kanji(size, treatment, step, least):
    give_up_on(missing_packages(*TYPEFACES))
    first, _ = rates(joyo()[::step], TYPEFACES, size, treatment)
    assert first >= least
