"""Blocks of random characters, as masks."""

from functools import cache
from string import ascii_letters, digits
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from tools import typefaces
from tools.typefaces import Typeface, font_of

SIDE = 224
_SIZES = (10, 76)
_JIS_CELLS = range(0xA1, 0xFF)
_Item = TypeVar("_Item")


class Lettering(NamedTuple):
    """Masks [SIDE, SIDE] of the text, of the cells of some of its words, and of their underlines.

    `box` is the text's left, top, right and bottom. `depth` is how far a stroke fills its pixels.
    """

    text: NDArray[np.uint8]
    words: NDArray[np.uint8]
    underlines: NDArray[np.uint8]
    box: tuple[int, int, int, int]
    size: float
    depth: float


def one_of(items: "tuple[_Item, ...] | list[_Item]", random: np.random.Generator) -> _Item:
    return items[random.integers(len(items))]


def log_uniform(least: float, most: float, random: np.random.Generator) -> float:
    return float(least * (most / least) ** random.random())


def lettering(random: np.random.Generator) -> Lettering:
    """Set small and enlarged, as a game's is, or set large and reduced, as a scan's is."""
    if is_dotted := random.random() < 0.2:
        typeface = one_of(typefaces.TRAINING_PIXELS + typefaces.TRAINING_PRINT[:2], random)
        size = typeface.dots or int(random.integers(10, 17))
        scale = float(random.choice([1, 2, 2, 3, 3, 4, random.uniform(1, 4)]))
    else:
        typeface = one_of(typefaces.TRAINING + typefaces.TRAINING_PRINT, random)
        scale = 1 if random.random() < 0.5 else random.uniform(0.5, 0.9)
        size = round(log_uniform(*_SIZES, random) / scale)
    masks = _set(typeface, size, round(SIDE / scale), random, is_dotted=is_dotted)
    is_blocky = is_dotted and random.random() < 0.7
    kind = Image.Resampling.NEAREST if is_blocky else Image.Resampling.BILINEAR
    masks = masks.resize((SIDE, SIDE), kind)
    if random.random() < 0.15:
        masks = masks.rotate(random.normal(0, 6), Image.Resampling.BICUBIC)
    text, words, underlines = np.moveaxis(np.asarray(masks), 2, 0)
    if not (box := Image.fromarray((text > 60).view(np.uint8)).getbbox()):
        return lettering(random)
    depth = float(np.quantile(text[text > 60], 0.7)) / 255
    return Lettering(text.copy(), words.copy(), underlines.copy(), box, size * scale, depth)


@cache
def _alphabets() -> dict[str, float]:
    """With their shares of the text. The rows of JIS X 0208 have kana and the common kanji."""

    def rows(numbers: range) -> str:
        codes = (bytes([0xA0 + row, cell]) for row in numbers for cell in _JIS_CELLS)
        return "".join(code.decode("euc_jp", "ignore") for code in codes)

    return {
        rows(range(4, 5)): 0.36,
        rows(range(5, 6)) + "ー" * 8: 0.15,
        rows(range(16, 48)): 0.33,
        "、、、。。。「」！？…・〜一二（）―♥": 0.11,
        ascii_letters + digits * 3: 0.05,
    }


def _set(
    typeface: Typeface, size: int, side: int, random: np.random.Generator, *, is_dotted: bool
) -> Image.Image:
    """The three masks, as the bands of a picture."""
    bands = [Image.new("L", (side, side)) for _ in range(3)]
    text, words, underlines = (ImageDraw.Draw(band) for band in bands)
    text.fontmode = "1" if is_dotted else "L"
    is_down = random.random() < 0.3
    is_lone = random.random() < 0.15
    has_furigana = size >= 18 and not typeface.dots and random.random() < 0.2
    pitch = random.uniform(1.55 if has_furigana else 1.1, 1.9)
    spacing = 1 if random.random() < 0.7 else random.uniform(0.92, 1.3)
    length = 1 if is_lone else int(random.integers(2, side // size + 3))
    rows = 1 if is_lone else int(random.choice([1, 1, 2, 3, 6]))
    alphabets, shares = list(_alphabets()), list(_alphabets().values())

    def placed(along: float, deep: float) -> tuple[int, int]:
        return (round(side - deep), round(along)) if is_down else (round(along), round(deep))

    def cells(start: float, stop: float, top: float, bottom: float) -> list[int]:
        corners = np.sort([placed(start, top), placed(stop, bottom)], axis=0)
        return [int(edge) for edge in corners.ravel()]

    deep = (side - (rows - 1) * pitch * size) / 2
    for _ in range(rows):
        along = (side - length * spacing * size) / 2
        is_word = False
        for turn in range(length if random.random() < 0.6 else int(random.integers(length)) + 1):
            if turn == 0 or random.random() < 0.3:
                is_word = random.random() < 0.35
            alphabet = alphabets[random.choice(len(alphabets), p=shares)]
            char, font = alphabet[random.integers(len(alphabet))], font_of(typeface, size)
            step = spacing * (size if is_down else font.getlength(char))
            text.text(placed(along + step / 2, deep), char, 255, font, "mm")
            if has_furigana and alphabet is alphabets[2]:
                for place in (0.25, 0.75):
                    kana = alphabets[0][random.integers(len(alphabets[0]))]
                    at = placed(along + place * step, deep - 0.78 * size)
                    text.text(at, kana, 255, font_of(typeface, size // 2), "mm")
            if is_word:
                foot = deep + 0.54 * size
                words.rectangle(cells(along, along + step - 1, deep - 0.58 * size, foot + 1), 255)
                underlines.rectangle(cells(along, along + step, foot, foot + size // 20), 255)
            along += step
        deep += pitch * size
    return Image.merge("RGB", bands)
