"""Errors that nobody expected, while the pad is open. It tells of them and goes on."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from PySide6.QtCore import QObject, Qt, Signal

from kanjipad._common.log import log_error, outline
from kanjipad._common.problems import unexpected
from kanjipad._model.messages import Messages
from kanjipad._pad.refusal import print_traceback


class Failures(QObject):
    """Qt hands what a slot or an event handler raises to `sys.excepthook`."""

    _caught = Signal(object)  # the log's file, if it could be written

    def __init__(self) -> None:
        super().__init__()
        self._messages: Messages | None = None
        self._last_outline = ""
        self._log_path: object = None
        # Queued, because the error may come from another thread, or in the middle of painting.
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def tell_through(self, messages: Messages) -> None:
        self._messages = messages

    @contextmanager
    def caught(self) -> Iterator[Self]:
        before = sys.excepthook, threading.excepthook, sys.unraisablehook
        sys.excepthook = lambda _, error, __: self._catch(error)
        threading.excepthook = lambda failure: self._catch(failure.exc_value)
        sys.unraisablehook = lambda failure: self._catch(failure.exc_value)
        try:
            yield self
        finally:
            sys.excepthook, threading.excepthook, sys.unraisablehook = before

    def _catch(self, error: BaseException | None) -> None:
        if error is None:
            return
        # One that recurs with every move of the pen would push all else out of the log.
        if (latest := outline(error)) != self._last_outline:
            self._last_outline, self._log_path = latest, log_error(error)
            print_traceback(error)
        self._caught.emit(self._log_path)

    def _tell(self, log_path: object) -> None:
        message = unexpected(log_path)
        # Showing it again could raise the error again, without end.
        if self._messages and self._messages.problem != message:
            self._messages.warn(message)
