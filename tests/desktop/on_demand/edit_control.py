"""A window that is one of Windows' own edit controls. It prints its text on every change."""

import ctypes
import sys
import time
from ctypes import wintypes

VISIBLE_WINDOW, MULTILINE, REMOVE, ACCESS_LIST = 0x10CF0000, 0x4, 0x1, 0x4
user32 = ctypes.WinDLL("user32")
user32.CreateWindowExW.restype = user32.GetForegroundWindow.restype = wintypes.HWND
if "--guarded" in sys.argv:
    # This access list keeps other processes out, as running as administrator does.
    descriptor, advapi32 = ctypes.c_void_p(), ctypes.WinDLL("advapi32")
    parse = advapi32.ConvertStringSecurityDescriptorToSecurityDescriptorW
    parse("D:(D;;GA;;;WD)", 1, ctypes.byref(descriptor), None)
    advapi32.SetKernelObjectSecurity(wintypes.HANDLE(-1), ACCESS_LIST, descriptor)
style = VISIBLE_WINDOW | MULTILINE
window = wintypes.HWND(
    user32.CreateWindowExW(0, "EDIT", "", style, 0, 0, 300, 200, None, None, None, None)
)
user32.SetForegroundWindow(window)
user32.SetFocus(window)
message, text, shown = ctypes.byref(wintypes.MSG()), ctypes.create_unicode_buffer(1000), None
while True:
    while user32.PeekMessageW(message, None, 0, 0, REMOVE):
        user32.TranslateMessage(message)
        user32.DispatchMessageW(message)
    user32.GetWindowTextW(window, text, len(text))
    if text.value != shown and user32.GetForegroundWindow() == window.value:
        shown = text.value
        print(ascii(shown), flush=True)
    time.sleep(0.01)
