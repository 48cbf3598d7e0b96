"""The open pad's side: it takes the requests of later launches."""

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from PySide6.QtCore import QObject
from PySide6.QtNetwork import QLocalServer, QLocalSocket
from shiboken6 import isValid

from kanjipad._common.log import log
from kanjipad._desktop.instance.address import Address
from kanjipad._desktop.instance.protocol import DONE, GREETING, Request

# It is given a request, and what to call when the launch may end.
Handler: TypeAlias = Callable[[Request, Callable[[], None]], None]


class Listener(QObject):
    def __init__(self, address: Address, handle: Handler, parent: QObject) -> None:
        """Takes the place of any earlier pad, and lets the next launch have its turn."""
        super().__init__(parent)
        self._handle = handle
        self._server = server = QLocalServer(self)
        server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        server.newConnection.connect(self._greet)
        if stale := address.current():
            QLocalServer.removeServer(stale)
        try:
            if not server.listen(address.renew()):
                log.warning("Later launches cannot reach this pad: %s", server.serverError().name)
        except OSError as error:
            log.warning("Later launches cannot reach this pad: errno %s", error.errno)
        address.lock.unlock()

    def close(self) -> None:
        """A launch that is still waiting then opens a pad of its own."""
        self._server.close()
        for socket in self._server.findChildren(QLocalSocket):
            socket.abort()

    def _greet(self) -> None:
        while socket := self._server.nextPendingConnection():
            socket.disconnected.connect(socket.deleteLater)
            socket.readyRead.connect(partial(self._read, socket))
            socket.write(GREETING)

    def _read(self, socket: QLocalSocket) -> None:
        if not socket.canReadLine():
            return
        try:
            request = Request.decode(bytes(socket.readLine().data()))
        except ValueError:
            socket.disconnectFromServer()
        else:
            self._handle(request, partial(_release, socket))


def _release(socket: QLocalSocket) -> None:
    if isValid(socket) and socket.isOpen():  # The launch may have been ended meanwhile.
        socket.write(DONE)
        socket.flush()
