"""The linkers and the stroke distance of Cai, Uchida and Sakoe."""

import functools
import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment

from kanjipad_core import InkError, Recognizer
from kanjipad_core.engines._correspondence import distances, linkers
from tests.core.inks import generators, written

FIGURE_4 = [[62, 14, 13, 87], [61, 139, 10, 86], [87, 25, 97, 36], [158, 64, 97, 42]]
FIGURE_7 = [
    [15, 44, 10, 95, 96, 38, 90],
    [3, 21, 37, 70, 62, 72, 61],
    [13, 4, 65, 29, 18, 70, 42],
    [98, 63, 121, 23, 59, 79, 98],
    [74, 35, 128, 10, 23, 90, 62],
    [37, 43, 20, 68, 66, 7, 63],
    [49, 37, 75, 27, 18, 53, 22],
]


def total(costs, links):
    return sum(costs[i][j] for i, j in enumerate(links) if j >= 0)


@pytest.mark.parametrize(
    ("linker", "totals", "links_of_figure_7"),
    [
        ("direct", (340, 176), "1234567"),
        ("cube", (139, 92), "3124567"),
        ("beam", (139, 92), "3124567"),
        ("hungarian", (139, 92), "3124567"),
        ("individual", (90, 75), "3124465"),
        ("marriage", (218, 150), "3127465"),
        ("deviation", (139, 131), "1324567"),
    ],
)
def test_the_papers_worked_tables(linker, totals, links_of_figure_7):
    for table, expected in zip((FIGURE_4, FIGURE_7), totals, strict=True):
        links = linkers.link(linker, np.array(table, np.float32))
        assert total(table, links) == expected
    assert "".join(str(link + 1) for link in links) == links_of_figure_7


@st.composite
def tables(draw, most):
    columns, random = draw(st.integers(1, most)), draw(generators())
    shape = (columns + draw(st.integers(0, 2)), columns)
    return random.integers(draw(st.sampled_from([3, 1000])), size=shape).astype(np.float32)


def assert_one_to_one(links, costs):
    assert sorted(link for link in links if link >= 0) == list(range(costs.shape[1]))


@pytest.mark.parametrize(("linker", "most"), [("cube", 11), ("hungarian", 126)])
@given(data=st.data())
def test_the_optimal_linkers_agree_with_scipy(linker, most, data):
    costs = data.draw(tables(most))
    links = linkers.link(linker, costs)
    assert_one_to_one(links, costs)
    assert total(costs, links) == costs[linear_sum_assignment(costs)].sum()


@given(tables(7))
def test_the_beam_keeps_the_corners_near_the_best_of_each_row(costs):
    row = {frozenset(): 0}
    for column in costs.T:
        steps = [
            (cost + column[i], linked | {i})
            for linked, cost in row.items()
            for i in set(range(len(costs))) - linked
        ]
        steps.sort(key=lambda step: -step[0])
        limit = steps[-1][0] + costs.mean() / 2
        row = {linked: cost for cost, linked in steps if cost <= limit}
    assert total(costs, linkers.link("beam", costs)) == min(row.values())


@given(tables(40))
def test_a_crowded_beam_still_links_every_stroke(costs):
    assert_one_to_one(linkers.link("beam", costs), costs)


@given(tables(9))
def test_marriages_are_stable(costs):
    links = linkers.link("marriage", costs)
    assert_one_to_one(links, costs)
    for (i, j), cost in np.ndenumerate(costs):
        tempted = links[i] < 0 or cost < costs[i, links[i]]
        assert not (tempted and cost < costs[links.index(j), j])


@given(tables(5))
def test_deviation_expansion_finds_the_best_path_of_its_tree(costs):
    n, m = costs.shape
    least = min(
        costs[rows, range(m)].sum()
        for rows in itertools.permutations(range(n), m)
        if all(j - 1 <= i <= j + 1 + n - m for j, i in enumerate(rows))
    )
    assert total(costs, linkers.link("deviation", costs)) == least


@given(generators())
def test_dp_matching(random):
    a, b = (256 * random.random((random.integers(2, 9), 2), np.float32) for _ in range(2))

    def sectors(line):
        dx, dy = np.diff(line, axis=0).T
        return np.rint(np.arctan2(dy, dx) * 8 / np.pi)[[*range(len(dx)), -1]]

    @functools.cache
    def least(i, j):
        if min(i, j) < 0:
            return 0 if i == j else np.inf
        turn = abs((sectors(a)[i] - sectors(b)[j] + 8) % 16 - 8)
        before = min(least(i - 1, j), least(i - 1, j - 1), least(i, j - 1))
        return before + np.abs(a[i] - b[j]).sum() + 12 * turn

    expected = least(len(a) - 1, len(b) - 1) / max(len(a), len(b))
    assert distances.distance("dp", a, b) == pytest.approx(expected, 1e-5)


@pytest.mark.parametrize("distance", ["klein", "dp"])
@pytest.mark.parametrize("linker", linkers.NAMES)
def test_every_linker_reads_and_only_two_mind_the_order(linker, distance):
    recognizer = Recognizer("correspondence", linker=linker, distance=distance)
    (best,), (backwards,) = (recognizer.recognize(written("花")[::way], 1) for way in (1, -1))
    assert best.char == "花"
    assert (backwards.score < best.score - 1) == (linker in ("direct", "deviation"))


def test_cube_search_states_its_limit():
    with pytest.raises(InkError, match="29 strokes; the limit of cube search is 16"):
        Recognizer("correspondence", linker="cube").recognize(written("鬱"))
