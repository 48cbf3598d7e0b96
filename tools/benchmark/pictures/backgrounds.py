"""Screentones, scenes and drawings, for text to lie on. `size` is that of its characters."""

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageOps

_OVERSAMPLING = 3
_FILLS = ("white", "white", "white", "yellow", "#a0ffff")


def screentone(shape: tuple[int, int], size: int, random: np.random.Generator) -> Image.Image:
    """Dots, or now and then lines, that cover 10 to 35% of the paper, at any angle and phase."""
    period = max(size / random.uniform(5, 12), random.uniform(3, 4))
    angle = random.choice([0, np.pi / 4, np.pi / 4, random.uniform(0, np.pi)])
    y, x = np.indices((shape[1] * _OVERSAMPLING, shape[0] * _OVERSAMPLING)) / _OVERSAMPLING / period
    u, v = (
        np.abs((x * np.cos(turn) + y * np.sin(turn) + random.random()) % 1 - 0.5)
        for turn in (angle, angle + np.pi / 2)
    )
    share = random.uniform(0.1, 0.35)
    inked = u < share / 2 if random.random() < 0.15 else np.hypot(u, v) < np.sqrt(share / np.pi)
    grey = 0 if random.random() < 0.6 else random.integers(60, 150)
    return Image.fromarray(np.where(inked, grey, 255).astype(np.uint8)).reduce(_OVERSAMPLING)


def scene(shape: tuple[int, int], size: int, random: np.random.Generator) -> Image.Image:
    """Blotches of every colour, large and small, with sharp edges and soft ones."""

    def blotches(across: float, kind: Image.Resampling) -> Image.Image:
        cells = [int(side / size / across) + 2 for side in shape[::-1]]
        greys = random.integers(0, 256, (*cells, 1)) + random.integers(-70, 70, (*cells, 3))
        return Image.fromarray(greys.clip(0, 255).astype(np.uint8)).resize(shape, kind)

    large = Image.blend(
        blotches(1.5, Image.Resampling.BICUBIC), blotches(0.8, Image.Resampling.NEAREST), 0.4
    )
    return Image.blend(large, blotches(0.15, Image.Resampling.BILINEAR), 0.2)


def line_drawing(shape: tuple[int, int], random: np.random.Generator) -> Image.Image:
    picture = Image.new("L", shape, 255)
    pen = ImageDraw.Draw(picture)
    for _ in range(random.integers(8, 60)):
        corner = random.random(2) * picture.size
        box = [*corner, *corner + random.random(2) ** 2 * picture.size / 2 + 4]
        width, kind = int(random.integers(1, 5)), random.random()
        if kind < 0.4:
            pen.arc(box, random.uniform(0, 360), random.uniform(0, 360), 0, width)
        elif kind < 0.8:
            pen.line([*corner, *corner + random.normal(0, 60, 2)], 0, width)
        else:
            pen.ellipse(box, int(random.integers(256)), 0, width)
    return picture


def outlined_on_a_scene(text: Image.Image, size: int, random: np.random.Generator) -> Image.Image:
    """Black text on white as a subtitle: a light fill in a black outline, or the other way."""
    ink = ImageOps.invert(text)
    width = max(round(size * random.uniform(0.05, 0.1)), 1)
    outline = ink.filter(ImageFilter.MaxFilter(2 * width + 1)).point(lambda v: min(2 * v, 255))
    edge, fill = ("black", random.choice(_FILLS)) if random.random() < 0.8 else ("white", "black")
    picture = scene(text.size, size, random)
    picture.paste(edge, mask=outline)
    picture.paste(str(fill), mask=ink)
    return picture
