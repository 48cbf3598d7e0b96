"""Speech bubbles as comics print them and readers crop them. Lengths are in a character's size."""

import textwrap

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageOps

from tools.benchmark.pictures.backgrounds import line_drawing, screentone
from tools.benchmark.pictures.typesetting import block
from tools.train.image.wear import compressed
from tools.typefaces import HELD_OUT_PRINT, Typeface

_SIZE = 48  # pixels, at which a bubble is drawn before it is scaled down
_MINCHO = next(each for each in HELD_OUT_PRINT if each.name == "BIZ UDMincho")
_ENDINGS = ("", "", "……", "！", "？", "〜", "ーっ！")
_OUTLINE_POINTS = 72


def bubble(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    """In an oval, a box or a burst on a drawing. A tenth are white on black."""
    words = _words(text, typeface, random)
    inner = np.array(words.size)
    outer = inner * random.uniform(1.25, 1.45) + _SIZE * random.uniform(0.3, 0.9)
    page = _artwork(2 * inner + 3 * _SIZE, random)
    corners = _outline(random) * outer / 2 + np.divide(page.size, 2)
    ImageDraw.Draw(page).polygon(corners.ravel().tolist(), 255)
    closed = [*corners.ravel(), *corners[0]]
    ImageDraw.Draw(page).line(closed, 0, int(random.integers(2, 7)), "curve")
    page.paste(0, _corner(words, page), ImageOps.invert(words))
    if random.random() < 0.1:
        page = ImageOps.invert(page)
    return _scanned(page, inner, (outer + _SIZE - inner) / 2, random)


def caption(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    """With no bubble: black in a white outline, straight on the drawing."""
    words = _words(text, typeface, random)
    inner = np.array(words.size)
    page, ink = _artwork(inner + 3 * _SIZE, random), ImageOps.invert(words)
    wide = ImageOps.expand(ink, _SIZE // 2).filter(ImageFilter.BoxBlur(random.uniform(3, 7)))
    page.paste(255, _corner(wide, page), wide.point(lambda grey: min(12 * grey, 255)))
    page.paste(0, _corner(words, page), ink)
    return _scanned(page, inner, np.full(2, _SIZE / 2), random)


def spoken(text: str, random: np.random.Generator) -> str:
    """Comics leave out commas and full stops, and end in other ways."""
    return text.replace("、", "").rstrip("。？！") + str(random.choice(_ENDINGS))


def _words(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    """Uneven columns, half with furigana, and half with Mincho kana among the kanji."""
    length = max(int(random.integers(4, 10)), len(text) // 4 + 1)
    columns: list[str] = []
    while rest := text[len("".join(columns)) :]:
        columns.append(textwrap.wrap(rest, length - int(random.integers(3)))[0])
    furigana = random if random.random() < 0.5 else None
    words = block(
        columns,
        typeface,
        _SIZE,
        "down",
        pitch=random.uniform(1.5, 1.8) if furigana else random.uniform(1.1, 1.6),
        margin=0.1,
        furigana=furigana,
        kana_typeface=_MINCHO if random.random() < 0.5 else None,
    )
    # Ink spreads on cheap paper.
    bold = words.filter(ImageFilter.MinFilter(3))
    return Image.blend(words, bold, random.uniform(0, 1) ** 2)


def _outline(random: np.random.Generator) -> np.ndarray:
    """Points [n, 2] around the unit circle."""
    angles = np.linspace(0, 2 * np.pi, _OUTLINE_POINTS, endpoint=False)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    power = random.choice([2.3, 2.6, 3, 30])
    radii = (np.abs(circle) ** power).sum(axis=1) ** (-1 / power)
    if random.random() < 0.25:
        radii[::3] *= random.uniform(1.1, 1.45, len(radii[::3]))
    radii[random.integers(len(radii))] *= 1.4  # the tail
    points: np.ndarray = circle * radii[:, None]
    return points


def _artwork(shape: np.ndarray, random: np.random.Generator) -> Image.Image:
    width, height = shape.tolist()
    page = line_drawing((width, height), random)
    if random.random() < 0.5:
        tone = screentone((width // 2, height // 2), _SIZE // 2, random).resize(page.size)
        page = ImageChops.multiply(page, tone)
    return page


def _corner(part: Image.Image, page: Image.Image) -> tuple[int, int]:
    return (page.width - part.width) // 2, (page.height - part.height) // 2


def _scanned(
    page: Image.Image, inner: np.ndarray, widest_margins: np.ndarray, random: np.random.Generator
) -> Image.Image:
    """Askew, unevenly cropped, at 16 to 44 px, on grey and grainy paper, and compressed."""
    page = page.rotate(random.normal(0, 0.8), Image.Resampling.BILINEAR, fillcolor=255)
    margins = widest_margins * (random.random() ** 1.5 * random.uniform(0.5, 1, (2, 2))) + 2
    low, high = (page.size - inner) / 2 - margins[0], (page.size + inner) / 2 + margins[1]
    scaled = ((high - low) * random.uniform(16, 44) / _SIZE).astype(int).tolist()
    small = page.resize(scaled, Image.Resampling.LANCZOS, (*low, *high))
    small = small.filter(ImageFilter.GaussianBlur(random.uniform(0, 0.7)))
    greys = np.interp(
        np.asarray(small), (0, 255), (random.uniform(0, 50), random.uniform(215, 255))
    )
    greys += random.normal(0, random.uniform(0, 9), greys.shape)
    grainy = Image.fromarray(greys.clip(0, 255).astype(np.uint8))
    return compressed(grainy, int(random.integers(50, 90)))
