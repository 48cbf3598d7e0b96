"""A text as tidy ink or as a clean picture, to give to the pad."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

from kanjipad_core import model_ink
from tools.resources import RESOURCES

FONT = RESOURCES / "fonts" / "KanjipadSans.otf"


def line_of(
    text: str, size: float = 0.48, start: tuple[float, float] = (0.02, 0.26), down: bool = False
) -> list[NDArray[np.float64]]:
    """The strokes, by default of two characters that fill the width of a page of side 1."""
    step = np.array((0, size) if down else (size, 0))
    return [
        stroke * size + np.array(start) + place * step
        for place, char in enumerate(text)
        for stroke in model_ink(char) or ()
    ]


def picture_of(text: str, size: int = 48) -> Image.Image:
    """In the pad's own font."""
    lines = text.split("\n")
    picture = Image.new("L", (size * len(lines[0]) + size // 2, size * len(lines) * 3 // 2), 255)
    middle = (picture.width // 2, picture.height // 2)
    ImageDraw.Draw(picture).text(middle, text, 0, ImageFont.truetype(FONT, size), "mm")
    return picture
