"""The `kanjipad` command."""

import os
import sys
from collections.abc import Sequence

from kanjipad._cli.terminal import run_command


def main(argv: Sequence[str] | None = None) -> int:
    """Open the pad, or run the subcommand in `argv`. Returns the exit status."""
    return run_command(lambda: _dispatch(sys.argv[1:] if argv is None else argv))


def _dispatch(argv: Sequence[str]) -> int:
    # The matrices are small: BLAS threads would only spin, and fight with --jobs for the cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Here, where Ctrl-C is already quiet.
    from kanjipad._cli.arguments import parse_arguments

    options = parse_arguments(argv)
    status: int = options.run(options)
    return status


if __name__ == "__main__":
    sys.exit(main())
