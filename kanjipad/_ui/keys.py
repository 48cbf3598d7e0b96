"""The number row by where its keys lie. French and Czech layouts have letters there."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent

_SCAN_CODE_OF_1 = {"xcb": 10, "wayland": 10, "windows": 2}
_MAC_KEYS = (18, 19, 20, 21, 23, 22, 26, 28, 25, 29)
_Modifier = Qt.KeyboardModifier


def number_row_place(event: QKeyEvent) -> int | None:
    """0 for the key of 1, to 9 for the key of 0, pressed alone or with Alt."""
    if event.modifiers() not in (_Modifier.NoModifier, _Modifier.AltModifier):
        return None
    platform = QGuiApplication.platformName().partition("-")[0]
    if platform == "cocoa":
        key = event.nativeVirtualKey()
        return _MAC_KEYS.index(key) if key in _MAC_KEYS else None
    place = event.nativeScanCode() - _SCAN_CODE_OF_1.get(platform, _SCAN_CODE_OF_1["xcb"])
    return place if place in range(len(_MAC_KEYS)) else None
