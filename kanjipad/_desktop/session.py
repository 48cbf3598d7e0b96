"""Which window system the pad runs on. Importing this does not load Qt."""

import os
import re
import sys
from contextlib import closing

from kanjipad._common.log import log


def qt_arguments() -> list[str]:
    """What to add to the arguments of QApplication.

    On GNOME only a window under XWayland can stay on top, refuse the focus, and copy without it.
    """
    has_both = os.environ.get("WAYLAND_DISPLAY") and os.environ.get("DISPLAY")
    allowed = (os.environ.get("QT_QPA_PLATFORM") or "xcb").split(";")
    if is_gnome() and has_both and "xcb" in allowed:
        log.info("Window system: XWayland is preferred, because the desktop is GNOME")
        return ["-platform", "xcb;wayland"]
    return []


def is_gnome() -> bool:
    return "GNOME" in os.environ.get("XDG_CURRENT_DESKTOP", "").upper().split(":")


def platform() -> str:
    """Qt's name for the window system, without a variant such as wayland-egl's."""
    from PySide6.QtGui import QGuiApplication

    return QGuiApplication.platformName().partition("-")[0]


def display() -> str:
    """A name that is the same for all programs whose windows are shown beside ours."""
    if sys.platform == "win32":
        import ctypes

        number = ctypes.c_ulong()  # Each remote desktop is a session.
        ctypes.WinDLL("kernel32").ProcessIdToSessionId(os.getpid(), ctypes.byref(number))
        return f"{platform()} {number.value}"
    if platform() == "xcb":
        name = re.sub(r"^unix(?=:)|\.\d+$", "", os.environ.get("DISPLAY", ""))  # :0.0 is :0
    elif platform() == "wayland":
        name = os.environ.get("WAYLAND_DISPLAY", "wayland-0")
        name = name.removeprefix(f"{os.environ.get('XDG_RUNTIME_DIR')}/")
    else:
        return platform()
    return f"{os.uname().nodename} {name}"  # Machines may share a home folder.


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
