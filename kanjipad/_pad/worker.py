"""Slow work, done in order on one thread, with the results handed back to the UI thread."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from kanjipad._store import StoreError
from kanjipad_core import DataError, FormatError, InkError

_Result = TypeVar("_Result")
# What bad input or a bad disk can cause. Anything else is a bug, and is raised as one.
_EXPECTED = (DataError, FormatError, InkError, OSError, StoreError)


class Worker(QObject):
    failed = Signal(str)
    _finished = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.stopping = False
        self._executor = ThreadPoolExecutor(max_workers=1)
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def run(
        self, job: Callable[[], _Result], then: Callable[[_Result], object] | None = None
    ) -> None:
        if not self.stopping:
            self._executor.submit(job).add_done_callback(lambda f: self._finished.emit(f, then))

    def stop(self) -> None:
        """Wait for the jobs in hand, so that no write is lost. Long ones should poll `stopping`."""
        self.stopping = True
        self._executor.shutdown()

    def _deliver(self, future: Future[Any], then: Callable[[Any], object] | None) -> None:
        if self.stopping:
            return
        try:
            result = future.result()
        except _EXPECTED as error:
            self.failed.emit(_message(error))
        else:
            if then:
                then(result)


def _message(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename and error.strerror:
        return f"{error.filename}: {error.strerror}"
    return str(error)
