"""Print as presses, cameras, screens and compression leave it."""

import io

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageChops, ImageFilter

_SMALLEST, _LARGEST = 10.5, 36  # pixels to the em


def compressed(picture: Image.Image, quality: int) -> Image.Image:
    file = io.BytesIO()
    picture.save(file, "JPEG", quality=quality)
    return Image.open(file)


def reproduced(master: Image.Image, em: int, random: np.random.Generator) -> Image.Image:
    """A large picture, black on white: bolder or thinner, askew, and scaled down off the grid."""
    if random.random() < 0.3:
        master = _spread(master, em, random)
    if random.random() < 0.3:
        matrix = np.eye(2) + random.normal(0, [[0.05, 0.06], [0.025, 0.05]])
        shift = (np.eye(2) - matrix) @ master.size / 2
        affine = np.column_stack([matrix, shift]).ravel().tolist()
        master = master.transform(
            master.size, Image.Transform.AFFINE, affine, Image.Resampling.BILINEAR, fillcolor=255
        )
    scale = _SMALLEST * (_LARGEST / _SMALLEST) ** random.random() / em
    side = int(master.width * scale) - 1
    left, top = (random.random(2) * (master.width - side / scale)).tolist()
    box = left, top, left + side / scale, top + side / scale
    kind = Image.Resampling.LANCZOS if random.random() < 0.5 else Image.Resampling.BOX
    return master.resize((side, side), kind, box)


def displayed(dots: Image.Image, random: np.random.Generator, *, is_bold: bool) -> Image.Image:
    """A pixel font's character, as a rule enlarged: into squares, or smoothly."""
    if is_bold:
        dots = ImageChops.darker(dots, ImageChops.offset(dots, 1, 0))
    scale = random.choice([1, 2, 2, 3, 4, random.uniform(1.3, 4)])
    kind = Image.Resampling.NEAREST if random.random() < 0.75 else Image.Resampling.BILINEAR
    return dots.resize((round(dots.width * scale), round(dots.height * scale)), kind)


def worn(picture: Image.Image, random: np.random.Generator) -> Image.Image:
    if random.random() < 0.3:
        picture = picture.filter(ImageFilter.GaussianBlur(random.uniform(0.25, 0.65)))
    if random.random() < 0.25:
        picture = compressed(picture, int(random.integers(25, 85)))
    return picture


def scanned(picture: Image.Image, random: np.random.Generator) -> NDArray[np.float32] | None:
    """The ink's cover, at some contrast and perhaps with grain, cropped. None if it is blank."""
    ink = 255 - np.asarray(picture, np.float32)
    if ink.max() < 40:
        return None
    ink /= ink.max()
    if random.random() < 0.2:
        ink += random.standard_normal(ink.shape, np.float32) * (0.02 + 0.12 * ink)
    blank, full = random.uniform(0.05, 0.22), random.uniform(0.65, 1)
    cover: NDArray[np.float32] = ((ink - blank) / (full - blank)).clip(0, 1)
    inked = cover > random.uniform(0.15, 0.4)
    rows, columns = (np.flatnonzero(inked.any(axis=axis)) for axis in (1, 0))
    return cover[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1] if rows.size else None


def _spread(master: Image.Image, em: int, random: np.random.Generator) -> Image.Image:
    """Ink that bleeds fills the gaps, and ink that starves loses Mincho's hairlines."""
    blurred = master.filter(ImageFilter.BoxBlur(em * random.uniform(0.01, 0.025)))
    greys = (np.arange(256) - random.uniform(110, 200)) * 2.4 + 128
    return blurred.point(greys.clip(0, 255).astype(int).tolist())
