"""Pictures that are no line of text."""

from collections.abc import Callable

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from tools.benchmark.pictures.backgrounds import scene, screentone
from tools.benchmark.pictures.lines import sentences
from tools.benchmark.pictures.typesetting import block
from tools.typefaces import HELD_OUT_PRINT

_PAGE_TYPEFACES = HELD_OUT_PRINT[:3]


def _shape(random: np.random.Generator) -> tuple[int, int]:
    width, height = (40 * 20 ** random.random(2)).astype(int).tolist()
    return width, height


def _noise(random: np.random.Generator) -> Image.Image:
    grain = Image.fromarray(random.integers(0, 256, _shape(random), np.uint8))
    return grain.filter(ImageFilter.GaussianBlur(random.uniform(0, 1.5)))


def _drawing(random: np.random.Generator) -> Image.Image:
    picture = Image.new("L", (int(random.integers(150, 600)), int(random.integers(150, 600))), 255)
    pen = ImageDraw.Draw(picture)
    for _ in range(random.integers(8, 60)):
        corner = random.random(2) * picture.size
        box = [*corner, *corner + random.random(2) ** 2 * picture.size / 2 + 4]
        width, kind = int(random.integers(1, 5)), random.random()
        if kind < 0.4:
            pen.arc(box, *random.uniform(0, 360, 2), fill=0, width=width)
        elif kind < 0.8:
            pen.line([*corner, *corner + random.normal(0, 60, 2)], 0, width)
        else:
            pen.ellipse(box, int(random.integers(256)), 0, width)
    return picture


def _page(random: np.random.Generator) -> Image.Image:
    text = "".join(random.permutation(sentences()))
    length, count = int(random.integers(25, 45)), int(random.integers(15, 36))
    rows = [text[start : start + length] for start in range(0, length * count, length)]
    typeface = _PAGE_TYPEFACES[random.integers(len(_PAGE_TYPEFACES))]
    size, direction = int(random.integers(14, 40)), str(random.choice(["across", "down"]))
    return block(rows, typeface, size, direction, pitch=random.uniform(1.3, 1.9), margin=3)


OTHER_PICTURES: dict[str, Callable[[np.random.Generator], Image.Image]] = {
    "Noise": _noise,
    "Scenes": lambda random: scene(_shape(random), int(random.integers(15, 120)), random),
    "Screentones": lambda random: screentone(_shape(random), int(random.integers(24, 90)), random),
    "Line drawings": _drawing,
    "Pages": _page,
}
