"""A picture of the assembled kanji that fit their glyphs worst."""

from collections.abc import Mapping

from PIL import Image, ImageDraw

from tools.templates.assembly import Assembly, glyph_of

_COLUMNS, _ROWS, _CELL = 12, 7, 140


def worst_fits(assembled: Mapping[str, Assembly]) -> Image.Image:
    """Strokes run from red to violet in writing order, over the glyph in grey."""
    sheet = Image.new("RGB", (_COLUMNS * _CELL, _ROWS * _CELL), "white")
    draw = ImageDraw.Draw(sheet)
    worst = sorted(assembled, key=lambda char: -assembled[char].misfit)[: _COLUMNS * _ROWS]
    for place, char in enumerate(worst):
        left, top = place % _COLUMNS * _CELL, place // _COLUMNS * _CELL
        strokes = assembled[char].shape.strokes
        lines = [(branch, "#ccc") for branch in glyph_of(char).branches]
        lines += [(s, f"hsl({290 * i // len(strokes)},100%,38%)") for i, s in enumerate(strokes)]
        for line, colour in lines:
            draw.line((line * _CELL + (left, top)).ravel().tolist(), colour, 2)
        draw.text((left, top), f"U+{ord(char):04X} {assembled[char].misfit:.3f}", "black")
    return sheet
