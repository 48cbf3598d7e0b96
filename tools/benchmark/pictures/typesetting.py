"""Rows, columns and speech bubbles, black on white. Columns need Pillow with Raqm."""

import textwrap
from functools import cache

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

from kanjipad_core import script_of
from tools.benchmark.pictures.backgrounds import screentone
from tools.benchmark.pictures.treatments import KANA
from tools.train.image.wear import compressed
from tools.typefaces import Typeface

_BUBBLE_SIZE = 48  # at which a bubble is drawn, before it is scaled down
_FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


@cache
def _font(typeface: Typeface, size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(typeface.path, size)


def block(
    lines: list[str],
    typeface: Typeface,
    size: int,
    direction: str = "across",
    *,
    pitch: float = 1.5,
    margin: float = 0.4,
    furigana: np.random.Generator | None = None,
) -> Image.Image:
    """`pitch` and `margin` are in sizes. With a generator, each kanji gets random furigana."""
    font, is_down = _font(typeface, size), direction == "down"
    if is_down:
        lines = [line.translate(_FULL_WIDTH) for line in lines]
    flow, edge = "ttb" if is_down else None, round(margin * size)
    length = round(max(font.getlength(line, direction=flow) for line in lines)) + 2 * edge
    head = edge + size * (1 if furigana else 0.5)
    depth = round(head + size * (pitch * (len(lines) - 1) + 0.5)) + edge
    picture = Image.new("L", (depth, length) if is_down else (length, depth), 255)

    def write(text: str, along: float, deep: float, face: ImageFont.FreeTypeFont) -> None:
        place, anchor = ((depth - deep, along), "mt") if is_down else ((along, deep), "lm")
        ImageDraw.Draw(picture).text(place, text, 0, face, anchor, direction=flow)

    for number, line in enumerate(lines):
        deep = round(head + number * pitch * size)
        write(line, edge, deep, font)
        for place, char in enumerate(line):
            if furigana and script_of(char) == "kanji":
                kana = "".join(furigana.choice(list(KANA), furigana.choice([1, 2, 2])))
                along = edge + font.getlength(line[:place], direction=flow)
                write(kana, along, deep - 0.77 * size, _font(typeface, size // 2))
    return picture


def bubble(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    """Short columns in an oval on a screentone, cropped anywhere from the text to beyond the oval.

    Half have furigana. They are scanned a little askew, at 16 to 32 px, and compressed.
    """
    size, with_furigana = _BUBBLE_SIZE, random.random() < 0.5
    columns = textwrap.wrap(text, max(int(random.integers(4, 9)), len(text) // 5 + 1))
    pitch = random.uniform(1.55, 1.8) if with_furigana else random.uniform(1.15, 1.6)
    furigana = random if with_furigana else None
    words = block(columns, typeface, size, "down", pitch=pitch, margin=0.1, furigana=furigana)
    inner = np.array(words.size)
    oval, whole = inner * 1.42 + size * random.uniform(0.1, 0.6), inner * 2 + 2 * size
    shape = int(whole[0]), int(whole[1])
    page = Image.new("L", shape, 255)
    if random.random() < 0.5:
        page = screentone((shape[0] // 2, shape[1] // 2), size // 2, random).resize(shape)
    corners = [*(whole - oval) / 2, *(whole + oval) / 2]
    ImageDraw.Draw(page).ellipse(corners, 255, 0, int(random.integers(2, 6)))
    page.paste(words, tuple(((whole - inner) // 2).tolist()))
    page = page.rotate(random.normal(0, 0.6), Image.Resampling.BILINEAR, fillcolor=255)
    crop = inner + (oval + size - inner) * random.random() ** 2
    scaled = (crop * random.uniform(16, 32) / size).astype(int).tolist()
    box = tuple(np.concatenate([whole - crop, whole + crop]) / 2)
    small = page.resize(scaled, Image.Resampling.LANCZOS, box)
    return compressed(small.filter(ImageFilter.GaussianBlur(random.uniform(0, 0.6))), 70)
