"""The published engines on the same ink, and what they would add to the default one."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from kanjipad_core import ENGINES, Ink, Recognizer
from tools.benchmark import measures
from tools.benchmark.ink_sets import FILES, load_set
from tools.benchmark.tables import Row, first_and_ten

_VOTE = 1.5  # log odds for another engine's first candidate; the second gets half, and so on


@cache
def _remembering(engine: str) -> measures.Reader:
    return cache(measures.characters_of(Recognizer(engine).recognize))


def engines(folder: Path) -> Iterator[Row]:
    """Each published engine with its default options. First / ten."""
    yield ["Set", *ENGINES[1:]]
    for name in FILES:
        samples = load_set(folder, name)
        results = (measures.score(folder, _remembering(engine), samples) for engine in ENGINES[1:])
        yield [name, *map(first_and_ten, results)]


def votes(folder: Path) -> Iterator[Row]:
    """The change in the default engine's first-candidate rate when another engine also votes."""
    combined = Recognizer()

    def with_vote(engine: str) -> measures.Reader:
        def read(ink: Ink) -> list[str]:
            bonus = {char: _VOTE / 2**place for place, char in enumerate(_remembering(engine)(ink))}
            scores = {c.char: c.score + bonus.get(c.char, 0) for c in combined.recognize(ink)}
            return sorted(scores, key=lambda char: -scores[char])

        return read

    yield ["Set", *ENGINES[1:]]
    for name in FILES:
        samples, alone = load_set(folder, name), measures.accuracy(folder, combined, name).first
        results = (measures.score(folder, with_vote(engine), samples) for engine in ENGINES[1:])
        yield [name, *(f"{result.first - alone:+.1f}" for result in results)]
