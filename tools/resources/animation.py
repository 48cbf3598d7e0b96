"""The README's animation: the real pad on Xvfb, written in with the pointer.

The pointer waits while each frame is taken, so the animation says nothing about the pad's speed.
The ink is that of the templates.
"""

import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from kanjipad_core import model_ink
from tools.resources.screenshots import IMAGES, SCALE, Pad, running_pad

_TEXT = "漢字を書く"
# Places and lengths are in the window's logical pixels.
_WINDOW = (640, 430)
_CORNER, _CHARACTER_SIZE = (44, 234), 112
_FIRST_READING = (70, 80)
_PEN_STEP = 32  # from one frame to the next
_ARROW = np.array([(0, 0), (0, 16), (4, 12), (7, 19), (10, 18), (7, 11), (12, 11)])

_PAINT_SECONDS, _READING_SECONDS = 0.15, 1.0
_FRAME_MS, _PAUSE_MS, _END_MS = 60, 900, 2500
_GLIDE_FRAMES = 10
_COLOURS = 64  # With much fewer, the grey of the window turns blue.


class _Recording:
    def __init__(self, pad: Pad) -> None:
        self._pad = pad
        self._place = np.array(_CORNER, float)
        self._frames: list[Image.Image] = []
        self._durations: list[int] = []

    def write(self, stroke: NDArray[np.float64]) -> None:
        self._move(stroke[0])
        self._pad.desktop.run("xdotool", "mousedown", 1)
        travelled = np.linalg.norm(np.diff(stroke, axis=0), axis=1).cumsum()
        starts_frame = np.diff(travelled // _PEN_STEP, prepend=0) > 0
        for place, is_shown in zip(stroke[1:], starts_frame, strict=True):
            self._move(place)
            if is_shown:
                self.take(_FRAME_MS, _PAINT_SECONDS)
        self._pad.desktop.run("xdotool", "mouseup", 1)
        self.take(2 * _FRAME_MS, _READING_SECONDS)

    def tap(self, target: tuple[int, int]) -> None:
        """The real pointer goes there only to tap, since resting on a candidate opens its card."""
        for place in np.linspace(self._place, target, _GLIDE_FRAMES):
            self._place = place
            self.take(_FRAME_MS)
        self.take(_PAUSE_MS // 2)
        self._pad.drag(target)

    def take(self, duration_ms: int, wait: float = 0.0) -> None:
        time.sleep(wait)
        frame = self._pad.grab()
        # A picture of the screen lacks the pointer.
        arrow = ((_ARROW + self._place) * SCALE).ravel().tolist()
        ImageDraw.Draw(frame).polygon(arrow, "white", "black", SCALE)
        self._frames.append(frame)
        self._durations.append(duration_ms)

    def save(self, path: Path) -> None:
        """With one palette and no dithering, each frame stores only the pixels that changed."""
        samples = np.vstack([np.asarray(frame) for frame in self._frames[::-_GLIDE_FRAMES]])
        palette = Image.fromarray(samples).quantize(_COLOURS, Image.Quantize.MAXCOVERAGE)
        first, *others = (
            frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in self._frames
        )
        first.save(path, save_all=True, append_images=others, duration=self._durations, loop=0)

    def _move(self, place: NDArray[np.float64]) -> None:
        self._place = place
        self._pad.desktop.point_at(self._pad.window, *place * SCALE)


def build() -> Iterator[Path]:
    with running_pad() as pad:
        pad.resize(*_WINDOW)
        recording = _Recording(pad)
        recording.take(_PAUSE_MS)
        for place, char in enumerate(_TEXT):
            for stroke in model_ink(char) or ():
                recording.write((stroke + np.array((place, 0))) * _CHARACTER_SIZE + _CORNER)
        recording.take(_PAUSE_MS)
        recording.tap(_FIRST_READING)
        recording.take(_END_MS, _READING_SECONDS)
    path = IMAGES / "writing.gif"
    recording.save(path)
    yield path
