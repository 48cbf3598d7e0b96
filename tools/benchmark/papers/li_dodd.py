"""The recognition rate of Li and Dodd."""

from collections.abc import Iterator
from pathlib import Path

from kanjipad_core import Recognizer
from tools.benchmark import measures
from tools.benchmark.ink_sets import load_set
from tools.benchmark.tables import Row, first_and_ten


def candidates(folder: Path) -> Iterator[Row]:
    """Li and Dodd on learner, by the number of templates selected. The paper has 86.9 with 24."""
    samples = load_set(folder, "learner")
    yield ["Candidates", "First / ten", "Rejected", "First, and not rejected"]
    for count in (24, 200, 3000):
        recognizer = Recognizer("primitives", candidates=count)
        read = measures.characters_of(recognizer.recognize)
        accepted = [
            sample for sample in samples if not recognizer.recognize(sample.ink)[0].rejected
        ]
        share = len(accepted) / len(samples)
        yield [
            f"{count:,}",
            first_and_ten(measures.score(folder, read, samples)),
            f"{100 * (1 - share):.1f}",
            f"{measures.score(folder, read, accepted).first * share:.1f}",
        ]
