"""The accuracy tables."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from kanjipad_core import Ink, Recognizer
from kanjipad_core._hints import Hints, checked_scripts
from kanjipad_core._ink import pack
from kanjipad_core._kernels import normalise
from kanjipad_core._matching import assignment
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined.engine import CombinedEngine
from tools.benchmark import measures, peers
from tools.benchmark.ink_sets import FILES, HABITS, load_set
from tools.benchmark.tables import Row, first_and_ten

Problem = list[list[tuple[float, float, int]]]

# Network, judge and rarity weights, as shares of the real ones. The network always shortlists.
_PARTS = {
    "Network": (1, 0, 0),
    "Network + rarity": (1, 0, 1),
    "Matching": (1e-3, 1, 0),
    "Network + matching": (1, 1, 0),
    "All": (1, 1, 1),
}


def accuracy(folder: Path) -> Iterator[Row]:
    """First / ten for the default engine, on every set."""
    recognizer = Recognizer()
    yield ["Set", "Samples", "First", "Ten"]
    for name in measures.SETS:
        result = measures.accuracy(folder, recognizer, name)
        yield [name, f"{result.count:,}", f"{result.first:.2f}", f"{result.ten:.2f}"]


def others(folder: Path) -> Iterator[Row]:
    """First / ten for Zinnia and kanjidraw; of the habits, on every fifth sample."""
    readers: list[measures.Reader] = [peers.Zinnia(), peers.kanjidraw]
    yield ["Set", "Zinnia", "kanjidraw"]
    for name in (*FILES, *HABITS):
        samples = load_set(folder, name)[:: 1 if name in FILES else 5]
        yield [name, *(first_and_ten(measures.score(folder, read, samples)) for read in readers)]


def parts(folder: Path) -> Iterator[Row]:
    """First-candidate percent with parts of the default engine switched off."""
    readers = [_partial_engine(*shares) for shares in _PARTS.values()]
    yield ["Set", *_PARTS]
    for name in FILES:
        samples = load_set(folder, name)
        yield [name, *(f"{measures.score(folder, read, samples).first:.1f}" for read in readers)]


def _partial_engine(network: float, judge: float, rarity: float) -> measures.Reader:
    class Partial(CombinedEngine):
        network_weight = network * CombinedEngine.network_weight
        judge_weight = judge * CombinedEngine.judge_weight
        rarity_weight = rarity * CombinedEngine.rarity_weight

    engine, hints = Partial(), Hints(checked_scripts(None))

    def read(ink: Ink) -> list[str]:
        ranking = hints.everyday_first(engine.rank(pack(ink)[0], hints, 10), ())
        return [char for char, _ in hints.settle(ranking, 10)]

    return read


def linking(folder: Path) -> Iterator[Row]:
    """How often the linker finds the optimum, for 150 samples a set against their own template."""
    templates = load_templates()
    table = templates.table
    yield ["Set", "Greedy is optimal", "Improved is optimal", "Mean shortfall in gain"]
    for name in ("tomoe", "sloppy", "joined", "broken"):
        samples = [sample for sample in load_set(folder, name) if templates.of(sample.char or "")]
        shares = []
        for sample in samples[:: len(samples) // 150][:150]:
            matcher = Matcher(table, normalise.prepared(pack(sample.ink)[0]))
            problem = matcher.options(templates.of(sample.char or "")[0])
            best = optimal_gain(problem)
            shares.append(
                [linked_gain(problem, rounds) / best for rounds in (0, assignment.ROUNDS)]
            )
        optimal = np.mean(np.array(shares) > 1 - 1e-5, axis=0)
        shortfall = 1 - np.mean(shares, axis=0)[1]
        yield [name, f"{optimal[0]:.0%}", f"{optimal[1]:.0%}", f"{shortfall:.2%}"]


def linked_gain(problem: Problem, rounds: int) -> float:
    chosen = assignment.solve(problem, rounds)
    return sum(options[at][0] for options, at in zip(problem, chosen, strict=True) if at >= 0)


def optimal_gain(problem: Problem) -> float:
    """By integer programming: each stroke takes one span at most, and each piece is taken once."""
    gains, uses = zip(
        *(
            (gain, pieces << len(problem) | 1 << stroke)
            for stroke, options in enumerate(problem)
            for gain, _, pieces in options
            if gain > 0
        ),
        strict=True,
    )
    matrix = [[use >> bit & 1 for use in uses] for bit in range(max(uses).bit_length())]
    result = milp(
        -np.array(gains),
        constraints=LinearConstraint(matrix, ub=1),
        integrality=np.ones(len(gains)),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    return -float(result.fun)


def learning(folder: Path) -> Iterator[Row]:
    """Errors before and after teaching one sloppy sample of each character."""
    taught, others = measures.taught_sloppy(folder)
    yield ["Set", "Samples", "Errors untaught", "Errors taught"]
    for name, samples in (
        ("sloppy, the other samples", others),
        ("tomoe", load_set(folder, "tomoe")),
    ):
        results = [
            measures.score(folder, measures.characters_of(recognizer.recognize), samples)
            for recognizer in (Recognizer(), taught)
        ]
        yield [name, f"{len(samples):,}", *(str(result.confusions.total()) for result in results)]


def order(folder: Path) -> Iterator[Row]:
    """How well stroke-order feedback survives a random order."""
    yield ["Set", "Same links as unshuffled"]
    yield ["tomoe, standard stroke count", f"{measures.links_kept_when_shuffled(folder):.1f}%"]
