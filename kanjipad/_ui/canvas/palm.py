"""Keeps a resting hand from writing or pressing buttons while the pen is in use."""

import math
import time
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QTimer, Signal
from PySide6.QtGui import QInputDevice, QInputEvent, QMouseEvent, QTouchEvent
from PySide6.QtWidgets import QAbstractButton
from shiboken6 import isValid

_Type = QEvent.Type
_PEN_EVENTS = {_Type.TabletEnterProximity, _Type.TabletPress, _Type.TabletMove, _Type.TabletRelease}
TOUCH_EVENTS = {_Type.TouchBegin, _Type.TouchUpdate, _Type.TouchEnd, _Type.TouchCancel}
# The hand lifts a moment after the pen.
LINGER_SECONDS = 0.5
# It lands a moment before the pen comes near, and may bounce.
_PEN_DELAY_MS = 250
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
        self._touched: QAbstractButton | None = None  # a button that a touch holds down
        self._lifted = QTimer(self, singleShot=True, interval=_PEN_DELAY_MS)
        self._lifted.timeout.connect(partial(self._let_go, is_meant=True))
        if application := QCoreApplication.instance():
            application.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind in _PEN_EVENTS:
            self._in_range |= kind == _Type.TabletEnterProximity
            self._last_seen = time.monotonic()
            self._touch_is_palm = True
            self._let_go(is_meant=False)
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
        elif isinstance(event, QMouseEvent) and is_on_screen(event):
            if self._touch_is_palm:  # Windows sends mouse copies of a touch, accepted or not
                return True
            if isinstance(watched, QAbstractButton):
                return self._holds_back(watched, kind)
        return False

    def _holds_back(self, button: QAbstractButton, kind: QEvent.Type) -> bool:
        """Where there is a pen, a finger's tap counts only if that does not follow it."""
        if kind in (_Type.MouseButtonPress, _Type.MouseButtonDblClick):
            self._let_go(is_meant=True)
            self._touched = button
        elif kind == _Type.MouseButtonRelease:
            has_pen = self._last_seen > -math.inf or any(map(_is_pen, QInputDevice.devices()))
            if has_pen and button.isDown():
                self._lifted.start()
                return True
            self._touched = None
        return False

    def _let_go(self, *, is_meant: bool) -> None:
        button, self._touched = self._touched, None
        self._lifted.stop()
        if button and isValid(button) and button.isDown():
            button.setDown(False)
            if is_meant:
                button.click()


def _is_pen(device: QInputDevice) -> bool:
    return device.type() == QInputDevice.DeviceType.Stylus
