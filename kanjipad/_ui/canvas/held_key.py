"""Writing while a key is held, so that a touchpad need not be pressed for every stroke."""

import time

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent

# Only modifiers: a touchpad is switched off while any other key is down.
_KEYS = {
    "Shift": (Qt.Key.Key_Shift, Qt.KeyboardModifier.ShiftModifier),
    "Ctrl": (Qt.Key.Key_Control, Qt.KeyboardModifier.ControlModifier),
}
WRITING_KEYS = tuple(_KEYS)
_LEAST_PIXELS = 4  # A hand that rests on the mouse during a shortcut writes nothing.
# Without the focus, the key shows only in the pointer's events, as does the pad's own paste key.
_UNSEEN_PRESS_SECONDS = 0.15


class HeldKey:
    def __init__(self) -> None:
        self.name = ""  # one of WRITING_KEYS, or anything else for none
        self._path: list[QPointF] = []
        self._since = 0.0
        self._saw_press = self._is_shortcut = False

    def is_held(self, event: QMouseEvent) -> bool:
        return self.name in _KEYS and event.modifiers() == _KEYS[self.name][1]

    def beginning(self, event: QMouseEvent) -> list[QPointF]:
        """Follows a hovering pointer, and gives its path once that is surely a stroke."""
        if not self.is_held(event):
            self._path, self._saw_press, self._is_shortcut = [event.position()], False, False
            self._since = time.monotonic()
            return []
        if not self._saw_press and len(self._path) < 2:
            self._since = time.monotonic()
        self._path.append(event.position())
        has_moved = (self._path[-1] - self._path[0]).manhattanLength() >= _LEAST_PIXELS
        is_meant = self._saw_press or time.monotonic() - self._since > _UNSEEN_PRESS_SECONDS
        if self._is_shortcut or not (has_moved and is_meant):
            return []
        path, self._path = self._path, []
        return path

    def follow(self, place: QPointF | None) -> None:
        """The next stroke starts from here, or from wherever the pointer is next seen."""
        self._path = [] if place is None else [place]

    def is_own(self, event: QKeyEvent) -> bool:
        """Notes the event. Any other key makes this one part of a shortcut until it is let go."""
        is_own = self.name in _KEYS and event.key() == _KEYS[self.name][0]
        is_down = event.type() != QEvent.Type.KeyRelease
        if is_own:
            self._saw_press, self._is_shortcut = is_down, False
            self._path = self._path[-1:]
        elif is_down:
            self._is_shortcut = True
        return is_own
