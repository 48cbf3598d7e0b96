"""Running a reader, without holding up the window."""

import marshal
import tempfile
from contextlib import suppress

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboards.contents import Contents
from kanjipad._desktop.clipboards.keeper import helper_command
from kanjipad._desktop.clipboards.reader import Purpose
from kanjipad._desktop.steps import DesktopError, Steps, start_program, wait_until

# Qt gives up after five seconds, and then says that the clipboard is empty.
_SECONDS = {Purpose.PASTE: 4.9, Purpose.RESTORE: 3.0}


def fetched(module: str, purpose: Purpose) -> Steps[Contents]:
    """Raises DesktopError if nothing comes in time, and OSError if the process cannot read."""
    contents: Contents = {}
    with tempfile.TemporaryFile() as file:
        process = start_program(helper_command(module, purpose.value), output=file.fileno())
        try:
            has_ended = yield from wait_until(lambda: process.poll() is not None, _SECONDS[purpose])
        finally:
            process.kill()
            status = process.wait()
        file.seek(0)
        with suppress(EOFError, ValueError):
            while True:
                contents.update([marshal.load(file)])
    if not (has_ended or contents):
        raise DesktopError(tr("The program that holds the clipboard did not answer."))
    if has_ended and status:
        raise OSError
    return {kind: content for kind, content in contents.items() if content}
