"""The picture of the four painting modes, for docs/images."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from kanjipad_core import PAINTING_MODES, Ink, Painting, model_ink
from tools.resources import RESOURCES, ROOT

_SIDE = 280
_CAPTION_HEIGHT = 44


def build() -> Iterator[Path]:
    eternity, road, speech = (model_ink(char) or Ink([]) for char in "永道言")
    joined = Ink([speech[0], np.concatenate(list(speech[1:4])), np.concatenate(list(speech[4:]))])
    rows = [
        [Painting(ink, mode, area=(0, 0, 1, 1)).pixels(_SIDE) for mode in PAINTING_MODES]
        for ink in (eternity, road, joined)
    ]
    sheet = Image.fromarray(np.pad(np.block(rows), [(_CAPTION_HEIGHT, 0), (0, 0)], "maximum"))
    font = ImageFont.truetype(RESOURCES / "fonts" / "KanjipadSans.otf", 24)
    for column, mode in enumerate(PAINTING_MODES):
        middle = ((column + 0.5) * _SIDE, _CAPTION_HEIGHT / 2)
        ImageDraw.Draw(sheet).text(middle, mode, 80, font, "mm")
    path = ROOT / "docs" / "images" / "modes.png"
    sheet.save(path, optimize=True)
    yield path
