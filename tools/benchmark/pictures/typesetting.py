"""Rows and columns, black on white. Columns need Pillow with Raqm."""

from functools import cache
from itertools import groupby

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from kanjipad_core import script_of
from tools.benchmark.pictures.treatments import KANA
from tools.typefaces import Typeface

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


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
    kana_typeface: Typeface | None = None,
) -> Image.Image:
    """`pitch` and `margin` are in sizes. With a generator, each kanji gets random furigana."""
    font, is_down = _font(typeface, size), direction == "down"
    if is_down:
        lines = [line.translate(FULL_WIDTH) for line in lines]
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
        kana_font, done = _font(kana_typeface or typeface, size), ""
        for is_kanji, run in groupby(line, lambda char: script_of(char) == "kanji"):
            face = font if is_kanji else kana_font
            write(part := "".join(run), edge + font.getlength(done, direction=flow), deep, face)
            done += part
        for place, char in enumerate(line):
            if furigana and script_of(char) == "kanji":
                kana = "".join(furigana.choice(list(KANA), furigana.choice([1, 2, 2])))
                along = edge + font.getlength(line[:place], direction=flow)
                write(kana, along, deep - 0.77 * size, _font(typeface, size // 2))
    return picture
