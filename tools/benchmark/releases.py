"""The speed of this checkout and of another, each beside Zinnia, with single calls taking turns."""

import os
import pickle
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import numpy as np

from tools.benchmark.ink_sets import FILES, load_set
from tools.benchmark.tables import Row, ink_parser, print_table

_SAMPLES = 250
# Two versions of one package cannot share a process. Each checkout has both modules.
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


def _seconds(worker: "subprocess.Popen[bytes]", strokes: object) -> list[float]:
    assert worker.stdin
    assert worker.stdout
    pickle.dump(strokes, worker.stdin)
    worker.stdin.flush()
    return [float(word) for word in worker.stdout.readline().split()]


def compared(other: Path, folder: Path) -> Iterator[Row]:
    yield ["Set", "Zinnia, ms", "The other", "This", "This over the other"]
    with ExitStack() as stack:
        workers = [
            stack.enter_context(
                subprocess.Popen(
                    [checkout.resolve() / ".venv/bin/python", "-c", _WORKER],
                    cwd=checkout,
                    env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                )
            )
            for checkout in (other, Path(__file__).parents[2])
        ]
        for name in FILES:
            samples = load_set(folder, name)
            inks = [list(sample.ink) for sample in samples[:: max(len(samples) // _SAMPLES, 1)]]
            times = np.array([[_seconds(worker, ink) for worker in workers] for ink in inks])
            zinnia, (theirs, ours) = np.median(times[..., 0]), np.median(times[..., 1], axis=0)
            ratios = (zinnia / theirs, zinnia / ours, theirs / ours)
            yield [name, f"{1000 * zinnia:.1f}", *(f"{ratio:.2f}×" for ratio in ratios)]


def main() -> None:
    parser = ink_parser("python -m tools.benchmark.releases", __doc__)
    parser.add_argument("other", type=Path, help="a checkout that run.py has set up")
    arguments = parser.parse_args()
    table = partial(compared, arguments.other)
    table.__doc__ = __doc__
    print_table(table, arguments.ink)


if __name__ == "__main__":
    main()
