"""The character language model, its builder, and suggestions."""

import string
import subprocess
import sys

import numpy as np
import pytest

from kanjipad_core._language.model import LanguageModel, load_language_model
from tools.benchmark.lines.figures import next_character_rate
from tools.benchmark.lines.sets import unseen_sentences
from tools.language.model import compiling, counting, prose, sources


@pytest.mark.parametrize(
    "text", ["", "私", "今日はいい天", "Pyth", "𠮷", "😀", "はい。", "また,", "点A"]
)
def test_probabilities_add_up_to_one_and_single_steps_agree(text):
    model = load_language_model()
    state = model.state_after(text)
    costs = model.automaton.costs(state)
    assert np.exp(-costs).sum() == pytest.approx(1, abs=0.08)  # Costs are rounded to tenths.
    stepped = [model.automaton.follow(state, symbol)[0] for symbol in range(len(costs))]
    np.testing.assert_allclose(stepped, costs, atol=1e-4)


@pytest.mark.parametrize(("state", "symbol"), [(-1, 1), (2**24, 1), (0, -1), (0, 2**16)])
def test_the_automaton_refuses_what_it_lacks(state, symbol):
    with pytest.raises(IndexError):
        load_language_model().automaton.follow(state, symbol)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("憂", "鬱"),
        ("ありが", "とう"),
        ("明日はいい天", "気"),
        ("コンピ", "ューター"),
        ("友達に会う", "こと"),
        ("メモ\n憂", "鬱"),
        ("憂\ufe00", "鬱"),
        ("ありか\u3099", "とう"),
    ],
)
def test_a_character_or_the_rest_of_a_word_is_suggested(recognizer, text, expected):
    assert recognizer.suggest(text)[0].text == expected


@pytest.mark.parametrize("text", ["", "私は", "😀", "\ud800", " ", "あ" * 100_000], ids=range(6))
def test_suggestions_begin_differently_and_come_best_first(recognizer, text):
    found = recognizer.suggest(text)
    assert len({each.text[0] for each in found}) == 10
    assert sorted(found, key=lambda each: -each.score) == found
    assert recognizer.suggest(text, 3) == found[:3]
    assert recognizer.suggest(text, 0) == []


def test_bad_arguments_are_refused(recognizer):
    with pytest.raises(ValueError, match="string"):
        recognizer.suggest(None)
    with pytest.raises(ValueError, match="limit"):
        recognizer.suggest("私", -1)


def test_the_next_character_of_unseen_text_is_usually_among_ten(recognizer):
    assert next_character_rate(recognizer, unseen_sentences()) >= 78


def cost_of(text, preceding=""):
    model = load_language_model()
    return sum(
        model.cost(model.state_after(preceding + text[:place]), char)
        for place, char in enumerate(text)
    )


@pytest.mark.parametrize(
    ("own", "usual"),
    [("渡邉", "渡辺"), ("濱田", "浜田"), ("齋藤", "斎藤"), ("髙橋さん", "高橋さん")],
)
def test_a_name_costs_little_more_in_its_own_form(own, usual):
    assert cost_of(own) < cost_of(usual) + 2


@pytest.mark.parametrize(
    ("old", "usual"), [("髙い", "高い"), ("學校", "学校"), ("てゐる", "ている"), ("こゑ", "こえ")]
)
def test_old_forms_are_unlikely_in_ordinary_words(old, usual):
    assert cost_of(old) > cost_of(usual) + 2.9


@pytest.mark.parametrize("pattern", ["{}の値", "これを{}とする"])
def test_any_letter_may_be_a_variable(pattern):
    costs = [cost_of(pattern.format(letter)) for letter in string.ascii_letters]
    assert max(costs) < np.median(costs) + 2.5


@pytest.mark.parametrize(("western", "japanese"), [("また,", "また、"), ("である.", "である。")])
def test_western_stops_act_as_japanese_ones_do(western, japanese):
    model = load_language_model()
    assert model.state_after(western) == model.state_after(japanese)
    assert cost_of(japanese) < cost_of(western) < cost_of(japanese) + 2.5


def test_a_line_may_begin_mid_sentence():
    assert cost_of("を用いて") < cost_of("を用いて", "。") - 2


@pytest.mark.parametrize(("text", "unwanted"), [("", "のをが"), ("です", ".,"), ("しかし", ".,")])
def test_what_is_only_tolerated_is_not_suggested(recognizer, text, unwanted):
    assert not {each.text for each in recognizer.suggest(text)} & set(unwanted)


def test_the_model_is_not_loaded_for_a_lone_character():
    program = """
from kanjipad_core import Recognizer, model_ink
from kanjipad_core._language.model import load_language_model
Recognizer().recognize(model_ink("字"))
assert not load_language_model.cache_info().currsize
"""
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.mark.parametrize("most_arcs", [12, 1000])
def test_a_small_model_is_built_and_pruned(most_arcs):
    sentences, words = ["猫がいる。", "猫が鳴く。", "犬がいる。"] * 3, {"憂鬱": 9.0, "猫舌": 0.1}
    corpus = counting.Corpus(sentences, words)
    characters = counting.vocabulary(corpus)
    arrays = compiling.compiled(counting.count(corpus, characters), characters, most_arcs).arrays()
    model = LanguageModel(arrays)
    assert len(arrays["arcs"]) <= most_arcs + 7 * model.automaton.symbol_count
    for text, likeliest in {"猫": "が", "憂": "鬱", "犬がい": "る", "いる。猫": "が"}.items():
        state = model.state_after(text)
        assert characters[model.costs(state, characters).argmin()] == likeliest
        assert np.exp(-model.automaton.costs(state)).sum() == pytest.approx(1, abs=0.08)


def test_text_is_counted_as_it_would_be_written():
    assert sources.normalised("１０時に　ＯＫ! えっ?…ｶﾞ～") == "10時にOK!えっ？…ガ〜"


def test_prose_is_counted_without_boilerplate_or_code():
    paragraphs = [
        "この欄には計算に使う値を入力します．次に，和を求める．",
        "この欄には計算に使う値を入力しました。",
        "ここでprintを呼ぶ。",
    ]
    counted, _ = prose.sentences(paragraphs)
    assert counted == ["この欄には計算に使う値を入力します。", "次に、和を求める。"]
