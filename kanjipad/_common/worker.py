"""Slow work, done in order on one thread, with the results handed back to the UI thread."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, Signal

from kanjipad._common.problems import EXPECTED, explain, unexpected

# Background work waits this long at launch, or it would fight the first paint for the interpreter.
LAUNCH_DELAY_MS = 250
_Result = TypeVar("_Result")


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
            future = self._executor.submit(job)
            future.add_done_callback(lambda _: self._finished.emit(future, then))

    def mark(self) -> Future[None] | None:
        """It stands for the jobs in hand, so that `finish` need not wait for later ones."""
        return None if self.stopping else self._executor.submit(lambda: None)

    def finish(self, mark: Future[None] | None = None) -> None:
        """Wait for the jobs in hand, and deliver their results before returning."""
        if mark := mark or self.mark():
            mark.result()
            QCoreApplication.sendPostedEvents(self, QEvent.Type.MetaCall)

    def stop(self) -> None:
        """Wait for the jobs in hand, so that no write is lost. Long ones should poll `stopping`."""
        self.stopping = True
        self._executor.shutdown()

    def _deliver(self, future: Future[Any], then: Callable[[Any], object] | None) -> None:
        if self.stopping:
            return
        try:
            result = future.result()
        except EXPECTED as error:
            self.failed.emit(explain(error))
        except Exception:
            self.failed.emit(unexpected())  # or an earlier result would stand for this one
            raise
        else:
            if then:
                then(result)
