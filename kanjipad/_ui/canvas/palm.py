"""Keeps a resting hand from writing or pressing buttons while the pen is in use."""

import math
import time

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Signal
from PySide6.QtGui import QInputDevice, QInputEvent, QMouseEvent, QTouchEvent

_Type = QEvent.Type
_PEN_EVENTS = {_Type.TabletEnterProximity, _Type.TabletPress, _Type.TabletMove, _Type.TabletRelease}
TOUCH_EVENTS = {_Type.TouchBegin, _Type.TouchUpdate, _Type.TouchEnd, _Type.TouchCancel}
# The hand lifts a moment after the pen.
LINGER_SECONDS = 0.5
# A pen in range trembles. One that is silent for this long has left without saying so.
_SILENCE_SECONDS = 10.0


def is_on_screen(event: QInputEvent) -> bool:
    """Trackpads send touch events too."""
    return event.deviceType() == QInputDevice.DeviceType.TouchScreen


class PalmGuard(QObject):
    """Watches the whole application, because proximity events go to no widget."""

    pen_arrived = Signal()
    pen_left = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._in_range = False
        self._last_seen = -math.inf
        self._touch_is_palm = False
        if application := QCoreApplication.instance():
            application.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind in _PEN_EVENTS:
            self._in_range |= kind == _Type.TabletEnterProximity
            self._last_seen = time.monotonic()
            self.pen_arrived.emit()
        elif kind == _Type.TabletLeaveProximity:
            self._in_range, self._last_seen = False, time.monotonic()
            self.pen_left.emit()
        elif kind in TOUCH_EVENTS and isinstance(event, QTouchEvent) and is_on_screen(event):
            if kind == _Type.TouchBegin:
                patience = _SILENCE_SECONDS if self._in_range else LINGER_SECONDS
                self._touch_is_palm = time.monotonic() - self._last_seen < patience
            if self._touch_is_palm:
                event.accept()  # or Qt would send it again as a mouse event
                return True
        elif self._touch_is_palm and isinstance(event, QMouseEvent):
            return is_on_screen(event)  # Windows sends mouse copies of a touch, accepted or not
        return False
