"""Which window system the pad runs on. Importing this does not load Qt."""

import os
from contextlib import closing


def qt_arguments() -> list[str]:
    """What to add to the arguments of QApplication.

    On GNOME only a window under XWayland can stay on top, refuse the focus, and copy without it.
    """
    has_both = os.environ.get("WAYLAND_DISPLAY") and os.environ.get("DISPLAY")
    allowed = (os.environ.get("QT_QPA_PLATFORM") or "xcb").split(";")
    return ["-platform", "xcb;wayland"] if is_gnome() and has_both and "xcb" in allowed else []


def is_gnome() -> bool:
    return "GNOME" in os.environ.get("XDG_CURRENT_DESKTOP", "").upper().split(":")


def platform() -> str:
    """Qt's name for the window system, without a variant such as wayland-egl's."""
    from PySide6.QtGui import QGuiApplication

    return QGuiApplication.platformName().partition("-")[0]


def is_xwayland() -> bool:
    """Whether the X server is XWayland. WAYLAND_DISPLAY cannot tell: it may be stale or unset."""
    from PySide6.QtGui import QGuiApplication

    # Before 23.1 it names its screens after itself. Since then it has an extension of that name.
    named = any(screen.name().startswith("XWAYLAND") for screen in QGuiApplication.screens())
    return named or has_x_extension(b"XWAYLAND")


def has_x_extension(name: bytes) -> bool:
    from kanjipad._desktop.x11_connection import X11Connection

    with closing(X11Connection()) as server:
        return server.has_extension(name)
