"""What a launch and the open pad say to each other, a line at a time.

The pad greets, the launch sends its request, and the pad says that it has read the files. A launch
that has given up on a hung pad has sent nothing, so that pad does nothing when it recovers.
"""

import json
import os
from pathlib import Path
from typing import NamedTuple

VERSION = 1
GREETING = f"kanjipad {VERSION}\n".encode()
DONE = b"done\n"


class Request(NamedTuple):
    files: tuple[Path, ...] = ()  # absolute, since the pad has another working folder
    activation_token: str = ""  # with which Wayland lets a window take the focus
    verbose: bool = False

    def encode(self) -> bytes:
        # As bytes, because two processes need not agree on the encoding of file names.
        files = [os.fsencode(path).hex() for path in self.files]
        return f"{json.dumps(self._asdict() | {'files': files})}\n".encode()

    @classmethod
    def decode(cls, line: bytes) -> "Request":
        """Raises ValueError."""
        match json.loads(line):
            case {
                "files": list(names),
                "activation_token": str(token),
                "verbose": bool(verbose),
            } if all(isinstance(name, str) for name in names):
                files = tuple(Path(os.fsdecode(bytes.fromhex(name))) for name in names)
                return cls(files, token, verbose)
        raise ValueError("not a request")
