"""Puts the pad in Windows' Start menu. Qt's own shortcuts can have no arguments and no icon."""

import ctypes
import sys
import uuid
from pathlib import Path

from PySide6.QtCore import QSize, QStandardPaths
from PySide6.QtGui import QImageReader

from kanjipad._common.bundle import APP_ICON_FILE, APP_ID, bundled

assert sys.platform == "win32"
_SHELL_LINK = "00021401-0000-0000-c000-000000000046"
_I_SHELL_LINK = "000214f9-0000-0000-c000-000000000046"
_I_PERSIST_FILE = "0000010b-0000-0000-c000-000000000046"
_IN_PROCESS = 1
# The places of methods in their interfaces.
_QUERY_INTERFACE, _RELEASE, _SAVE = 0, 2, 6
_SET_WORKING_FOLDER, _SET_ARGUMENTS, _SET_ICON, _SET_PATH = 9, 11, 17, 20
_ICON_SIZE = QSize(256, 256)
_PYTHON_LAUNCHER = ("pythonw.exe", "-P -m kanjipad._windowless")
_FROZEN_LAUNCHER = ("kanjipadw.exe", "")  # the installer's program has no Python beside it


def install_shortcut() -> Path:
    """Install the shortcut and its icon for this user, and return the shortcut's path."""
    place = QStandardPaths.StandardLocation
    shortcut = Path(QStandardPaths.writableLocation(place.ApplicationsLocation), "Kanjipad.lnk")
    icon = Path(QStandardPaths.writableLocation(place.GenericDataLocation), APP_ID, "icon.ico")
    for path in (shortcut, icon):
        path.parent.mkdir(parents=True, exist_ok=True)
    reader = QImageReader(str(bundled(APP_ICON_FILE)))
    reader.setScaledSize(_ICON_SIZE)
    if not reader.read().save(str(icon)):
        raise OSError(f"{icon} cannot be written")

    ole, link, file = ctypes.OleDLL("ole32"), ctypes.c_void_p(), ctypes.c_void_p()
    ole.CoInitialize(None)
    ole.CoCreateInstance(
        _guid(_SHELL_LINK), None, _IN_PROCESS, _guid(_I_SHELL_LINK), ctypes.byref(link)
    )
    program, arguments = _FROZEN_LAUNCHER if getattr(sys, "frozen", False) else _PYTHON_LAUNCHER
    _call(link, _SET_PATH, str(Path(sys.executable).with_name(program)))
    _call(link, _SET_ARGUMENTS, arguments)
    _call(link, _SET_WORKING_FOLDER, str(Path.home()))
    _call(link, _SET_ICON, str(icon), 0)
    _call(link, _QUERY_INTERFACE, _guid(_I_PERSIST_FILE), ctypes.byref(file))
    _call(file, _SAVE, str(shortcut), True)
    for interface in (file, link):
        _call(interface, _RELEASE)
    return shortcut


def _guid(text: str) -> bytes:
    return uuid.UUID(text).bytes_le


def _call(interface: ctypes.c_void_p, method: int, *arguments: object) -> None:
    """Call a COM method whose arguments are each the size of a pointer. Raises OSError."""
    prototype = ctypes.WINFUNCTYPE(ctypes.HRESULT, *[ctypes.c_void_p] * len(arguments))
    prototype(method, "")(interface, *arguments)
