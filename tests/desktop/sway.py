"""A headless Sway, with a keyboard and a pointer."""

import glob
import json
import os
import subprocess
import time
from functools import partial
from unittest import mock

from kanjipad._desktop.wayland_connection import Connection, numbers
from tools.desktop.servers import PointedAt, private_environment, wait_for

_NOBODY = 65534
_SCREEN = (1280, 720)
_LEFT_BUTTON = 0x110
_SETTLING_SECONDS = 0.4
# Opcodes of wlr-virtual-pointer.
_CREATE, _MOVE_TO, _BUTTON, _FRAME = 0, 1, 2, 4
_CONFIG = """
xwayland disable
swaybg_command -
focus_follows_mouse no
for_window [app_id="kanjipad"] floating enable
"""


class Sway(PointedAt):
    PROGRAMS = ("sway", "swaymsg", "wtype", "wl-copy", "wl-paste")
    _pointing = None

    def open(self):
        folder = self.home / "sway"
        folder.mkdir()
        (folder / "config").write_text(_CONFIG)
        account = {}
        if os.getuid() == 0:  # sway wants an unprivileged user
            account = {"user": _NOBODY, "group": _NOBODY, "extra_groups": []}
            os.chown(folder, _NOBODY, _NOBODY)
            self.home.chmod(0o711)
        headless = {"WLR_BACKENDS": "headless", "WLR_RENDERER": "pixman"}
        self.compositor = self.start(
            *("sway", "--unsupported-gpu", "-c", folder / "config"),
            env=private_environment(folder) | headless,
            stderr=subprocess.DEVNULL,
            **account,
        )
        for name, pattern in (("WAYLAND_DISPLAY", "wayland-?"), ("SWAYSOCK", "sway-ipc.*")):
            found = wait_for(partial(glob.glob, pattern, root_dir=folder), "sway")
            self.environment[name] = str(folder / found[0])
        self.environment["QT_QPA_PLATFORM"] = "wayland"
        wait_for(lambda: self.run("swaymsg", "-t", "get_version"), "sway")
        # A headless seat has no keyboard and no pointer, unless virtual ones are held open.
        self.start("wtype", "-s", "600000", "-k", "Shift_L")
        with mock.patch.dict(os.environ, self.environment):
            self._pointing = Connection()
        self._pointing.round_trip()
        manager = self._pointing.bind("zwlr_virtual_pointer_manager_v1")
        self._pointer = self._pointing.new_object()
        self._pointing.send(manager, _CREATE, numbers(0, self._pointer))
        self._pointing.round_trip()

    def close(self):
        super().close()
        if self._pointing:
            self._pointing.socket.close()

    def _windows(self):
        nodes = [json.loads(self.run("swaymsg", "-t", "get_tree"))]
        for node in nodes:
            nodes += node["nodes"] + node["floating_nodes"]
        return nodes

    def focused(self):
        """The title of the window that has the focus."""
        return next((node["name"] for node in self._windows() if node["focused"]), "")

    def window(self, title):
        self.place(title)
        return title

    def focus(self, title):
        self.place(title)
        self.run("swaymsg", f'[title="^{title}$"] focus')

    def place(self, title):
        # A new window is moved once more, when it has agreed with Sway on its decoration.
        earlier, later = None, self._place(title)
        while earlier != later:
            time.sleep(_SETTLING_SECONDS)
            earlier, later = later, self._place(title)
        return later

    def _place(self, title):
        [node] = wait_for(lambda: [n for n in self._windows() if n["name"] == title], title)
        outer, inner = node["rect"], node["window_rect"]
        return outer["x"] + inner["x"], outer["y"] + inner["y"], inner["width"], inner["height"]

    def move(self, x, y):
        self._point(_MOVE_TO, x, y, *_SCREEN)

    def button(self, is_down):
        self._point(_BUTTON, _LEFT_BUTTON, is_down)

    def _point(self, opcode, *values):
        milliseconds = int(time.monotonic() * 1000) % 2**32
        self._pointing.send(self._pointer, opcode, numbers(milliseconds, *values))
        self._pointing.send(self._pointer, _FRAME)
        self._pointing.round_trip()

    def pasted(self, selection="clipboard", kind="text"):
        primary = ["-p"] if selection == "primary" else []
        return self.run("wl-paste", "-n", "-t", kind, *primary)
