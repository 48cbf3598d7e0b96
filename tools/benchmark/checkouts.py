"""One program in this checkout and in another, since two versions cannot share a process."""

import os
import pickle
import subprocess
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

from tools.benchmark.tables import Row, ink_parser, print_table

# It pickles a request to a program, and gives the numbers on the line that comes back.
Ask = Callable[[object], list[float]]


@contextmanager
def both_running(program: str, other: Path) -> Iterator[list[Ask]]:
    """The `other` checkout's comes first."""
    with ExitStack() as stack:
        processes = (
            subprocess.Popen(
                [checkout.resolve() / ".venv/bin/python", "-c", program],
                cwd=checkout,
                env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": ""},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
            )
            for checkout in (other, Path(__file__).parents[2])
        )
        yield [partial(_ask, stack.enter_context(process)) for process in processes]


def _ask(process: "subprocess.Popen[bytes]", request: object) -> list[float]:
    assert process.stdin
    assert process.stdout
    pickle.dump(request, process.stdin)
    process.stdin.flush()
    return [float(word) for word in process.stdout.readline().split()]


def print_comparison(
    command: str, caption: str | None, compared: Callable[[Path, Path], Iterator[Row]]
) -> None:
    """`compared` takes the other checkout and the folder of ink."""
    parser = ink_parser(command, caption)
    parser.add_argument("other", type=Path, help="a checkout that run.py has set up")
    arguments = parser.parse_args()
    table = partial(compared, arguments.other)
    table.__doc__ = caption
    print_table(table, arguments.ink)
