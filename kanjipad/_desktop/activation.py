"""Giving the focus to a window of ours. Each desktop wants to know that the user asked for it."""

import ctypes
import os
import sys
from contextlib import closing

from PySide6.QtGui import QWindow

from kanjipad._desktop import session

_TOKEN_VARIABLE = "XDG_ACTIVATION_TOKEN"
_ANY_PROCESS = -1


def activation_token() -> str:
    """What a Wayland launcher gave this process, for the window that it is to show."""
    return os.environ.get(_TOKEN_VARIABLE, "")


def let_another_program_forward() -> None:
    """Windows lets a program that has just been launched take the foreground, or pass that on."""
    if sys.platform == "win32":
        ctypes.WinDLL("user32").AllowSetForegroundWindow(_ANY_PROCESS)


def activate(window: QWindow, token: str) -> None:
    if session.platform() == "xcb":
        from kanjipad._desktop.x11_connection import X11Connection

        # Qt cites the pad's last input, which GNOME and KDE find too old to give up the focus for.
        with closing(X11Connection()) as server:
            server.activate(window.winId())
        return
    if token:
        os.environ[_TOKEN_VARIABLE] = token  # Qt has no other public way to take one
    window.requestActivate()
    os.environ.pop(_TOKEN_VARIABLE, None)
