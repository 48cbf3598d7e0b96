"""Accuracy on real handwriting must not fall below what docs/figures.md reports.

Each floor stands about a point under its measurement.
"""

import pytest

from tests.shared_ink import SHARED, needs_shared
from tools.benchmark import measures
from tools.benchmark.ink_sets import load_set

pytestmark = needs_shared
INK = SHARED / "ink"

FLOORS = {
    "tomoe": (98.3, 99.0),
    "learner": (99.0, 99.0),
    "sloppy": (96.5, 99.0),
    "kana": (98.6, 99.0),
    "novice_kana": (93.4, 98.3),
    "latin": (89.0, 98.9),
    "latin_restricted": (91.2, 99.0),
    "spliced": (94.4, 98.2),
    "shuffled": (98.5, 99.0),
    "reversed": (98.5, 99.0),
    "joined": (98.3, 99.0),
    "broken": (98.5, 99.0),
    "missing": (96.6, 98.9),
    "unfinished_70": (81.1, 96.3),
    "unfinished_50": (53.2, 89.5),
}


@pytest.mark.parametrize("name", measures.SETS)
def test_the_default_engine(recognizer, name):
    result = measures.accuracy(INK, recognizer, name)
    assert result.first >= FLOORS[name][0]
    assert result.ten >= FLOORS[name][1]


@pytest.mark.parametrize(
    ("engine", "name", "step", "first", "ten"),
    [
        ("correspondence", "learner", 1, 95.4, 99.0),
        ("correspondence", "tomoe", 10, 95.1, 99.0),
        ("primitives", "learner", 1, 87.8, 97.0),
        ("hmm", "learner", 1, 90.6, 95.0),
        ("hmm", "tomoe", 10, 90.1, 95.7),
        ("image", "learner", 1, 94.6, 99.0),
        ("image", "tomoe", 10, 96.0, 99.0),
    ],
)
def test_the_published_engines(recognizers, engine, name, step, first, ten):
    read = measures.characters_of(recognizers[engine].recognize)
    result = measures.score(INK, read, load_set(INK, name)[::step])
    assert result.first >= first
    assert result.ten >= ten


@pytest.mark.parametrize(
    ("engine", "first", "ten"), [("correspondence", 83.5, 94), ("image", 76.5, 97.5)]
)
def test_published_engines_read_assembled_kanji(recognizers, engine, first, ten):
    read = measures.characters_of(recognizers[engine].recognize)
    result = measures.score(INK, read, load_set(INK, "spliced")[::5])
    assert result.first >= first
    assert result.ten >= ten


@pytest.mark.parametrize(("name", "step"), [("tomoe", 10), ("learner", 1), ("kana", 1)])
def test_a_lone_character_is_not_read_as_a_line(recognizer, name, step):
    texts = [recognizer.recognize_line(s.ink, 1)[0].text for s in load_set(INK, name)[::step]]
    assert sum(len(text) == 1 for text in texts) >= 0.99 * len(texts)


def test_lessons_halve_a_writers_errors_and_spare_other_writers(recognizer):
    taught, others = measures.taught_sloppy(INK)
    before, after = (
        measures.score(INK, measures.characters_of(each.recognize), others).confusions.total()
        for each in (recognizer, taught)
    )
    assert after <= before / 2
    assert measures.accuracy(INK, taught, "tomoe").first >= FLOORS["tomoe"][0]


def test_stroke_links_survive_a_random_order():
    assert measures.links_kept_when_shuffled(INK) >= 97.1
