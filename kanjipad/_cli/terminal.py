"""The standard streams, and how a command ends."""

import io
import os
import sys
import warnings
from collections.abc import Callable
from contextlib import suppress

BAD_INPUT = 1
# What a shell reports for a program that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141


class CommandError(Exception):
    """Ends the command with this message and exit status 1."""


def run_command(command: Callable[[], int]) -> int:
    """Run `command`, turning every expected way to fail into one line and an exit status."""
    _prepare_streams()
    warnings.filterwarnings("ignore", module="PIL")  # about damaged notes beside good pixels
    try:
        try:
            return command()
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _abandon_stdout()
        return PIPE_CLOSED
    except SystemExit as stop:
        return int(stop.code or 0)
    except OSError as error:
        report(describe(error))
        _abandon_stdout()
    except ImportError as error:
        report(f"{error}. Install Kanjipad again, or in a checkout use: python3 run.py")
    except Exception as error:
        # Imported late, so that Ctrl-C is already quiet while NumPy loads.
        from kanjipad_core import DataError

        if not isinstance(error, CommandError | DataError):
            raise
        report(str(error))
    return BAD_INPUT


def report(message: str) -> None:
    """Print one line on stderr, above the progress bar if there is one."""
    from tqdm import tqdm

    from kanjipad_core.formats._errors import printable

    tqdm.write(f"kanjipad: {printable(message)}", file=sys.stderr)


def json_line(fields: dict[str, object]) -> str:
    """JSON in which Japanese stays readable, and nothing is left for a terminal to obey."""
    import json

    line = json.dumps(fields, ensure_ascii=False)
    if line.isprintable():
        return line
    return "".join(char if char.isprintable() else json.dumps(char)[1:-1] for char in line)


def describe(error: OSError, name: object = None) -> str:
    """The file and the cause, without Python's error number."""
    name = name or error.filename
    cause = error.strerror or str(error)
    return f"{name}: {cause}" if name else cause


def _prepare_streams() -> None:
    """Write UTF-8 whatever the locale, except to a terminal that has its own Japanese encoding."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8"))
        elif isinstance(stream, io.TextIOWrapper):
            shows_japanese = stream.isatty() and "字".encode(stream.encoding, "ignore")
            encoding = stream.encoding if shows_japanese else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def _abandon_stdout() -> None:
    """Python flushes stdout again as it exits, and would print the same failure."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
