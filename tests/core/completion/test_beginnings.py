import pytest

from kanjipad_core import model_ink, script_of
from kanjipad_core._templates import load_templates
from tests.core.inks import chars, written


@pytest.mark.parametrize("count", [10, 14, 20, 28])
def test_a_long_character_is_offered_early(recognizer, count):
    assert "鬱" in chars(recognizer.complete(written("鬱")[:count]))


def test_order_direction_and_joins_do_not_matter(recognizer):
    first, second, *rest = written("議")[:14]
    untidy = [stroke[::-1] for stroke in rest[::-1]] + [first + second]
    assert "議" in chars(recognizer.complete(untidy))


def test_only_characters_with_more_strokes_are_offered(recognizer):
    templates = load_templates()
    found = chars(recognizer.complete(written("木"), 30))
    assert len(found) == 30
    assert all(max(templates.stroke_counts[templates.of(char)]) > 4 for char in found)
    assert {"本", "杉"} < set(found)


def test_scripts_restrict_completions(recognizer):
    found = chars(recognizer.complete(model_ink("は"), scripts=["hiragana"]))
    assert set(found[:2]) == set("ばぱ")
    assert set(map(script_of, found)) == {"hiragana"}
