"""A new Wine prefix, with no Python in it, on an X11 desktop of its own."""

import os
import re
import shutil
import subprocess

from tools.desktop.servers import PATIENCE_SECONDS, X11WithoutGrabs, on_canvas

_PASSED_ON = ("SHARED_FOLDERS", "WINEDEBUG", "WINEDLLOVERRIDES")


class Wine(X11WithoutGrabs):
    def open(self):
        super().open()
        self.drive = self.home / "prefix" / "drive_c"
        self.environment |= {name: os.environ[name] for name in _PASSED_ON}
        self.environment["WINEPREFIX"] = str(self.drive.parent)
        self.drive.parent.mkdir()
        assert self.finish("wineboot", "--init") == 0
        self.shut_down()
        # Windows' own C library, as every Windows has it. Wine's lacks functions that NumPy calls.
        shutil.copy(os.environ["KANJIPAD_UCRT"], self.drive / "windows" / "system32")
        [self.profile] = (path.parent for path in self.drive.glob("users/*/AppData"))

    def close(self):
        self.shut_down()
        super().close()

    def shut_down(self):
        """End this prefix's programs."""
        self.run("wineserver", "--kill")
        self.run("wineserver", "--wait")

    def write(self, window, ink):
        """At a hand's pace. Windows merges the moves that a program has not yet taken."""
        for stroke in on_canvas(ink, *self.size(window)):
            first, *others = (
                ("mousemove", "--window", window, *at, "sleep", 0.02) for at in stroke
            )
            drag = [word for move in others for word in move]
            self.run("xdotool", *first, "mousedown", 1, *drag, "mouseup", 1)

    def finish(self, *command):
        """Run a Windows program to its end, and return its exit status."""
        return self.start("wine", *command).wait(6 * PATIENCE_SECONDS)

    def output(self, *command):
        # Not a pipe, which the server would inherit, and hold open.
        with (self.home / "output").open("w+b") as file:
            options = {"stdout": file, "stderr": subprocess.DEVNULL}
            self.start("wine", *command, **options).wait(2 * PATIENCE_SECONDS)
            file.seek(0)
            return file.read().decode(errors="replace")

    def setting(self, key, name):
        """A value of the user's registry, or None."""
        printed = self.output("reg", "query", rf"HKCU\{key}", "/v", name)
        match = re.search(r"REG_\w+ +(.*?)\r?$", printed, re.MULTILINE)
        return match and match[1]

    def change_setting(self, key, name, kind, value):
        self.output("reg", "add", rf"HKCU\{key}", "/v", name, "/t", kind, "/d", str(value), "/f")
        assert self.setting(key, name) is not None
