"""The standard streams, and how a command ends."""

import errno
import io
import os
import re
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

BAD_INPUT = 1
# What a shell reports for a program that SIGINT or SIGPIPE ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

_RAW_BYTES = re.compile("[\udc80-\udcff]+")


class CommandError(Exception):
    """Ends the command with this message and exit status 1."""


def run_command(command: Callable[[], int]) -> int:
    """Run `command`, turning every expected way to fail into one line and an exit status."""
    _prepare_streams()
    warnings.filterwarnings("ignore", module="PIL")  # about damaged notes beside good pixels
    try:
        try:
            with _interrupts_unmasked():
                return command()
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except SystemExit as stop:
        return int(stop.code or 0)
    except OSError as error:
        _abandon_stdout()
        if is_closed_pipe(error):
            return PIPE_CLOSED
        report(describe(error))
    except ImportError as error:
        part = (error.name or "a part").partition(".")[0]
        cure = "Install Kanjipad again, or in a checkout use: python3 run.py"
        report(f"the installation is damaged: {part} cannot be loaded. {cure}")
    except Exception as error:
        # Imported late, so that Ctrl-C is already quiet while NumPy loads.
        from kanjipad_core import DataError

        if not isinstance(error, CommandError | DataError):
            raise
        report(str(error))
    return BAD_INPUT


@contextmanager
def _interrupts_unmasked() -> Iterator[None]:
    """An extension module that is interrupted while it loads raises some error of its own."""
    caught: list[int] = []

    def interrupt(number: int, _: object) -> None:
        caught.append(number)
        raise KeyboardInterrupt

    is_ours = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if is_ours := is_ours and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    except Exception:
        if caught:
            raise KeyboardInterrupt from None
        raise
    finally:
        if is_ours:
            signal.signal(signal.SIGINT, signal.default_int_handler)


def report(message: str) -> None:
    """Print one line on stderr, above the progress bar if there is one."""
    from tqdm import tqdm

    tqdm.write(f"kanjipad: {printable(message)}", file=sys.stderr)


def printable(text: str) -> str:
    """`text` on one line, with nothing that a terminal would obey."""
    chars = readable_name(text)
    return "".join(c if c.isprintable() or c == "\u3000" else ascii(c)[1:-1] for c in chars)


def readable_name(name: str) -> str:
    """Outside a UTF-8 locale, Python holds the bytes of a Japanese file name as surrogates."""
    return _RAW_BYTES.sub(
        lambda run: run[0].encode("ascii", "surrogateescape").decode("utf-8", "backslashreplace"),
        name,
    )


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


def is_closed_pipe(error: OSError) -> bool:
    """Windows says "invalid argument", as it does for a bad file name, which the error names."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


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
