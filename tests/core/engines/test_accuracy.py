"""Accuracy on real handwriting must not fall below what docs/figures.md reports.

Each floor leaves a sample or two for rounding, which differs between instruction sets.
"""

import pytest

from tests.shared_ink import SHARED, needs_shared
from tools.benchmark import measures
from tools.benchmark.ink_sets import load_set

pytestmark = needs_shared
INK = SHARED / "ink"

FLOORS = {
    "tomoe": (99.2, 99.95),
    "learner": (99.6, 100),
    "sloppy": (97.0, 99.6),
    "kana": (99.2, 99.6),
    "novice_kana": (93.9, 99.1),
    "latin": (90.0, 99.6),
    "latin_restricted": (91.9, 99.8),
    "spliced": (95.0, 99.1),
    "shuffled": (99.3, 99.95),
    "reversed": (99.5, 99.9),
    "joined": (99.3, 99.95),
    "broken": (99.3, 99.95),
    "missing": (97.5, 99.85),
    "unfinished_70": (81.8, 97.2),
    "unfinished_50": (54.1, 90.35),
}


@pytest.mark.parametrize("name", measures.SETS)
def test_the_default_engine(recognizer, name):
    result = measures.accuracy(INK, recognizer, name)
    assert result.first >= FLOORS[name][0]
    assert result.ten >= FLOORS[name][1]


@pytest.mark.parametrize(
    ("engine", "name", "step", "first", "ten"),
    [
        ("correspondence", "learner", 1, 94.8, 99.6),
        ("correspondence", "tomoe", 10, 96.0, 99.6),
        ("primitives", "learner", 1, 87.2, 96.0),
        ("hmm", "learner", 1, 90.4, 96.0),
        ("hmm", "tomoe", 10, 90.4, 96.0),
        ("image", "learner", 1, 95.6, 100),
        ("image", "tomoe", 10, 96.0, 99.6),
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
    assert measures.accuracy(INK, taught, "tomoe").first >= FLOORS["tomoe"][0] - 0.1


def test_stroke_links_survive_a_random_order():
    assert measures.links_kept_when_shuffled(INK) >= 97.2
