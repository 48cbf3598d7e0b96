"""Where the pad of this data folder and display listens.

Each pad has a socket with a new name, and a file says which is the latest. So a pad can take over
from one that hangs, and on Windows nobody else can take the pipe's name beforehand.
"""

import hashlib
import os
import re
import sys

from PySide6.QtCore import QLockFile

from kanjipad._common.bundle import APP_ID
from kanjipad._common.locations import data_folder, runtime_folder
from kanjipad._desktop import session
from kanjipad._desktop.instance.protocol import VERSION

# After this, a lock file that names no process is removed. Qt never removes one that is held.
_STALE_LOCK_MS = 1000
_RANDOM_BYTES = 8  # few, since a socket's path may have only about a hundred


class Address:
    """Raises OSError unless there is a folder for it that is the user's alone."""

    def __init__(self) -> None:
        self._folder = folder = runtime_folder()
        folder.mkdir(0o700, parents=True, exist_ok=True)
        if sys.platform != "win32":  # There the profile's permissions do this.
            if folder.stat().st_uid != os.getuid():
                raise PermissionError
            folder.chmod(0o700)
        place = os.fsencode(f"{os.path.realpath(data_folder())}\0{session.display()}")
        self._record = folder / f"v{VERSION}-{hashlib.sha256(place).hexdigest()[:16]}"
        # Held from looking for a pad until there is one, so that two launches give one pad.
        self.lock = QLockFile(f"{self._record}.lock")
        self.lock.setStaleLockTime(_STALE_LOCK_MS)

    def current(self) -> str:
        """The socket of the pad that opened last, which may be gone; or nothing."""
        try:
            name = self._record.read_text("ascii", "replace")
        except OSError:
            return ""
        return self._socket(name) if re.fullmatch("[0-9a-f]+", name) else ""

    def renew(self) -> str:
        """A new socket's name, which is the current one from now on. Raises OSError."""
        name = os.urandom(_RANDOM_BYTES).hex()
        self._record.write_text(name, "ascii")
        return self._socket(name)

    def _socket(self, name: str) -> str:
        return f"{APP_ID}-{name}" if sys.platform == "win32" else str(self._folder / name)
