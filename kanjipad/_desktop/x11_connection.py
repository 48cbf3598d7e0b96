"""A few requests to the X server that Qt cannot make. Unlike Xlib, XCB survives a wrong answer."""

import ctypes
import struct

_POINTER_ROOT = 1
_WM_CLASS, _STRING = 67, 31  # predefined atoms
_LONGEST_CLASS = 64  # in words of four bytes
_MODIFIERS = 0x01 | 0x04 | 0x08 | 0x40 | 0x80  # Shift, Control, Alt, Super and AltGr
_REPLY_SIZE = 32
_CLIENT_MESSAGE, _FROM_A_PAGER = 33, 2
_TO_THE_WINDOW_MANAGER = 1 << 19 | 1 << 20  # SubstructureNotify and SubstructureRedirect


class X11Connection:
    """Without a server, every answer is empty."""

    def __init__(self) -> None:
        self._xcb, self._libc = ctypes.CDLL("libxcb.so.1"), ctypes.CDLL(None)  # Qt has loaded both
        self._xcb.xcb_connect.restype = ctypes.c_void_p
        self._handle = ctypes.c_void_p(self._xcb.xcb_connect(None, None))

    def close(self) -> None:
        self._xcb.xcb_disconnect(self._handle)
        self._handle = ctypes.c_void_p()

    def has_extension(self, name: bytes) -> bool:
        return bool(self._ask("query_extension", len(name), name)[8])

    def focused(self) -> tuple[int, str]:
        """The program's window that has the focus, and its class; or 0."""
        (window,) = struct.unpack_from("=I", self._ask("get_input_focus"), 8)
        while window > _POINTER_ROOT:
            reply = self._ask("get_property", 0, window, _WM_CLASS, _STRING, 0, _LONGEST_CLASS)
            if names := reply[_REPLY_SIZE:].rstrip(b"\0"):
                return window, names.split(b"\0")[-1].decode("latin-1")
            (window,) = struct.unpack_from("=I", self._ask("query_tree", window), 12)
        return 0, ""

    def is_modifier_held(self) -> bool:
        (mask,) = struct.unpack_from("=H", self._ask("query_pointer", self.focused()[0]), 24)
        return bool(mask & _MODIFIERS)

    def activate(self, window: int) -> None:
        """Ask the window manager as a taskbar would, which it takes for the user's own wish."""
        name = b"_NET_ACTIVE_WINDOW"
        (kind,) = struct.unpack_from("=I", self._ask("intern_atom", 0, len(name), name), 8)
        (root,) = struct.unpack_from("=I", self._ask("query_tree", window), 8)
        if root:
            event = struct.pack("=BBxxIII16x", _CLIENT_MESSAGE, 32, window, kind, _FROM_A_PAGER)
            self._xcb.xcb_send_event(self._handle, 0, root, _TO_THE_WINDOW_MANAGER, event)
            self._ask("get_input_focus")  # so that it has arrived before the connection closes

    def _ask(self, request: str, *arguments: int | bytes) -> bytes:
        """The reply as the protocol lays it out, or zeros."""
        if not self._handle:
            return bytes(_REPLY_SIZE)
        receive, error = getattr(self._xcb, f"xcb_{request}_reply"), ctypes.c_void_p()
        receive.restype = ctypes.c_void_p
        cookie = getattr(self._xcb, f"xcb_{request}")(self._handle, *arguments)
        address = receive(self._handle, cookie, ctypes.byref(error))
        self._libc.free(error)
        if not address:
            return bytes(_REPLY_SIZE)
        (words,) = struct.unpack("=I", ctypes.string_at(address + 4, 4))
        reply = ctypes.string_at(address, _REPLY_SIZE + 4 * words)
        self._libc.free(ctypes.c_void_p(address))
        return reply
