"""Text as web pages and games have it."""

import unicodedata
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from PIL import Image, ImageOps

from kanjipad_core import split_words
from tools.benchmark.pictures.backgrounds import scene
from tools.benchmark.pictures.lines import PrintedLine, Setting, sentences
from tools.benchmark.pictures.typesetting import FULL_WIDTH, block
from tools.train.image.samples import HALF_WIDTH
from tools.typefaces import HELD_OUT_PIXELS, Typeface

_SCREEN_PICTURES = 60
_MARK_SHIFT = 8, -6  # dots, to the foot of the cell above, on its right
_SCREENS = (("white", "black"), ("black", "white"), ("#202124", "#e8eaed"))  # paper and ink
_WORD_COLOURS = (
    ("#e02020", ""),
    ("#ff9900", ""),
    ("#3366dd", ""),
    ("#888", ""),
    ("white", "#3390ff"),
)
_TO_KATAKANA = {code: code + ord("ア") - ord("あ") for code in range(ord("ぁ"), ord("ゖ"))}
_TO_HALF_WIDTH = str.maketrans(HALF_WIDTH)
_SPACING_MARKS = str.maketrans("\u3099\u309a", "゛゜")


def _with_a_coloured_word(
    text: str, typeface: Typeface, random: np.random.Generator
) -> Image.Image:
    """A keyword, a link, a faint word or a selection, on a light or a dark screen."""
    size = int(random.integers(16, 30))
    row = block([text], typeface, size, margin=0.5)
    paper, ink = _SCREENS[random.integers(len(_SCREENS))]
    word = _WORD_COLOURS[random.integers(len(_WORD_COLOURS))]
    picture, other = (
        ImageOps.colorize(row, *pair) for pair in ((ink, paper), (word[0], word[1] or paper))
    )
    first = int(random.integers(len(text) - 3))
    left, right = (
        block([text[:end]], typeface, size, margin=0).width + size // 2 if end else size // 2
        for end in (first, first + 3)
    )
    box = left, size // 3, right, row.height - size // 3
    picture.paste(other.crop(box), box)
    return picture


def _paragraph(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    length = -(-len(text) // int(random.integers(3, 5)))
    rows = [text[start : start + length] for start in range(0, len(text), length)]
    return block(rows, typeface, int(random.integers(16, 30)), pitch=random.uniform(1.2, 1.8))


def _under_a_heading(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    size = int(random.integers(14, 22))
    heading = block([text[:8]], typeface, round(size * random.uniform(1.5, 2.6)))
    body = block([text[start : start + 20] for start in range(8, len(text), 20)], typeface, size)
    picture = Image.new("L", (max(heading.width, body.width), heading.height + body.height), 255)
    picture.paste(heading)
    picture.paste(body, (0, heading.height))
    return picture


def _in_a_dialogue_box(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    """Light text with a shadow, on a framed panel that lets a scene through."""
    size = int(random.integers(18, 36))
    ink = ImageOps.invert(block([text[:14], text[14:]], typeface, size, margin=0.7))
    panel = Image.blend(scene(ink.size, size, random), Image.new("RGB", ink.size, "#103"), 0.6)
    panel.paste("black", (2, 2), ink)
    panel.paste("white", (0, 0), ink)
    picture = scene((ink.width + size + 4, ink.height + size + 4), size, random)
    picture.paste(ImageOps.expand(panel, 2, "white"), (size // 2, size // 2))
    return picture


def _tilted(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    line = block([text], typeface, 24, str(random.choice(["across", "down"])))
    angle = random.uniform(10, 15) * random.choice([-1, 1])
    return line.rotate(angle, Image.Resampling.BICUBIC, expand=True, fillcolor=255)


def _marks_apart(text: str) -> str:
    return unicodedata.normalize("NFD", text).translate(_SPACING_MARKS)


def _in_half_width(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    narrow = _marks_apart(text).translate(_TO_HALF_WIDTH)
    return block([narrow], typeface, int(random.integers(16, 30)))


def _dotted(text: str) -> Image.Image:
    row = block([text], HELD_OUT_PIXELS, HELD_OUT_PIXELS.dots, margin=1)
    return row.point(lambda grey: 255 * (grey < 128))


def _enlarged(picture: Image.Image, random: np.random.Generator) -> Image.Image:
    return ImageOps.scale(picture, int(random.integers(1, 5)), Image.Resampling.NEAREST)


def _marks_in_cells(text: str, _: Typeface, random: np.random.Generator) -> Image.Image:
    return _enlarged(_dotted(_marks_apart(text)), random)


def _marks_above(text: str, _: Typeface, random: np.random.Generator) -> Image.Image:
    parts = [*map(_marks_apart, text.translate(FULL_WIDTH))]
    picture = _dotted("".join(part[0] for part in parts))
    marks = _dotted("".join(part[1:] or "\u3000" for part in parts))
    picture.paste(255, _MARK_SHIFT, marks)
    return _enlarged(picture, random)


def _in_kana(text: str) -> str:
    return "".join(word.reading or word.text for word in split_words(text))


# Each with the number of sentences that it shows, and what is done to their spelling.
SCREEN_SETTINGS: dict[str, tuple[Setting, int, Callable[[str], str]]] = {
    "A word in another colour, or selected": (_with_a_coloured_word, 1, str),
    "Paragraphs of three or four rows": (_paragraph, 4, str),
    "A heading over body text": (_under_a_heading, 3, str),
    "A dialogue box over a scene": (_in_a_dialogue_box, 2, str),
    "Tilted by 10 to 15°": (_tilted, 1, str),
    "Half-width katakana": (_in_half_width, 1, lambda text: _in_kana(text).translate(_TO_KATAKANA)),
    "A pixel font, enlarged up to four times": (lambda t, _, r: _enlarged(_dotted(t), r), 1, str),
    "Its kana, with voicing marks in cells of their own": (_marks_in_cells, 1, _in_kana),
    "Its kana, with voicing marks above the row": (_marks_above, 1, _in_kana),
}


def on_screen(setting: str, typefaces: Sequence[Typeface]) -> Iterator[PrintedLine]:
    draw, count, spelt = SCREEN_SETTINGS[setting]
    texts = sentences()
    for turn in range(_SCREEN_PICTURES):
        text = spelt("".join(texts[turn : turn + count]))
        yield PrintedLine(
            text, draw(text, typefaces[turn % len(typefaces)], np.random.default_rng(turn))
        )
