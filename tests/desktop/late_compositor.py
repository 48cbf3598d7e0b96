"""Makes Sway behave like river and niri, which move the focus only after they have answered."""

import contextlib
import os
import socket
import socketserver
import struct
import threading
import time

_MANAGER = b"zwlr_foreign_toplevel_manager_v1"
_FIRST_SERVER_ID, _ACTIVATE = 0xFF000000, 4


class LateCompositor(socketserver.ThreadingUnixStreamServer):
    """A socket in front of Sway's that holds back each request to activate a window.

    With `in_parts`, the first byte of each answer also comes ahead of the rest.
    """

    daemon_threads = True

    def __init__(self, sway, seconds=0, in_parts=False):
        self.path = str(sway.home / "late")
        super().__init__(self.path, None)
        self._real, self._seconds = sway.environment["WAYLAND_DISPLAY"], seconds
        self.delayed, self._in_parts = 0, in_parts
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *details):
        self.shutdown()
        super().__exit__(*details)

    def finish_request(self, client, _):
        with socket.socket(socket.AF_UNIX) as compositor:
            compositor.connect(self._real)

            def split(data):
                client.sendall(data[:1])
                time.sleep(0.05)
                return data[1:]

            answers = compositor, client, split if self._in_parts else bytes
            threading.Thread(target=_relay, args=answers, daemon=True).start()
            sent = bytearray()

            def hold_back(data):
                sent.extend(data)
                target, word = struct.unpack_from("=II", data)
                if _MANAGER in sent and target >= _FIRST_SERVER_ID and word & 0xFFFF == _ACTIVATE:
                    size = word >> 16
                    self.delayed += 1
                    threading.Timer(self._seconds, compositor.sendall, [data[:size]]).start()
                    return data[size:]
                return data

            _relay(client, compositor, hold_back)
            compositor.shutdown(socket.SHUT_RDWR)


def _relay(source, target, change=bytes):
    with contextlib.suppress(OSError):
        while (received := socket.recv_fds(source, 65536, 28))[0]:
            data, descriptors = received[:2]
            socket.send_fds(target, [change(data)], descriptors)
            for descriptor in descriptors:
                os.close(descriptor)
