"""Kanji that contain the ink."""

import numpy as np
import pytest

from kanjipad_core import InkError, script_of
from tests.core.inks import chars, written
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark.parts import found_from_parts


@pytest.mark.parametrize(
    ("part", "kanji"), [("寺", "詩時持待"), ("貴", "遺潰"), ("門", "間聞"), ("玉", "国宝")]
)
@pytest.mark.parametrize("proportions", [(1, 1), (0.5, 1), (1, 0.6)])
def test_a_part_is_found_anywhere_whatever_its_proportions(recognizer, part, kanji, proportions):
    ink = [np.multiply(stroke, proportions) for stroke in written(part)]
    assert set(kanji) <= set(chars(recognizer.containing(ink, 20)))


@pytest.mark.parametrize(("kanji", "first_stroke"), [("捗", 3), ("満", 3), ("機", 4), ("懐", 3)])
def test_a_part_need_not_be_a_character(recognizer, kanji, first_stroke):
    assert kanji in chars(recognizer.containing(written(kanji)[first_stroke:]))


def test_order_and_direction_do_not_matter(recognizer):
    ink = [stroke[::-1] for stroke in written("寺")[::-1]]
    assert "詩" in chars(recognizer.containing(ink, 20))


def test_common_kanji_come_first(recognizer):
    offered = chars(recognizer.containing(written("寺"), 40))
    assert offered.index("時") < offered.index("詩") < offered.index("峙")
    assert len(set(offered)) == len(offered) == 40
    assert {script_of(char) for char in offered} == {"kanji"}


def test_edges(recognizer):
    assert recognizer.containing([]) == recognizer.containing(written("寺"), 0) == []
    assert recognizer.containing(written("寺"), scripts=["hiragana"]) == []
    assert len(recognizer.containing([[(x, 0), (x, 9)] for x in range(100)])) <= 10
    with pytest.raises(InkError):
        recognizer.containing([[]])


@needs_shared
def test_a_joyo_kanji_is_found_from_its_last_part():
    assert np.mean(found_from_parts(SHARED / "ink", step=4)["both"]) >= 0.9
