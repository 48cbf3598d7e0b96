"""A process that holds a copy until another replaces it, whether or not the pad still runs.

It reads the contents from its input. It writes one byte once it holds them, and one more
whenever a program fetches them. It closes its output when they are replaced.
"""

import marshal
import os
import subprocess
import sys

from kanjipad._desktop.clipboards.contents import Contents
from kanjipad._desktop.steps import Steps, start_program, wait_until

_START_SECONDS = 10


def helper_command(module: str, *arguments: str) -> list[str]:
    return [sys.executable, "-P", "-m", f"{__package__}.{module}", *arguments]


class Keeper:
    """Raises OSError if it cannot be started."""

    def __init__(self, module: str, contents: Contents, *arguments: str) -> None:
        command = helper_command(module, *arguments)
        self._process = start_program(command, marshal.dumps(contents), subprocess.PIPE)
        assert self._process.stdout
        self._reports = self._process.stdout
        os.set_blocking(self._reports.fileno(), False)
        self._reported, self._is_replaced = 0, False

    def holds(self) -> Steps[bool]:
        yield from wait_until(lambda: self.has_ended() or self.reads() >= 0, _START_SECONDS)
        if self.reads() < 0:
            self._process.kill()  # or it might replace a later copy
        return self.reads() >= 0

    def reads(self) -> int:
        while not self._is_replaced and (reports := self._reports.read()) is not None:
            self._reported += len(reports)
            self._is_replaced = not reports
        return self._reported - 1

    def is_replaced(self) -> bool:
        self.reads()
        return self._is_replaced

    def has_ended(self) -> bool:
        return self._process.poll() is not None
