"""Pictures that are no line of text."""

from collections.abc import Callable

import numpy as np
from PIL import Image, ImageFilter

from tools.benchmark.pictures.backgrounds import line_drawing, scene, screentone
from tools.benchmark.pictures.lines import sentences
from tools.benchmark.pictures.typesetting import block
from tools.typefaces import HELD_OUT_PRINT

_PAGE_TYPEFACES = HELD_OUT_PRINT[:3]


def _shape(random: np.random.Generator, least: int = 40) -> tuple[int, int]:
    width, height = (least * (800 / least) ** random.random(2)).astype(int).tolist()
    return width, height


def _noise(random: np.random.Generator) -> Image.Image:
    grain = Image.fromarray(random.integers(0, 256, _shape(random), np.uint8))
    return grain.filter(ImageFilter.GaussianBlur(random.uniform(0, 1.5)))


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
    "Line drawings": lambda random: line_drawing(_shape(random, least=150), random),
    "Pages": _page,
}
