"""Work that waits for other programs, written as generators so that the window never waits.

A generator yields whenever it has to wait, and `Delivery` resumes it a few milliseconds later.
"""

import subprocess
import tempfile
import time
from collections.abc import Callable, Generator
from typing import TypeAlias, TypeVar

from kanjipad._common.translation import tr

_Result = TypeVar("_Result")
Steps: TypeAlias = Generator[None, None, _Result]
PATIENCE_SECONDS = 4.0


class DesktopError(Exception):
    """One request failed. The message tells the user why, in their language."""


class UnavailableError(DesktopError):
    """Later requests would fail too."""


def not_answered() -> DesktopError:
    return DesktopError(tr("The desktop did not answer in time."))


def wait_until(is_done: Callable[[], object], seconds: float = PATIENCE_SECONDS) -> Steps[bool]:
    """Returns False if the time ran out."""
    deadline = time.monotonic() + seconds
    while not is_done():
        if time.monotonic() > deadline:
            return False
        yield
    return True


def pause(seconds: float) -> Steps[None]:
    yield from wait_until(lambda: False, seconds)


def start_program(
    command: list[str], given: bytes = b"", output: int = subprocess.DEVNULL
) -> "subprocess.Popen[bytes]":
    """It may outlive us, so it shares no output with us: a script would wait for it to end."""
    with tempfile.TemporaryFile() as source:  # unlike a pipe, a file is never full
        source.write(given)
        source.seek(0)
        return subprocess.Popen(
            command, stdin=source, stdout=output, stderr=subprocess.DEVNULL, start_new_session=True
        )


def run_program(command: list[str], given: bytes = b"") -> Steps[None]:
    """Raises DesktopError unless it ends well and in time."""
    failure = DesktopError(tr("The program {name} failed.").format(name=command[0]))
    try:
        process = start_program(command, given)
    except OSError:
        raise failure from None
    try:
        yield from wait_until(lambda: process.poll() is not None)
    finally:
        process.kill()
    if process.wait():
        raise failure
