"""People's own notes. Each floor is about a point under the figure in docs/figures.md."""

import pytest

from kanjipad_core import Recognizer
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark.lines import real, rearranged
from tools.benchmark.lines.sets import labelled

pytestmark = needs_shared
INK = SHARED / "ink"


@pytest.fixture(scope="module")
def reader():
    return Recognizer()


@pytest.mark.parametrize(("name", "floor"), [("notes", 98.0), ("blocks", 99.0)])
def test_the_character_rate(reader, name, floor):
    assert real.letter_score(reader, labelled(INK, name)).character_rate >= floor


@pytest.mark.parametrize(
    ("change", "floor"), [("And an early character last", 97.8), ("Stacked", 97.8)]
)
def test_the_same_characters_moved(reader, change, floor):
    lines = rearranged.segmented(reader, labelled(INK, "notes")[::4])
    moved = real.changed(lines, real.CHANGES[change])
    assert real.letter_score(reader, moved).character_rate >= floor


def test_wrong_characters_are_doubted_and_right_ones_are_not(reader):
    characters = real.judged(reader, labelled(INK, "notes"))
    assert real.doubted(characters, right=False) >= 66  # One character is five points.
    assert real.doubted(characters, right=True) <= 3
