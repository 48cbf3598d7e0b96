"""The speed of this checkout and of another, each beside Zinnia, with single calls taking turns."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from tools.benchmark.checkouts import both_running, print_comparison
from tools.benchmark.ink_sets import FILES, load_set
from tools.benchmark.tables import Row

_SAMPLES = 250
_WORKER = """
import pickle, sys, time
from kanjipad_core import Ink, Recognizer
from tools.benchmark.peers import Zinnia
zinnia, recognizer = Zinnia(), Recognizer()
while sys.stdin.buffer.peek(1):
    ink = Ink(pickle.load(sys.stdin.buffer))
    started = time.process_time()
    zinnia(ink)
    between = time.process_time()
    recognizer.recognize(ink)
    print(between - started, time.process_time() - between, flush=True)
"""


def compared(other: Path, folder: Path) -> Iterator[Row]:
    yield ["Set", "Zinnia, ms", "The other", "This", "This over the other"]
    with both_running(_WORKER, other) as workers:
        for name in FILES:
            samples = load_set(folder, name)
            inks = [list(sample.ink) for sample in samples[:: max(len(samples) // _SAMPLES, 1)]]
            times = np.array([[ask(ink) for ask in workers] for ink in inks])
            zinnia, (theirs, ours) = np.median(times[..., 0]), np.median(times[..., 1], axis=0)
            ratios = (zinnia / theirs, zinnia / ours, theirs / ours)
            yield [name, f"{1000 * zinnia:.1f}", *(f"{ratio:.2f}×" for ratio in ratios)]


if __name__ == "__main__":
    print_comparison("python -m tools.benchmark.releases", __doc__, compared)
