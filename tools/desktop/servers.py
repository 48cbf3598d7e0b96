"""A real desktop of our own, with real programs on it."""

import ast
import os
import re
import subprocess
import sys
import tempfile
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

from kanjipad_core import Ink, Sample, model_ink, write_samples

_Value = TypeVar("_Value")
PATIENCE_SECONDS = 30
READING_SECONDS = 0.7  # nothing outside the pad can tell when it has read the ink
FIRST_MATCH = (24, 70)  # its place in the pad
_INHERITED = ("PATH", "PYTHONPATH", "LD_LIBRARY_PATH", "PYTHONHOME")
_NO_MOUSE_BINDINGS = '<openbox_config xmlns="http://openbox.org/3.4/rc"><mouse/></openbox_config>'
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


def wait_for(probe: Callable[[], _Value], what: str, seconds: float = PATIENCE_SECONDS) -> _Value:
    deadline = time.monotonic() + seconds
    while not (value := probe()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.02)
    return value


def private_environment(home: Path) -> dict[str, str]:
    """No display, and none of the user's settings or data."""
    kept = {name: os.environ[name] for name in _INHERITED if name in os.environ}
    return kept | {"HOME": str(home), "XDG_RUNTIME_DIR": str(home), "LANG": "C.UTF-8"}


def on_canvas(ink: Ink, width: int, height: int) -> list[list[tuple[int, int]]]:
    """Where `ink`, in the unit square, lies in a pad of the default shape."""
    left, side = width * 0.03, width * 0.94
    top = height - width * 0.12 - side
    return [[(round(left + x * side), round(top + y * side)) for x, y in stroke] for stroke in ink]


class Desktop:
    def __init__(self, home: Path) -> None:
        self.home = home
        self.environment = private_environment(home)
        self._processes: list[subprocess.Popen[bytes]] = []

    def open(self) -> None:
        """Start the servers."""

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

    def start_editor(self, **variables: str) -> Callable[[], str]:
        """Opens a second program, and returns a way to read what has been typed into it."""
        log = self.home / "editor.log"
        with log.open("wb") as output:
            self.start(
                sys.executable, "-c", _EDITOR, stdout=output, env=self.environment | variables
            )
        return lambda: str(ast.literal_eval(["''", *log.read_text().split("\n")][-2]))

    def ink_file(self, text: str) -> Path:
        path = self.home / "ink.jsonl"
        write_samples(path, [Sample(model_ink(char) or Ink([])) for char in text])
        return path

    def configure(self, **settings: str) -> None:
        path = self.home / ".config" / "kanjipad" / "settings.ini"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("[General]\n" + "".join(f"{k}={v}\n" for k, v in settings.items()))

    def strays(self) -> list[int]:
        """The ids of the processes on this desktop that another process has left behind."""
        found = []
        for folder in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if f"HOME={self.home}".encode() in (folder / "environ").read_bytes().split(b"\0"):
                    found.append(int(folder.name))
        return sorted(set(found) - {process.pid for process in self._processes})

    def close(self) -> None:
        for process in reversed(self._processes):
            process.terminate()
            try:
                process.communicate(timeout=5)
            except (subprocess.TimeoutExpired, ValueError):
                process.kill()
                process.wait()


class PointedAt(Desktop, ABC):
    """A desktop whose pointer is moved in the screen's coordinates."""

    @abstractmethod
    def place(self, title: str) -> tuple[int, int, int, int]:
        """The left, top, width and height of a window's content, once it is there."""

    @abstractmethod
    def move(self, x: int, y: int) -> None: ...

    @abstractmethod
    def button(self, is_down: bool) -> None: ...

    def drag(self, title: str, *strokes: Sequence[tuple[int, int]]) -> None:
        left, top, _, _ = self.place(title)
        for stroke in strokes:
            for index, (x, y) in enumerate(stroke):
                self.move(left + x, top + y)
                if index == 0:
                    self.button(True)
            self.button(False)

    def write(self, ink: Ink) -> None:
        self.drag("Kanjipad", *on_canvas(ink, *self.place("Kanjipad")[2:]))

    def pick_first(self) -> None:
        time.sleep(READING_SECONDS)
        self.drag("Kanjipad", [FIRST_MATCH])


class X11(Desktop):
    PROGRAMS = ("Xvfb", "openbox", "xdotool", "xclip", "xprop", "xwininfo")
    SCREEN = (1920, 1440)

    def server_command(self) -> Sequence[str]:
        return "Xvfb", "-screen", "0", "{}x{}x24".format(*self.SCREEN)

    def open(self) -> None:
        server = self.start(
            *(*self.server_command(), "-displayfd", "1", "-dpi", "96", "-noreset"),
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

    def corner(self, window: str) -> tuple[int, int]:
        left, top = re.findall(
            r"Absolute upper-left .: +(\S+)", self.run("xwininfo", "-id", window)
        )
        return int(left), int(top)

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
        time.sleep(READING_SECONDS)
        self.point_at(window, *FIRST_MATCH)

    def write(self, window: str, ink: Ink) -> None:
        """Drag the mouse along `ink`, in the unit square, over a pad of the default shape."""
        for stroke in on_canvas(ink, *self.size(window)):
            first, *others = (("mousemove", "--window", window, x, y) for x, y in stroke)
            drag = [word for move in others for word in move]
            # The server merges motion for as long as the window manager holds on to the press.
            self.run("xdotool", *first, "mousedown", 1, "sleep", 0.05, *drag, "mouseup", 1)

    def pasted(self, selection: str = "clipboard", kind: str = "UTF8_STRING") -> str:
        paste = ("xclip", "-o", "-selection", selection)
        # If an owner turns up in the middle of a paste, xclip gets Latin-1. So wait for the offer.
        offered = self.run(*paste, "-t", "TARGETS").split()
        return self.run(*paste, "-t", kind) if kind in offered else ""


class X11WithoutGrabs(X11):
    """While a busy window manager holds on to a press, the server merges a stroke's points."""

    def open(self) -> None:
        path = self.home / ".config" / "openbox" / "rc.xml"
        path.parent.mkdir(parents=True)
        path.write_text(_NO_MOUSE_BINDINGS)
        super().open()


_Desktop = TypeVar("_Desktop", bound=Desktop)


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
