"""Reading pictures of the jōyō kanji, in typefaces that were left out of training."""

import io
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageOps

from kanjipad._model.facts import facts_of
from kanjipad_core import Recognizer
from kanjipad_core._evaluation import read_twins
from kanjipad_core._templates import load_templates
from tools.benchmark.tables import Row
from tools.train.image.samples import compressed
from tools.typefaces import HELD_OUT, Typeface, characters_in, printed, require

_LAST_JOYO_GRADE = 8
# From the character in black on white to the picture that is read.
Treatment = Callable[[Image.Image], Image.Image]


@cache
def joyo() -> str:
    graded = ((char, facts_of(char)) for char in load_templates().characters)
    return "".join(
        char
        for char, facts in graded
        if facts and (facts.grade or 99) <= _LAST_JOYO_GRADE and not "\uf900" <= char <= "\ufaff"
    )


def _coloured(ink: str, paper: str) -> Treatment:
    return lambda picture: ImageOps.colorize(picture, ink, paper)


def _on_nothing(grey: int) -> Treatment:
    return lambda picture: Image.merge(
        "LA", [Image.new("L", picture.size, grey), ImageOps.invert(picture)]
    )


def _tight(picture: Image.Image) -> Image.Image:
    return picture.crop(ImageOps.invert(picture).getbbox())


def _in_a_corner(picture: Image.Image) -> Image.Image:
    screen = Image.new("L", (1280, 720), 255)
    screen.paste(picture, (1100, 60))
    screen.putpixel((200, 600), 0)
    return screen


def _in_a_line(picture: Image.Image) -> Image.Image:
    """With a sliver of a neighbour on each side."""
    line, size = picture.copy(), picture.width * 2 // 3
    for shift in (-size, size):
        line.paste(0, (shift, 0), ImageOps.invert(picture))
    return line


def _underlined(picture: Image.Image) -> Image.Image:
    """As a link of one character is, along the foot of its square."""
    link, size = picture.copy(), picture.width * 2 // 3
    left, foot = size // 4, size * 5 // 4
    link.paste(0, (left, foot - 1, left + size, foot - 1 + size // 16))
    return link


def _on_a_button(picture: Image.Image) -> Image.Image:
    side = picture.width
    page, shape = Image.new("RGB", (2 * side, 2 * side), "white"), Image.new("L", picture.size)
    ImageDraw.Draw(shape).rounded_rectangle((0, 0, side - 1, side - 1), side // 6, fill=255)
    page.paste(_coloured("white", "#1a5fb4")(picture), (side // 2, side // 2), shape)
    return page


TREATMENTS: dict[str, Treatment] = {
    "black on white": lambda picture: picture,
    "light on dark": _coloured("#d0d0d0", "#202428"),
    "red on green": _coloured("#e02020", "#40a040"),
    "black on transparent": _on_nothing(0),
    "white on transparent": _on_nothing(255),
    "JPEG of quality 30, in colour": lambda p: compressed(_coloured("navy", "wheat")(p), 30),
    "no margin": _tight,
    "in a corner of 1280 × 720, with a speck": _in_a_corner,
    "in a frame": lambda picture: ImageOps.expand(ImageOps.expand(picture, 2, 0), 8, 255),
    "between slivers of its neighbours": _in_a_line,
    "underlined": _underlined,
    "on a button": _on_a_button,
}


def rates(
    characters: str,
    typefaces: Sequence[Typeface],
    size: int,
    treatment: str = "black on white",
    twins: dict[str, str] | None = None,
) -> tuple[float, float]:
    """First and ten, in percent, with the typefaces taking turns. Each picture is a PNG file."""
    recognizer, outcomes = Recognizer("image"), []
    for turn, char in enumerate(characters):
        typeface = typefaces[turn % len(typefaces)]
        if char in characters_in(typeface):
            file = io.BytesIO()
            TREATMENTS[treatment](printed(char, typeface, size)).save(file, "PNG", compress_level=1)
            file.seek(0)
            found = [candidate.char for candidate in recognizer.recognize_picture(file)]
            outcomes.append((found[0] in char + (twins or {}).get(char, ""), char in found))
    first, ten = 100 * np.mean(outcomes, axis=0)
    return first, ten


def _cells(folder: Path, typefaces: Sequence[Typeface], treatment: str) -> list[str]:
    twins = read_twins(folder / "twins.txt")
    both = (rates(joyo(), typefaces, size, treatment, twins) for size in (24, 64))
    return [f"{first:.1f} / {ten:.1f}" for first, ten in both]


def typefaces(folder: Path) -> Iterator[Row]:
    """The jōyō kanji in black on white, in each typeface left out of training. First / ten."""
    require(*HELD_OUT)
    yield ["Typeface", "24 px", "64 px"]
    for typeface in HELD_OUT:
        yield [typeface.name, *_cells(folder, [typeface], "black on white")]


def treatments(folder: Path) -> Iterator[Row]:
    """The jōyō kanji, with those typefaces taking turns. First / ten."""
    require(*HELD_OUT)
    yield ["Picture", "24 px", "64 px"]
    for treatment in TREATMENTS:
        yield [treatment, *_cells(folder, HELD_OUT, treatment)]
