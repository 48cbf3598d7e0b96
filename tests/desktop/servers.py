"""A real desktop of the test's own, with real programs on it. The tools under tools/ use it too."""

import ast
import glob
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from kanjipad_core import Ink

_Value = TypeVar("_Value")
PATIENCE_SECONDS = 30
_NOBODY = 65534
_INHERITED = ("PATH", "PYTHONPATH", "LD_LIBRARY_PATH", "PYTHONHOME")
# A window with one text field, which prints its text on every change.
_EDITOR = """
from PySide6.QtWidgets import QApplication, QPlainTextEdit
application = QApplication(["editor"])
field = QPlainTextEdit(windowTitle="Editor")
field.textChanged.connect(lambda: print(ascii(field.toPlainText()), flush=True))
field.setGeometry(900, 50, 300, 200)
field.show()
application.exec()
"""


def wait_for(probe: Callable[[], _Value], what: str) -> _Value:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (value := probe()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.02)
    return value


def private_environment(home: Path) -> dict[str, str]:
    """No display, and none of the user's settings or data."""
    kept = {name: os.environ[name] for name in _INHERITED if name in os.environ}
    return kept | {"HOME": str(home), "XDG_RUNTIME_DIR": str(home), "LANG": "C.UTF-8"}


class Desktop:
    def __init__(self, home: Path) -> None:
        self.home = home
        self.environment = private_environment(home)
        self._processes: list[subprocess.Popen[bytes]] = []

    def start(self, *command: str | Path, **options: Any) -> "subprocess.Popen[bytes]":
        options = {"env": self.environment, "cwd": self.home, **options}
        self._processes.append(subprocess.Popen(command, **options))
        return self._processes[-1]

    def run(self, *command: object) -> str:
        """The command's output, or nothing if it fails."""
        result = subprocess.run(
            list(map(str, command)),
            env=self.environment,
            capture_output=True,
            timeout=PATIENCE_SECONDS,
            check=False,
        )
        return "" if result.returncode else result.stdout.decode()

    def start_pad(self, *arguments: str | Path, **options: Any) -> "subprocess.Popen[bytes]":
        return self.start(sys.executable, "-m", "kanjipad", *arguments, **options)

    def start_editor(self) -> Callable[[], str]:
        """Opens a second program, and returns a way to read what has been typed into it."""
        log = self.home / "editor.log"
        with log.open("wb") as output:
            self.start(sys.executable, "-c", _EDITOR, stdout=output)
        return lambda: str(ast.literal_eval(["''", *log.read_text().split("\n")][-2]))

    def configure(self, **settings: str) -> None:
        path = self.home / ".config" / "kanjipad" / "settings.ini"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("[General]\n" + "".join(f"{k}={v}\n" for k, v in settings.items()))

    def close(self) -> None:
        for process in reversed(self._processes):
            process.terminate()
            try:
                process.communicate(timeout=5)
            except (subprocess.TimeoutExpired, ValueError):
                process.kill()
                process.wait()


class X11(Desktop):
    PROGRAMS = ("Xvfb", "openbox", "xdotool", "xclip", "xprop", "xwininfo")

    def open(self) -> None:
        server = self.start(
            *("Xvfb", "-displayfd", "1", "-screen", "0", "1920x1440x24", "-dpi", "96", "-noreset"),
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        assert server.stdout
        self.environment["DISPLAY"] = f":{int(server.stdout.readline())}"
        ready = self.home / "window-manager-ready"
        self.start("openbox", "--startup", f"touch {ready.name}", stderr=subprocess.DEVNULL)
        wait_for(ready.exists, "the window manager")

    def window(self, title: str = "Kanjipad") -> str:
        search = ("xdotool", "search", "--onlyvisible", "--name", f"^{title}$")
        return wait_for(lambda: self.run(*search), f"the window {title}").split()[0]

    def size(self, window: str) -> tuple[int, int]:
        lines = self.run("xdotool", "getwindowgeometry", "--shell", window).split()
        values = dict(line.split("=") for line in lines)
        return int(values["WIDTH"]), int(values["HEIGHT"])

    def focus(self, window: str) -> None:
        self.run("xdotool", "windowactivate", "--sync", window)

    def focused(self) -> str:
        return self.run("xdotool", "getwindowfocus").strip()

    def point_at(self, window: str, x: float, y: float) -> None:
        self.run("xdotool", "mousemove", "--window", window, round(x), round(y))

    def click(self, window: str, x: float, y: float) -> None:
        self.point_at(window, x, y)
        self.run("xdotool", "click", 1)

    def point_at_first_match(self, window: str) -> None:
        time.sleep(0.5)  # nothing outside the pad can tell when it has read the ink
        self.point_at(window, 24, 70)

    def write(self, window: str, ink: Ink) -> None:
        """Drag the mouse along `ink`, in the unit square, over a pad of the default shape."""
        width, height = self.size(window)
        left, side = width * 0.03, width * 0.94
        top = height - width * 0.12 - side
        for stroke in ink:
            first, *others = (
                ("mousemove", "--window", window, round(left + x * side), round(top + y * side))
                for x, y in stroke
            )
            drag = [word for move in others for word in move]
            # The server merges motion for as long as the window manager holds on to the press.
            self.run("xdotool", *first, "mousedown", 1, "sleep", 0.05, *drag, "mouseup", 1)

    def pasted(self, selection: str = "clipboard") -> str:
        paste = ("xclip", "-o", "-selection", selection)
        # If an owner turns up in the middle of a paste, xclip gets Latin-1. So wait for the offer.
        offered = self.run(*paste, "-t", "TARGETS").split()
        return self.run(*paste) if "UTF8_STRING" in offered else ""


class Wayland(Desktop):
    PROGRAMS = ("sway", "swaymsg", "wtype", "wl-copy", "wl-paste")

    def open(self) -> None:
        folder = self.home / "sway"
        folder.mkdir()
        (folder / "config").write_text("xwayland disable\nswaybg_command -\n")
        account: dict[str, Any] = {}
        if os.getuid() == 0:  # sway wants an unprivileged user
            account = {"user": _NOBODY, "group": _NOBODY, "extra_groups": []}
            os.chown(folder, _NOBODY, _NOBODY)
            self.home.chmod(0o711)
        headless = {"WLR_BACKENDS": "headless", "WLR_RENDERER": "pixman"}
        self.start(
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
        # A headless seat has no keyboard, and so no focus, unless a virtual one is held open.
        self.start("wtype", "-s", "600000", "-k", "Shift_L")

    def focused(self) -> str:
        """The title of the window that has the focus."""
        nodes = [json.loads(self.run("swaymsg", "-t", "get_tree"))]
        for node in nodes:
            nodes += node["nodes"] + node["floating_nodes"]
        return next((node["name"] for node in nodes if node["focused"]), "")


_Desktop = TypeVar("_Desktop", X11, Wayland)


@contextmanager
def opened(kind: type[_Desktop]) -> Iterator[_Desktop]:
    # A short path, because it holds sockets.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        desktop = kind(Path(home))
        try:
            desktop.open()
            yield desktop
        finally:
            desktop.close()
