"""Choose the weights of `_lines/ink/scoring.py`, one at a time, by the fewest errors."""

from collections.abc import Sequence
from itertools import cycle
from pathlib import Path

from kanjipad._cli.line_scoring import comparable, edit_distance
from kanjipad_core import Ink
from kanjipad_core._lines.ink.reader import Examined, LineReader, Request, best_readings
from kanjipad_core._lines.ink.scoring import Weights
from kanjipad_core.engines._combined import CombinedEngine
from tools.benchmark.lines.sets import (
    hard_sets,
    labelled,
    square_around,
    unfinished,
    unseen_sentences,
)
from tools.benchmark.tables import ink_parser

Cases = list[tuple[str, list[Examined]]]

_STEPS = {
    "character": 1.0,
    "language": 0.12,
    "fit": 0.12,
    "good_fit": 2.0,
    "wholeness": 0.2,
    "layout": 0.25,
    "kind": 0.2,
    "most_surprise": 2.0,
    "doubt": 0.019,
    "lone": 1.5,
    "compact": 1.5,
    "filled_area": 1.5,
}
_LONE_SETS = {"tomoe": 12, "kana": 1, "sloppy": 4, "novice_kana": 8}  # every n-th sample
_FILLS: dict[str, list[float | None]] = {"beginnings": [None, 0.9], "lone": [None, 0.75, None, 0.5]}
_SEED = 1  # The figures are measured on lines of another.
_LEAST_GAIN = 2  # errors


def examined_sets(folder: Path) -> dict[str, Cases]:
    reader = LineReader(CombinedEngine(), {})

    def examined(samples: Sequence[tuple[str, Ink]], fills: Sequence[float | None]) -> Cases:
        return [
            (text, reader.examine(Request.checked(ink, area=square_around(ink, fill))))
            for (text, ink), fill in zip(samples, cycle(fills))
        ]

    sets = {
        name: examined([(each.text, each.ink) for each in lines], _FILLS.get(name, [None]))
        for name, lines in hard_sets(folder, unseen_sentences() * 2, _SEED).items()
    }
    lone = [each for name, n in _LONE_SETS.items() for each in labelled(folder, name)[::n]]
    sets["lone"] = examined(lone, _FILLS["lone"])
    sets["unfinished"] = [
        (text, reader.examine(Request.checked(ink, area=area)))
        for text, ink, area in unfinished(labelled(folder, "tomoe")[1::12])
    ]
    return sets


def errors(cases: Cases, weights: Weights) -> int:
    """Edits. A lone character counts only if it is split, since `recognize` then reads it."""
    total = 0
    for text, examined in cases:
        read = best_readings(examined, weights, 1)[0].text
        if len(text) > 1 or len(read) > 1:
            total += edit_distance(comparable(text), comparable(read))
    return total


def choose(sets: dict[str, Cases], weights: Weights) -> Weights:
    def total(tried: Weights) -> int:
        return sum(errors(cases, tried) for cases in sets.values())

    least, is_improving = total(weights), True
    while is_improving:
        is_improving = False
        for name, size in _STEPS.items():
            for step in (size, -size):
                before = weights
                while True:
                    tried = weights._replace(**{name: round(getattr(weights, name) + step, 2)})
                    if tried.doubt <= 0 or (count := total(tried)) > least - _LEAST_GAIN:
                        break
                    weights, least, is_improving = tried, count, True
                if weights != before:
                    break
        print(least, "errors:", weights, flush=True)
    return weights


if __name__ == "__main__":
    parser = ink_parser("python -m tools.benchmark.lines.weights", __doc__)
    choose(examined_sets(parser.parse_args().ink), Weights())
