"""Wine 8 loses a pipe's empty messages. CPython wakes a process pool with those, and would hang."""

from concurrent.futures.process import _ThreadWakeup


def _wakeup(self: _ThreadWakeup) -> None:
    if not self._closed:
        self._writer.send_bytes(b"\0")


_ThreadWakeup.wakeup = _wakeup
