"""Turns mouse, pen and touch events into gestures, each owned by one device."""

import math
import time
from enum import Enum, auto

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import (
    QEventPoint,
    QInputDevice,
    QKeyEvent,
    QMouseEvent,
    QPointingDevice,
    QTabletEvent,
    QTouchEvent,
)

from kanjipad._ui.canvas.held_key import HeldKey
from kanjipad._ui.canvas.palm import PalmGuard, is_on_screen

_Type = QEvent.Type
_TIP = Qt.MouseButton.LeftButton
_BARREL = Qt.MouseButton.RightButton | Qt.MouseButton.MiddleButton
INTERRUPTIONS = {_Type.Hide, _Type.WindowBlocked, _Type.WindowDeactivate}
# Some drivers repeat a stroke of a pen or a finger as mouse events, this soon and this close.
_ECHO_SECONDS = 0.5
_ECHO_PIXELS = 8


class _Tool(Enum):
    MOUSE = auto()
    PEN = auto()
    FINGER = auto()
    HELD_KEY = auto()


class Pointer(QObject):
    """Every gesture is `began`, one `moved` for each of its points, then `ended` or `cancelled`."""

    about_to_begin = Signal()
    began = Signal(bool)  # True for the eraser
    moved = Signal(QPointF, object)  # the place, and the pressure or None
    ended = Signal()
    cancelled = Signal()
    barrel_pressed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._owner: _Tool | None = None
        self._origin = QPointF()
        self._has_moved = False
        self._finger = 0
        self._barrel_down = False
        self._echo_time = -math.inf
        self._echo_places: list[QPointF] = []
        self.held_key = HeldKey()
        self._last_place = QPointF()
        guard = PalmGuard(self)
        guard.pen_arrived.connect(self._drop_palm)
        guard.pen_left.connect(self._lose_pen)

    def handle(self, event: QEvent) -> bool:
        """Whether the event was used up."""
        if isinstance(event, QTabletEvent):
            self._tablet(event)
            if event.type() == _Type.TabletMove and not event.buttons():
                return False  # Qt needs a hovering pen as a mouse, to know which widget it has left
        elif isinstance(event, QMouseEvent):
            self._mouse(event)
        elif isinstance(event, QTouchEvent):
            self._touch(event)
        else:
            self._notice(event)
            return False
        event.accept()
        return True

    def _notice(self, event: QEvent) -> None:
        is_key_writing = self._owner is _Tool.HELD_KEY
        if isinstance(event, QKeyEvent):
            is_own, is_release = self.held_key.is_own(event), event.type() == _Type.KeyRelease
            if is_key_writing and is_own == is_release:
                self._finish(keep=is_own)  # another key's press shows that it was a shortcut
                self.held_key.follow(self._last_place)
        elif event.type() in INTERRUPTIONS or (is_key_writing and event.type() == _Type.Leave):
            self._finish()
        if event.type() == _Type.Leave:
            self.held_key.follow(None)

    def _tablet(self, event: QTabletEvent) -> None:
        place, pressed = event.position(), event.type() == _Type.TabletPress
        if self._barrel(event):
            return
        if event.button() not in (_TIP, Qt.MouseButton.NoButton):
            return  # a third button neither begins a stroke nor ends one
        if pressed:
            # A mouse press that has gone nowhere is this same press, reported first.
            self._finish(keep=self._owner is _Tool.PEN or self._has_moved)
            self._begin(_Tool.PEN, place, event.pointerType() == QPointingDevice.PointerType.Eraser)
            self._echo_places.clear()
        if self._owner is not _Tool.PEN:
            return
        self._echo_time = time.monotonic()
        self._echo_places.append(place)
        if event.type() == _Type.TabletRelease:
            self._move(place, None)
            self._finish()
        elif pressed or event.buttons() & _TIP:
            self._move(place, event.pressure())
        else:
            self._finish()  # the pen is hovering, so its release was lost

    def _barrel(self, event: QTabletEvent) -> bool:
        """The button comes with the tip on Wayland, and in place of it on Windows."""
        was_down, self._barrel_down = self._barrel_down, bool(event.buttons() & _BARREL)
        if self._barrel_down and not was_down:
            # In the middle of a stroke, that stroke is what there is to undo.
            mid_stroke = self._owner is _Tool.PEN and self._has_moved
            self._finish(keep=False)
            if not mid_stroke:
                self.barrel_pressed.emit()
        if self._barrel_down or was_down:
            self._echo_time, self._echo_places = time.monotonic(), [event.position()]
        return self._barrel_down

    def _mouse(self, event: QMouseEvent) -> None:
        place, kind = event.position(), event.type()
        if is_on_screen(event):
            return  # a copy of a touch, which Windows sends even after the finger has lifted
        if (
            kind == _Type.MouseMove
            and not event.buttons()
            and self._owner in (None, _Tool.HELD_KEY)
        ):
            self._hover(event)
        if kind in (_Type.MouseButtonPress, _Type.MouseButtonDblClick):
            if event.button() != _TIP or self._is_echo(event):
                return
            repeated = kind == _Type.MouseButtonDblClick and self._owner is _Tool.MOUSE
            self._finish(keep=self._has_moved or not repeated)
            self._begin(_Tool.MOUSE, place)
        if self._owner is not _Tool.MOUSE:
            return
        released = kind == _Type.MouseButtonRelease and event.button() == _TIP
        hovering = kind == _Type.MouseMove and not event.buttons() & _TIP
        if not hovering:
            self._move(place, None)
        if released or hovering:
            self._finish()

    def _hover(self, event: QMouseEvent) -> None:
        if self._owner and self.held_key.is_held(event):
            self._move(event.position(), None)
            return
        self._finish()
        if path := self.held_key.beginning(event):
            self._begin(_Tool.HELD_KEY, path[0])
            for place in path:
                self._move(place, None)

    def _is_echo(self, event: QMouseEvent) -> bool:
        if self._owner is _Tool.FINGER:
            return True
        if time.monotonic() - self._echo_time > _ECHO_SECONDS:
            return False
        place = event.position()
        return (
            self._owner is _Tool.PEN
            or event.deviceType() == QInputDevice.DeviceType.Stylus
            or any((place - seen).manhattanLength() <= _ECHO_PIXELS for seen in self._echo_places)
        )

    def _touch(self, event: QTouchEvent) -> None:
        if not is_on_screen(event):
            return
        if event.type() == _Type.TouchBegin and event.points():
            first = event.points()[0]
            self._finish()
            self._finger = first.id()
            self._echo_places.clear()
            self._begin(_Tool.FINGER, first.position())
        if self._owner is not _Tool.FINGER:
            return
        if event.type() == _Type.TouchCancel:
            self._finish(keep=False)
            return
        for point in event.points():
            if point.id() == self._finger:
                self._echo_time = time.monotonic()
                self._echo_places.append(point.position())
                self._move(point.position(), None)
                if point.state() == QEventPoint.State.Released:
                    self._finish()

    def _drop_palm(self) -> None:
        if self._owner is _Tool.FINGER:
            self._finish(keep=False)

    def _lose_pen(self) -> None:
        self._barrel_down = False
        if self._owner is _Tool.PEN:
            self._finish()

    def _begin(self, tool: _Tool, place: QPointF, erasing: bool = False) -> None:
        self._owner, self._origin, self._has_moved = tool, place, False
        self.about_to_begin.emit()
        self.began.emit(erasing)

    def _move(self, place: QPointF, pressure: float | None) -> None:
        self._has_moved |= (place - self._origin).manhattanLength() > 2
        self._last_place = place
        self.moved.emit(place, pressure)

    def _finish(self, *, keep: bool = True) -> None:
        if self._owner is not None:
            self._owner = None
            (self.ended if keep else self.cancelled).emit()
