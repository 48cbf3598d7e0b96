from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kanjipad._cli.line_scoring import edit_distance, score_lines


@cache
def naive_distance(first, second):
    if not (first and second):
        return len(first + second)
    return min(
        naive_distance(first[1:], second) + 1,
        naive_distance(first, second[1:]) + 1,
        naive_distance(first[1:], second[1:]) + (first[0] != second[0]),
    )


@given(st.text("日本語", max_size=7), st.text("日本語", max_size=7))
def test_the_edit_distance_is_the_least(first, second):
    assert edit_distance(first, second) == naive_distance(first, second)


def test_edits_count_against_all_the_characters_of_the_labels():
    pairs = [("暗い", "日音い"), ("ＡＩです！", "AIです!"), ("カメラ", "力メラ")]
    assert score_lines(pairs) == pytest.approx((3, 10, 70, 100 / 3))


def test_punctuation_can_be_left_out():
    pairs = [("「はい、 ページ2」", "はい.ぺージ2")]
    assert score_lines(pairs, letters_only=True) == pytest.approx((1, 6, 500 / 6, 0))


def test_no_lines():
    assert score_lines([]) == (0, 0, 0, 0)
