"""The pictures under docs/images: the real pad on Xvfb, written in with the pointer."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageOps

from kanjipad_core import Ink, model_ink
from tests.desktop.servers import X11, opened
from tools.resources import ROOT
from tools.typefaces import TRAINING, printed

IMAGES = ROOT / "docs" / "images"
_DARK = {"QT_QPA_PLATFORMTHEME": "gtk3", "GTK_THEME": "Adwaita:dark", "NO_AT_BRIDGE": "1"}
_SCALE = 2


class _Session:
    def __init__(self, desktop: X11) -> None:
        self.desktop, self.window = desktop, desktop.window()
        desktop.focus(self.window)

    def write(self, char: str) -> None:
        self.desktop.write(self.window, _model(char))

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

    def shoot(self, name: str, window: str = "", wait: float = 1) -> Path:
        time.sleep(wait)
        path = IMAGES / f"{name}.png"
        self.desktop.run("import", "-window", window or self.window, "-strip", path)
        return path


def _model(char: str) -> Ink:
    return model_ink(char) or Ink([])


@contextmanager
def _pad(**variables: str) -> Iterator[_Session]:
    with opened(X11) as desktop:
        desktop.environment |= {"QT_SCALE_FACTOR": str(_SCALE), **variables}
        desktop.start_pad()
        yield _Session(desktop)


def build() -> Iterator[Path]:
    with _pad() as pad:
        pad.enter("手書きの")
        pad.write("漢")
        yield pad.shoot("pad")
        pad.press("Escape")
        dot, left, roof, *child, bar = _model("字")
        faulty = [left, roof, dot, *child, bar[::-1]]
        pad.desktop.write(pad.window, Ink(faulty))
        pad.press("ctrl+k")
        yield pad.shoot("stroke-order", pad.desktop.window("Stroke order.*"))
    with _pad() as pad:
        pad.press("ctrl+b")
        pad.write("永")
        yield pad.shoot("brush")
        pad.paste(ImageOps.colorize(printed("鬱", TRAINING[1], 40), "#f0f0f0", "#27364a"))
        yield pad.shoot("picture")
    with _pad(**_DARK) as pad:
        pad.write("書")
        pad.desktop.point_at(pad.window, 24 * _SCALE, 70 * _SCALE)
        yield pad.shoot("details-dark", wait=2.4)
    with _pad(LANGUAGE="ja") as pad:
        pad.enter("出")
        pad.write("口")
        yield pad.shoot("japanese")
