"""The search through a lattice, against trying every path."""

import numpy as np
import pytest

from kanjipad_core._language.model import load_language_model
from kanjipad_core._lines.lattice import LanguageWeight, Lattice, Options
from kanjipad_core._lines.readings import Flow, Paths, Place, best_readings

LANGUAGE = LanguageWeight(0.7, 11.0)


def read(pieces, preceding="", limit=10, settled=None):
    spans = np.array([piece[:2] for piece in pieces], np.int32)
    options = [Options.of(piece[2].items()) for piece in pieces]
    lattice = Lattice(spans, options, settled=settled or {})
    flow = Flow("across")
    paths = Paths(lattice, lambda at: Place((at,), (0, 0, 1, 1)), flow, preceding, LANGUAGE, 2)
    return best_readings([paths], limit)


def every_path(pieces, cut, state):
    if cut == pieces[-1][1]:
        yield "", 0.0
    model = load_language_model()
    for start, end, options in pieces:
        for char, score in options.items() if start == cut else ():
            cost, following = model.automaton.follow(state, model.symbol(char)[0])
            own = score - LANGUAGE.weight * min(cost, LANGUAGE.most_surprise)
            for text, rest in every_path(pieces, end, following):
                yield char + text, own + rest


@pytest.mark.parametrize("seed", range(20))
def test_the_best_readings_are_those_of_trying_every_path(seed):
    random = np.random.default_rng(seed)
    pieces = [
        (
            start,
            end,
            {char: random.normal(0, 3) for char in random.choice([*"日本語のはをしたロ口"], 2)},
        )
        for end in range(1, 6)
        for start in range(max(end - 2, 0), end)
    ]
    best = {}
    for text, score in every_path(pieces, 0, load_language_model().state_after("私は")):
        best[text] = max(score, best.get(text, -np.inf))
    readings = read(pieces, "私は", 3)
    assert [each.score for each in readings] == pytest.approx(
        sorted(best.values())[:-4:-1], abs=1e-3
    )
    assert [each.score for each in readings] == pytest.approx(
        [best[each.text] for each in readings], abs=1e-3
    )


@pytest.mark.parametrize("seed", range(5))
def test_probabilities_are_shares_of_the_mass_of_every_path(seed):
    random = np.random.default_rng(seed)
    pieces = [
        (start, start + 1, dict(zip(chars, random.normal(0, 2, 2), strict=True)))
        for start, chars in enumerate(["人入", "ロ口", "がか"])
    ]
    paths = every_path(pieces, 0, load_language_model().state_after(""))
    masses = {text: np.exp(score / 2) for text, score in paths}
    total, best = sum(masses.values()), read(pieces)[0]
    assert best.probability == pytest.approx(masses[best.text] / total, rel=1e-3)
    for place, segment in enumerate(best.segments):
        for candidate in segment.candidates:
            own = sum(mass for text, mass in masses.items() if text[place] == candidate.char)
            assert candidate.probability == pytest.approx(own / total, abs=1e-3)


TWINS = [
    (0, 1, {"人": 0, "入": 0}),
    (1, 2, {"ロ": 0.5, "口": 0, "鬱": -1}),
    (2, 3, {"密": 0}),
    (3, 4, {"度": 0}),
]


def test_neighbours_on_both_sides_rank_a_segment_s_candidates():
    best = read(TWINS)[0]
    assert best.text == "人口密度"
    assert [each.char for each in best.segments[0].candidates] == ["人", "入"]
    assert [each.strokes for each in best.segments] == [(0,), (1,), (2,), (3,)]


def test_a_settled_piece_keeps_its_character_and_lists_the_others():
    readings = read(TWINS, settled={1: "鬱"})
    assert {each.text[1] for each in readings} == {"鬱"}
    assert [each.char for each in readings[0].segments[1].candidates] == ["鬱", "口", "ロ"]


@pytest.mark.parametrize("spans", [[(1, 1)], [(-1, 1)], [(1, 2), (0, 1)]])
def test_disordered_pieces_are_refused(spans):
    with pytest.raises(ValueError, match="lattice"):
        read([(*span, {"あ": 0}) for span in spans])
