"""What may become of a character that is printed black on white, before it is read."""

import zlib
from collections.abc import Callable

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageOps

from tools.benchmark.pictures.backgrounds import outlined_on_a_scene, screentone
from tools.train.image.wear import compressed
from tools.typefaces import HELD_OUT_PRINT, printed

Treatment = Callable[[Image.Image], Image.Image]
KANA = "あいうえおかきくけこさしすせそたちつてとなにのはひふまみむもやゆよらりるれろわんがじどょっ"


def _random_for(picture: Image.Image) -> np.random.Generator:
    return np.random.default_rng(zlib.crc32(picture.tobytes()))


def _with_furigana(above: bool) -> Treatment:
    """One to three kana of half the size, from touching the character's square to a little off."""

    def treatment(picture: Image.Image) -> Image.Image:
        random, size = _random_for(picture), picture.width * 2 // 3
        page = Image.new("L", (2 * size, 2 * size), 255)
        page.paste(picture, (0, size // 2) if not above else (size // 4, size // 2))
        kana = random.choice(list(KANA), random.integers(1, 4))
        away = size * random.uniform(0.75, 0.88)
        for place, char in enumerate(kana):
            along = (place - (len(kana) - 1) / 2) * size / 2
            x, y = (
                (size + along, size * 1.25 - away)
                if above
                else (size * 0.75 + away, size * 1.25 + along)
            )
            small = ImageOps.invert(printed(char, HELD_OUT_PRINT[0], size // 2))
            page.paste(0, (round(x - small.width / 2), round(y - small.height / 2)), small)
        return page

    return treatment


def _on_a_screentone(picture: Image.Image) -> Image.Image:
    tone = screentone(picture.size, picture.width * 2 // 3, _random_for(picture))
    return ImageChops.multiply(picture, tone)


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
    "with furigana above": _with_furigana(above=True),
    "with furigana to the right": _with_furigana(above=False),
    "on a screentone": _on_a_screentone,
    "outlined, over a scene": lambda p: outlined_on_a_scene(p, p.width * 2 // 3, _random_for(p)),
    "blurred, as a JPEG of quality 50": lambda p: compressed(
        p.filter(ImageFilter.GaussianBlur(0.5)), 50
    ),
}
