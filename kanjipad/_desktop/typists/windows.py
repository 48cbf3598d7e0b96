"""Typing on Windows, with SendInput. The clipboard is left alone."""

import ctypes
import os
import sys
from collections.abc import Iterable
from ctypes import wintypes

from kanjipad._common.translation import tr
from kanjipad._desktop.steps import DesktopError, Steps
from kanjipad._desktop.typists.typist import Key, Typist, no_other_window

assert sys.platform == "win32"
_INPUT_KEYBOARD, _KEY_UP, _UNICODE = 1, 0x2, 0x4
_QUERY_INFORMATION = 0x400
_KEY_CODES = {Key.SPACE: (0x20, 0x39), Key.BACKSPACE: (0x08, 0x0E), Key.RETURN: (0x0D, 0x1C)}


class _KeyboardInput(ctypes.Structure):
    _fields_ = (
        ("virtual_key", wintypes.WORD),
        ("scan_code", wintypes.WORD),
        ("flags", wintypes.DWORD),
        ("time", wintypes.DWORD),
        ("extra", ctypes.c_void_p),
    )


class _Input(ctypes.Structure):
    # SendInput checks the size, which is that of the union's largest member, MOUSEINPUT.
    _fields_ = (("type", wintypes.DWORD), ("key", _KeyboardInput), ("padding", ctypes.c_byte * 8))


class WindowsTypist(Typist):
    def __init__(self) -> None:
        self._user32 = ctypes.WinDLL("user32")
        for name in ("GetForegroundWindow", "GetDesktopWindow", "GetShellWindow"):
            getattr(self._user32, name).restype = wintypes.HWND

    def type_text(self, text: str) -> Steps[None]:
        # A character outside the BMP goes as its two surrogates, which the receiver joins.
        units = memoryview(text.encode("utf-16-le", errors="replace")).cast("H")
        return self._send(((0, unit) for unit in units), _UNICODE)

    def press(self, key: Key) -> Steps[None]:
        return self._send([_KEY_CODES[key]], 0)

    def _send(self, keys: Iterable[tuple[int, int]], flags: int) -> Steps[None]:
        """Press and release each pair of a virtual key and a scan code."""
        yield from ()
        window, owner = wintypes.HWND(self._user32.GetForegroundWindow()), wintypes.DWORD()
        self._user32.GetWindowThreadProcessId(window, ctypes.byref(owner))
        background = (self._user32.GetDesktopWindow(), self._user32.GetShellWindow())
        if owner.value in (0, os.getpid()) or window.value in background:
            raise no_other_window()
        if not _is_within_reach(owner.value):
            raise DesktopError(tr("The other window did not take the text."))
        events = [
            _Input(_INPUT_KEYBOARD, _KeyboardInput(*codes, flags | motion))
            for codes in keys
            for motion in (0, _KEY_UP)
        ]
        # In one call, so that no other input comes between them.
        array = (_Input * len(events))(*events)
        if self._user32.SendInput(len(events), array, ctypes.sizeof(_Input)) != len(events):
            raise DesktopError(tr("The other window did not take the text."))


def _is_within_reach(process_id: int) -> bool:
    """Input for a more privileged program is dropped in silence, but opening it fails aloud."""
    kernel32 = ctypes.WinDLL("kernel32")
    kernel32.OpenProcess.restype = wintypes.HANDLE
    process = kernel32.OpenProcess(_QUERY_INFORMATION, False, process_id)
    if process:
        kernel32.CloseHandle(wintypes.HANDLE(process))
    return bool(process)
