"""What text lies on: scenes, tiles, screentones and drawings."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageChops, ImageDraw, ImageFilter

from tools.train.text_pixels.lettering import SIDE, log_uniform

_SQUARE = SIDE, SIDE
_OVERSAMPLED = 2 * SIDE


def colour(random: np.random.Generator) -> NDArray[np.float64]:
    """Black, white and greys are the commonest."""
    kind = random.random()
    if kind < 0.4:
        return random.normal(255 * int(random.integers(2)), 8 if kind < 0.2 else 0, 3)
    tint = random.normal(0, 15 if kind < 0.65 else 90, 3)
    found: NDArray[np.float64] = (random.uniform(0, 255) + tint).clip(0, 255)
    return found


def scene(random: np.random.Generator) -> NDArray[np.uint8]:
    kind = random.random()
    picture = _leaves(random) if kind < 0.65 else _tiles(random) if kind < 0.8 else _clouds(random)
    if random.random() < 0.6:
        picture = Image.blend(picture, _clouds(random), random.uniform(0.1, 0.6))
    if random.random() < 0.3:
        picture = ImageChops.multiply(picture, _drawing(random).convert("RGB"))
    if random.random() < 0.3:
        picture = picture.filter(ImageFilter.GaussianBlur(random.uniform(0.5, 3)))
    return np.asarray(picture)


def comic(random: np.random.Generator) -> NDArray[np.uint8]:
    """A screentone, a drawing, or both, in black on white."""
    kind = random.random()
    picture = _screentone(random) if kind < 0.78 else _drawing(random)
    if kind < 0.15:
        picture = ImageChops.multiply(picture, _drawing(random))
    return np.asarray(picture.convert("RGB"))


def _clouds(random: np.random.Generator) -> Image.Image:
    """Noise at every scale, of some roughness."""
    total, roughness = np.zeros((*_SQUARE, 3)), random.uniform(0.4, 1)
    for octave in range(7):
        cells = 2 + 2**octave, 2 + int(2**octave * log_uniform(0.5, 2, random))
        noise = random.normal(128, 45, (*cells, 1)) + random.normal(0, 20, (*cells, 3))
        layer = Image.fromarray(noise.clip(0, 255).astype(np.uint8))
        total += roughness**octave * (np.asarray(layer.resize(_SQUARE)) - 128.0)
    return Image.fromarray((128 + total * 55 / total.std()).clip(0, 255).astype(np.uint8))


def _leaves(random: np.random.Generator) -> Image.Image:
    """Shapes of all sizes that hide each other, which have the statistics of a photograph."""
    palette = [colour(random) for _ in range(random.integers(3, 12))]
    picture = _clouds(random).resize((_OVERSAMPLED, _OVERSAMPLED))
    pen, is_inked = ImageDraw.Draw(picture), random.random() < 0.3
    for rank in range(1, int(log_uniform(6, 500, random))):
        centre = random.uniform(0, _OVERSAMPLED, 2)
        radii = 250 * rank**-0.6 * np.exp(random.normal(0, 0.5, 2))
        shade = palette[random.integers(len(palette))] + random.normal(0, 12)
        fill, edge = tuple(shade.clip(0, 255).astype(int).tolist()), 0 if is_inked else None
        if (kind := random.random()) < 0.5:
            corners = centre + radii * random.normal(0, 1, (random.integers(3, 7), 2))
            pen.polygon(corners.ravel().tolist(), fill, edge)
        else:
            draw = pen.ellipse if kind < 0.8 else pen.rectangle
            draw([*centre - radii, *centre + radii], fill, edge, 2)
    return picture.reduce(2)


def _tiles(random: np.random.Generator) -> Image.Image:
    """A few tiles of a few colours, repeated and enlarged, as in an old game."""
    side, scale = int(random.choice([4, 8, 16])), int(random.integers(1, 5))
    palette = np.array([colour(random) for _ in range(4)]).clip(0, 255).astype(np.uint8)
    tiles = random.choice(4, (random.integers(1, 4), side, side), p=random.dirichlet(np.ones(4)))
    count = SIDE // (side * scale) + 1
    laid = tiles[random.integers(len(tiles), size=(count, count))].swapaxes(1, 2)
    pixels = palette[laid.reshape(count * side, -1)].repeat(scale, 0).repeat(scale, 1)
    return Image.fromarray(pixels[:SIDE, :SIDE])


def _screentone(random: np.random.Generator) -> Image.Image:
    """Dots, lines or grain, of a darkness that is even or that varies."""
    y, x = np.indices((_OVERSAMPLED, _OVERSAMPLED)) * np.pi / log_uniform(2.6, 12, random)
    angle = random.choice([0, np.pi / 4, random.uniform(0, np.pi)])
    screen = np.cos(x * np.cos(angle) + y * np.sin(angle))
    if (kind := random.random()) < 0.7:
        screen += np.cos(y * np.cos(angle) - x * np.sin(angle))
    elif kind < 0.76:
        screen = random.random((SIDE, SIDE)).repeat(2, 0).repeat(2, 1)
    swell = np.asarray(_clouds(random).convert("L").resize((3, 3)).resize(screen.shape)) - 128.0
    level = np.quantile(screen, random.uniform(0.05, 0.4))
    inked = screen < level + swell * random.choice([0, 0, 0.02]) * screen.std()
    grey = 0 if random.random() < 0.6 else random.integers(170)
    return Image.fromarray(np.where(inked, grey, 255).astype(np.uint8)).reduce(2)


def _drawing(random: np.random.Generator) -> Image.Image:
    """Long curves, hatching, speed lines and blots."""
    picture = Image.new("L", (_OVERSAMPLED, _OVERSAMPLED), 255)
    pen = ImageDraw.Draw(picture)
    for _ in range(int(log_uniform(2, 30, random))):
        start, width = random.uniform(0, _OVERSAMPLED, 2), round(log_uniform(1, 9, random))
        step = random.uniform(5, 25)
        turns = random.uniform(0, 7) + np.cumsum(random.normal(random.normal(0, 0.1), 0.15, 20))
        curve = start + step * np.cumsum(np.column_stack([np.cos(turns), np.sin(turns)]), axis=0)
        if (kind := random.random()) < 0.7:
            pen.line(curve.ravel().tolist(), 0, width, "curve")
        elif kind < 0.85:
            pen.polygon(curve.ravel().tolist(), max(int(random.integers(-255, 256)), 0), 0)
        else:
            reach, focus = random.normal(0, 90, 2), random.choice([0, 0.6])
            for point in curve:
                end = point + reach + focus * (point - start) + random.normal(0, 4, 2)
                pen.line([*point, *end], 0, width // 2 + 1)
    return picture.reduce(2)
