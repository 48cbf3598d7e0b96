"""Pictures of text on clutter, each with the cover that the network should give."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFilter
from scipy import ndimage

from kanjipad_core._pictures.cover import colours_of
from kanjipad_core._pictures.text_pixels import normalised
from tools.train.image.wear import compressed
from tools.train.text_pixels import backgrounds
from tools.train.text_pixels.backgrounds import colour
from tools.train.text_pixels.lettering import SIDE, Lettering, lettering, log_uniform, one_of

_Pixels = NDArray[np.float32]
_Colour = NDArray[np.float64]
_Window = tuple[slice, slice]
_SHAPES = ((32, 176), (48, 128), (64, 96), (48, 48), (80, 80), (112, 112), (128, 48), (176, 32))
_BATCH_PIXELS = 60_000
_LETTERINGS, _BACKGROUNDS = 1500, 250
_BRIGHTNESS = np.array([0.3, 0.59, 0.11])


class Samples:
    """Lettering and backgrounds are slow to draw, so each serves in many samples."""

    def __init__(self, seed: int) -> None:
        self._seed, random = seed, np.random.default_rng(seed)
        self._letterings = [lettering(random) for _ in range(_LETTERINGS)]
        self._scenes = [backgrounds.scene(random) for _ in range(_BACKGROUNDS)]
        self._comics = [backgrounds.comic(random) for _ in range(_BACKGROUNDS)]

    def at(self, step: int) -> tuple[_Pixels, _Pixels]:
        """The network's inputs [n, height, width, 3], and the covers [n, height, width]."""
        random = np.random.default_rng([self._seed, step])
        self._letterings[step % _LETTERINGS] = lettering(random)
        if step % 4 == 0:
            self._comics[step // 4 % _BACKGROUNDS] = backgrounds.comic(random)
        shape = one_of(_SHAPES, random)
        # The network pads a picture whose sides it cannot halve often enough.
        margins = [(0, int(random.integers(16 if side > 32 else 8))) for side in shape]
        shape = shape[0] - margins[0][1], shape[1] - margins[1][1]
        pictures, covers = zip(
            *(self.sample(shape, random) for _ in range(_BATCH_PIXELS // np.prod(shape))),
            strict=True,
        )
        # A larger picture would have stronger contrasts elsewhere.
        inputs = [normalised(colours_of(each)) * random.uniform(0.6, 1) for each in pictures]
        return (
            np.pad(np.array(inputs, np.float32), [(0, 0), *margins, (0, 0)]),
            np.pad(np.array(covers), [(0, 0), *margins]),
        )

    def sample(
        self, shape: tuple[int, int], random: np.random.Generator
    ) -> tuple[Image.Image, _Pixels]:
        letters = one_of(self._letterings, random)
        window = _window(letters, shape, random)
        text = _mask(letters.text[window]) * (random.random() < 0.95)
        kind = random.random()
        is_comic, is_flat = kind < 0.45, kind > 0.72
        source = one_of(self._comics if is_comic else self._scenes, random)
        top, left = (random.integers(SIDE - side + 1) for side in shape)
        source = np.rot90(source, int(random.integers(4)))[
            top : top + shape[0], left : left + shape[1]
        ]
        picture = source[:, :, random.permutation(3)].astype(np.float32)
        paper = np.full(3, 255.0) if is_comic else colour(random)
        is_busy = not is_flat and random.random() < (0.85 if is_comic else 0.55)
        if not is_busy:
            faded = picture.copy()
            _paint(faded, paper, np.float32(1 if is_flat else random.uniform(0.65, 1)))
            if has_panel := random.random() < 0.55:
                _panel(picture, faded, letters, window, random)
            picture = picture if has_panel else faded
        ink = np.zeros(3) if is_comic else _contrasting(paper, random)
        if not is_comic and is_busy:
            ink = _contrasting(picture.mean(axis=(0, 1)), random)
        if random.random() < ((0.3 if is_comic else 0.85) if is_busy else 0.15):
            ink = colour(random) if not is_comic else np.full(3, random.choice([0, 0, 255.0]))
            paper = _decorate(picture, text, ink, letters.size, random)
            if random.random() < 0.15:
                ramp = np.sin(np.arange(shape[0]) * 4 / letters.size)[:, None, None] / 2 + 0.5
                ink = ink + ramp * (_contrasting(paper, random) - ink)
        inks = np.broadcast_to(ink, picture.shape).astype(np.float32)
        if not is_comic and text.any() and random.random() < (0.75 if is_flat else 0.35):
            words = _mask(letters.words[window])
            if (kind := random.random()) < 0.55:
                _paint(picture, paper := _contrasting(paper, random, 25), words)
            if kind < 0.3 or kind > 0.55 or np.abs(_BRIGHTNESS @ (paper - inks[0, 0])) < 60:
                _paint(inks, _contrasting(paper, random, 45), words)
            if kind > 0.85:
                _paint(picture, inks, _mask(letters.underlines[window]))
        _paint(picture, inks, text)
        cover = (text[:, :, 0] / np.float32(letters.depth)).clip(0, 1)
        return _reproduced(picture, letters.size, random), cover


def _mask(pixels: NDArray[np.uint8]) -> _Pixels:
    return pixels[:, :, None] * np.float32(1 / 255)


def _paint(picture: _Pixels, paint: _Colour | _Pixels, mask: _Pixels | np.float32) -> None:
    picture += mask * (paint.astype(np.float32) - picture)


def _window(letters: Lettering, shape: tuple[int, int], random: np.random.Generator) -> _Window:
    """About the text's middle if that fits, and otherwise anywhere on it."""
    left, top, right, bottom = letters.box
    spans = []
    for start, stop, side in ((top, bottom, shape[0]), (left, right, shape[1])):
        reach = abs(stop - start - side) / 2 + (side / 4 if stop - start > side else 1)
        first = (start + stop - side) / 2 + random.uniform(-reach, reach)
        first = int(np.clip(first, 0, SIDE - side))
        spans.append(slice(first, first + side))
    return spans[0], spans[1]


def _contrasting(other: _Colour, random: np.random.Generator, least: float = 70) -> _Colour:
    while True:
        found = colour(random)
        offset = found - other
        if abs(_BRIGHTNESS @ offset) + 0.15 * np.ptp(offset) > least:
            return found


def _panel(
    picture: _Pixels,
    inside: _Pixels,
    letters: Lettering,
    window: _Window,
    random: np.random.Generator,
) -> None:
    """A dialogue box, a button or a bubble around the text, as a rule with a border."""
    box = np.reshape(letters.box, (2, 2)) - (window[1].start, window[0].start)
    is_round = random.random() < 0.3
    margins = letters.size * random.uniform(0.2, 1.1, (2, 2)) + 2
    margins += 0.17 * is_round * np.ptp(box, axis=0)
    corners = (box + margins * [[-1], [1]]).ravel().round().tolist()
    masks = Image.new("LA", picture.shape[1::-1])
    pen, width = ImageDraw.Draw(masks), round(log_uniform(1, 2 + letters.size / 8, random))
    if is_round:
        pen.ellipse(corners, (255, 0), (255, 255), width)
    else:
        radius = random.choice([0, letters.size // 3])
        pen.rounded_rectangle(corners, radius, (255, 0), (255, 255), width)
    plate, border = np.moveaxis(np.asarray(masks), 2, 0)
    _paint(picture, inside, _mask(plate))
    if random.random() < 0.75:
        _paint(picture, _contrasting(inside.mean(axis=(0, 1)), random), _mask(border))


def _decorate(
    picture: _Pixels, text: _Pixels, ink: _Colour, size: float, random: np.random.Generator
) -> _Colour:
    """An outline, two, a shadow or a glow. Gives its colour."""
    edge, kind = _contrasting(ink, random, 110), random.random()
    if not text.any():
        return edge
    distances = ndimage.distance_transform_edt(text < 0.4).astype(np.float32)
    width = max(size * log_uniform(0.035, 0.17, random), 1)
    if kind < 0.07:
        _paint(picture, _contrasting(edge, random), (2 * width + 1 - distances).clip(0, 1))
    if kind > 0.7:
        shift = round(min(width, 1 + size / 14))
        _paint(picture, edge, np.roll(text, (shift, shift), (0, 1)))
    if kind < 0.82:
        softness = 1 if random.random() < 0.75 else random.uniform(1, 2.5) * width
        _paint(picture, edge, (1 - (distances - width) / softness).clip(0, 1))
    return edge


def _reproduced(pixels: _Pixels, size: float, random: np.random.Generator) -> Image.Image:
    """Perhaps in negative, unevenly lit, grainy, blurred and compressed."""
    if random.random() < 0.08:
        pixels = 255 - pixels
    if random.random() < 0.25:
        y, x = (np.linspace(-1, 1, side, dtype=np.float32) for side in pixels.shape[:2])
        pixels *= (0.8 + random.normal(0, 0.08) * y[:, None] + random.normal(0, 0.1) * x)[..., None]
    if random.random() < 0.04:
        pixels[:: random.integers(2, 5)] *= random.uniform(0.5, 0.9)  # scan lines
    if random.random() < 0.3:
        pixels += random.uniform(1, 10) * random.standard_normal((*pixels.shape[:2], 1), np.float32)
    picture = Image.fromarray(pixels.clip(0, 255).astype(np.uint8))
    if random.random() < 0.25:
        picture = picture.filter(ImageFilter.GaussianBlur(random.uniform(0.2, 0.4 + size / 45)))
    if random.random() < 0.35:
        picture = compressed(picture, int(random.integers(30, 92)))
    return picture
