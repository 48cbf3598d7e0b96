"""Replace a file whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO


@contextmanager
def replacing(name: str) -> Iterator[IO[bytes]]:
    """A file that takes the place of `name` if the block ends well, and vanishes otherwise."""
    path = Path(name)
    if path.exists() and not path.is_file():
        # A device or a pipe has no content to protect, and must stay what it is.
        with path.open("wb") as device:
            yield device
        return
    path = Path(os.path.realpath(path))
    draft = path.with_name(f".kanjipad-{os.urandom(8).hex()}.tmp")
    try:
        if path.exists():
            # A rename would get round a read-only file's protection.
            os.close(os.open(name, os.O_WRONLY))
        with draft.open("xb") as file:
            with suppress(OSError):
                shutil.copymode(path, draft)
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        if error.errno and error.filename in (None, str(draft), draft):
            raise OSError(error.errno, error.strerror, name) from None
        raise
    finally:
        with suppress(OSError):
            draft.unlink()
