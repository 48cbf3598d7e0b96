"""A launch's side: it looks for the open pad, and hands over to it."""

import time

from PySide6.QtCore import QDeadlineTimer, QLockFile
from PySide6.QtNetwork import QLocalSocket

from kanjipad._common.log import log
from kanjipad._desktop.activation import let_another_program_forward
from kanjipad._desktop.instance.address import Address
from kanjipad._desktop.instance.protocol import DONE, GREETING, Request

_GREETING_MS = 5000
_READING_MS = 30_000
_OPENING_MS = 20_000  # A first start from a slow disk, under a virus scanner, takes long.
_POLL_SECONDS = 0.03


def hand_over(address: Address, request: Request) -> bool:
    """Returns whether an open pad took it. The caller must release the address's lock."""
    _await_turn(address.lock)
    socket = QLocalSocket()
    try:
        if name := address.current():
            socket.connectToServer(name)
        if not (name and socket.waitForConnected(_GREETING_MS)):
            log.info("Launch: no pad is open")
            return False
        if _read_line(socket, _GREETING_MS) == GREETING:
            let_another_program_forward()
            socket.write(request.encode())
            socket.flush()
            if _read_line(socket, _READING_MS) == DONE:
                log.info("Launch: handed over to the open pad; files: %d", len(request.files))
                return True
        log.info("Launch: the open pad does not answer, so a new one takes its place")
        return False
    finally:
        socket.abort()


def _await_turn(lock: QLockFile) -> None:
    # Polled here, because Qt's own waits double until they last seconds.
    deadline = QDeadlineTimer(_OPENING_MS)
    while not lock.tryLock(0):
        if deadline.hasExpired() or lock.error() != QLockFile.LockError.LockFailedError:
            log.info("Launch: going on without the lock (%s)", lock.error().name)
            return
        time.sleep(_POLL_SECONDS)


def _read_line(socket: QLocalSocket, patience_ms: int) -> bytes:
    """Nothing, if the pad goes or the time runs out."""
    deadline = QDeadlineTimer(patience_ms)
    while not socket.canReadLine() and socket.waitForReadyRead(deadline.remainingTime()):
        pass
    return bytes(socket.readLine().data())
