"""Typing on Windows, with SendInput. The clipboard is left alone."""

import ctypes
import os
import sys
from collections.abc import Iterable
from ctypes import wintypes

from kanjipad._common.translation import tr
from kanjipad._desktop.steps import DesktopError, Steps, pause
from kanjipad._desktop.typists.typist import Key, Target, Typist, await_release, no_other_window

assert sys.platform == "win32"
_INPUT_KEYBOARD, _KEY_UP, _UNICODE = 1, 0x2, 0x4
_QUERY_INFORMATION = 0x400
_MODIFIERS = (0x10, 0x11, 0x12, 0x5B, 0x5C)  # Shift, Ctrl, Alt and the Windows keys
_IS_DOWN = 0x8000
_BETWEEN_CHARACTERS_SECONDS = 0.015
_EXTENDED_STYLE, _APP_WINDOW = -20, 0x40000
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

    def adapt(self, window: int) -> None:
        """One that refuses the focus would lose its button in the taskbar."""
        handle = wintypes.HWND(window)
        style = self._user32.GetWindowLongW(handle, _EXTENDED_STYLE)
        self._user32.SetWindowLongW(handle, _EXTENDED_STYLE, style | _APP_WINDOW)

    def target(self) -> Target:
        return Target(self._user32.GetForegroundWindow() or 0)

    def type_text(self, text: str) -> Steps[None]:
        """A character at a time: Windows 11's Notepad garbles a long batch."""
        for char in text:
            # One outside the BMP goes as its two surrogates, which the receiver joins.
            units = memoryview(char.encode("utf-16-le", errors="replace")).cast("H")
            yield from self._send(((0, unit) for unit in units), _UNICODE)
            yield from pause(_BETWEEN_CHARACTERS_SECONDS)

    def press(self, key: Key) -> Steps[None]:
        return self._send([_KEY_CODES[key]], 0)

    def _send(self, keys: Iterable[tuple[int, int]], flags: int) -> Steps[None]:
        """Press and release each pair of a virtual key and a scan code."""
        state = self._user32.GetAsyncKeyState
        yield from await_release(lambda: any(state(key) & _IS_DOWN for key in _MODIFIERS))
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
