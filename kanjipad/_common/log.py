"""The log of errors and of the desktop's decisions. Nothing that the user wrote may go into it.

So log no ink, text, file name or token, and give an exception only to `log_error`.
"""

import logging
import os
import sys
import traceback
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

HEADER = "Kanjipad log, format 1\n"
MOST_BYTES = 64 * 1024  # in the file, and as many in the one before it
_LONGEST_ENTRY = 8 * 1024
_MOST_FRAMES, _MOST_CAUSES = 25, 4
_HELD_DECISIONS = 50


class _LogFile(logging.Handler):
    """Opened for each entry: several pads share it, and Windows cannot rename an open file."""

    def __init__(self) -> None:
        super().__init__()
        self.setFormatter(logging.Formatter("%(asctime)s [%(process)d] %(message)s"))
        self.is_verbose = False
        self.path: Path | None = None  # of the file, if it took the last entry
        # The desktop is decided on at launch, and a second launch may ask about it much later.
        self.held: deque[logging.LogRecord] = deque(maxlen=_HELD_DECISIONS)

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno < logging.WARNING and not self.is_verbose:
            self.held.append(record)
            return
        entry = f"{self.format(record)[:_LONGEST_ENTRY]}\n"
        self.path = None
        # The error that is being logged may be that Qt or the core does not load.
        with suppress(Exception):
            self.path = _append(entry.encode(errors="backslashreplace"))
        if self.is_verbose and sys.stderr:
            with suppress(OSError):
                print(entry, end="", file=sys.stderr, flush=True)


_file = _LogFile()
log = logging.getLogger("kanjipad")  # `info` is for decisions, which only --verbose writes down
log.setLevel(logging.INFO)
log.addHandler(_file)
log.propagate = False


def be_verbose() -> None:
    """Write down the recent decisions, and all later ones."""
    _file.is_verbose = True
    while _file.held:
        _file.handle(_file.held.popleft())


def log_error(error: BaseException) -> Path | None:
    """Returns the log's file, unless it cannot be written."""
    log.error("Unexpected error in %s\n%s", _versions(), outline(error))
    return _file.path


def outline(error: BaseException) -> str:
    """Its kind and its place in the code. Its message is left out: it may quote the user."""
    return "\n".join(_outline_lines(error, _MOST_CAUSES))


def _outline_lines(error: BaseException, causes_left: int) -> Iterator[str]:
    kind = f"  {type(error).__module__}.{type(error).__qualname__}"
    if isinstance(error, OSError) and isinstance(error.errno, int):
        kind += f", errno {error.errno}"
    elif isinstance(error, ImportError):
        kind += f", module {error.name}"
    yield kind
    # Modules and not files, whose paths hold the user's name.
    for frame, line in list(traceback.walk_tb(error.__traceback__))[-_MOST_FRAMES:]:
        yield f"    {frame.f_globals.get('__name__')}:{line} in {frame.f_code.co_qualname}"
    if causes_left and (cause := error.__cause__ or error.__context__):
        yield "  which followed"
        yield from _outline_lines(cause, causes_left - 1)


def _versions() -> str:
    from importlib import metadata  # which would slow every launch

    own = "unknown"
    with suppress(metadata.PackageNotFoundError):
        own = metadata.version("kanjipad")
    qt = getattr(sys.modules.get("PySide6"), "__version__", "not loaded")
    return f"Kanjipad {own}, Python {sys.version.split()[0]}, PySide {qt}, on {sys.platform}"


def _append(entry: bytes) -> Path:
    from kanjipad._common.locations import data_folder

    path = data_folder() / "kanjipad.log"
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.exists() and path.stat().st_size + len(entry) > MOST_BYTES:
        path.replace(path.with_suffix(".log.1"))
    with path.open("ab") as file:
        file.write(entry if file.seek(0, os.SEEK_END) else HEADER.encode() + entry)
    return path
