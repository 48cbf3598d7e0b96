"""The pictures under docs/images: the real pad on Xvfb, written in with the pointer."""

import re
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageGrab, ImageOps

from kanjipad_core import Ink, model_ink
from tools.desktop.servers import FIRST_MATCH, X11, X11WithoutGrabs, opened
from tools.resources import ROOT
from tools.specimens import line_of, picture_of

IMAGES = ROOT / "docs" / "images"
_DARK = {"QT_QPA_PLATFORMTHEME": "gtk3", "GTK_THEME": "Adwaita:dark", "NO_AT_BRIDGE": "1"}
SCALE = 2
_PATIENCE_SECONDS = 4.0
_PLACE_IN_REPORT = r"(?:Absolute upper-left [XY]|Width|Height): +(-?\d+)"


class Pad:
    def __init__(self, desktop: X11) -> None:
        self.desktop, self.window = desktop, desktop.window()
        desktop.focus(self.window)

    def resize(self, width: int, height: int) -> None:
        self.desktop.run("xdotool", "windowmove", self.window, 0, 0)
        size = width * SCALE, height * SCALE
        self.desktop.run("xdotool", "windowsize", "--sync", self.window, *size)
        time.sleep(_PATIENCE_SECONDS)

    def write(self, char: str) -> None:
        self.desktop.write(self.window, _model(char))

    def write_line(self, text: str) -> None:
        """Across the canvas of a pad of the default shape."""
        size = 0.96 / len(text)
        self.desktop.write(self.window, Ink(line_of(text, size, (0.02, 0.52 - size / 2))))

    def drag(self, *places: Iterable[float]) -> None:
        first, *others = (
            ("mousemove", "--window", self.window, *(round(v * SCALE) for v in place))
            for place in places
        )
        moves = [word for move in others for word in move]
        self.desktop.run("xdotool", *first, "mousedown", 1, "sleep", 0.05, *moves, "mouseup", 1)

    def point_at_first_match(self) -> None:
        time.sleep(_PATIENCE_SECONDS)
        self.desktop.point_at(self.window, *(value * SCALE for value in FIRST_MATCH))

    def press(self, keys: str) -> None:
        self.desktop.run("xdotool", "key", keys)

    def enter(self, text: str) -> None:
        for char in text:
            self.write(char)
            self.press("1")

    def paste(self, picture: Image.Image) -> None:
        picture.save(self.desktop.home / "copied.png")
        self.desktop.start(
            "xclip", "-selection", "clipboard", "-t", "image/png", "copied.png"
        ).wait()
        self.press("ctrl+v")

    def shoot(self, name: str, wait: float = _PATIENCE_SECONDS) -> Path:
        time.sleep(wait)
        path = IMAGES / f"{name}.png"
        self.grab().save(path, optimize=True)
        return path

    def grab(self) -> Image.Image:
        report = self.desktop.run("xwininfo", "-id", self.window)
        left, top, width, height = map(int, re.findall(_PLACE_IN_REPORT, report))
        box, display = (left, top, left + width, top + height), self.desktop.environment["DISPLAY"]
        return ImageGrab.grab(box, xdisplay=display)


def _model(char: str) -> Ink:
    return model_ink(char) or Ink([])


@contextmanager
def running_pad(**variables: str) -> Iterator[Pad]:
    with opened(X11WithoutGrabs) as desktop:
        desktop.environment |= {"QT_SCALE_FACTOR": str(SCALE), **variables}
        desktop.start_pad()
        yield Pad(desktop)


def build() -> Iterator[Path]:
    with running_pad() as pad:
        pad.enter("手書きの")
        pad.write_line("漢字")
        yield pad.shoot("pad")
        pad.press("Escape")
        pad.write_line("図書館")
        pad.press("F2")
        yield pad.shoot("correcting")
        pad.press("Escape")
        pad.press("Escape")
        dot, left, roof, *child, bar = _model("字")
        faulty = [left, roof, dot, *child, bar[::-1]]
        pad.desktop.write(pad.window, Ink(faulty))
        pad.press("ctrl+k")
        yield pad.shoot("stroke-order")
        pad.press("Return")
        pad.desktop.write(pad.window, Ink([dot, left, roof[::-1]]))
        yield pad.shoot("practice")
    with running_pad() as pad:
        pad.resize(900, 400)
        for stroke in line_of("明日は駅で友達に会う", 84, (24, 238)):
            pad.drag(*stroke)
        yield pad.shoot("sentence")
    with running_pad() as pad:
        pad.press("ctrl+b")
        pad.write("永")
        yield pad.shoot("brush")
        pad.paste(ImageOps.colorize(picture_of("憂鬱な月曜日"), "#f0f0f0", "#27364a"))
        pad.drag((28, 300), (80, 340), (137, 400))
        yield pad.shoot("picture")
    with running_pad(**_DARK) as pad:
        pad.write("書")
        pad.point_at_first_match()
        yield pad.shoot("details-dark", wait=2.4)
    with running_pad(LANGUAGE="ja") as pad:
        pad.enter("国語")
        pad.write_line("辞書")
        pad.point_at_first_match()
        yield pad.shoot("japanese")
