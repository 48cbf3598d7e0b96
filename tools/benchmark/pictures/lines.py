"""Reading rows, columns and bubbles: set in typefaces left out of training, and real."""

import csv
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageChops, ImageFilter, ImageOps

from kanjipad._cli.line_scoring import score_lines
from kanjipad_core import PictureError, Recognizer, script_of
from tools.benchmark.pictures.backgrounds import outlined_on_a_scene, screentone
from tools.benchmark.pictures.bubbles import bubble, caption, spoken
from tools.benchmark.pictures.typesetting import block
from tools.train.image.wear import compressed
from tools.typefaces import Typeface

SENTENCES = Path(__file__).parents[1] / "lines" / "sentences.txt"
REAL_SETS = {
    "Printed columns, 12 px (00 to 11)": range(12),
    "Rows of a photographed book (12 to 18)": range(12, 19),
    "All real print (00 to 18)": range(19),
    "Photographed handwriting (19 to 23)": range(19, 24),
}
_SCREEN_PICTURES = 60
_WORD_LENGTHS = range(2, 5)
_SCREENS = (("white", "black"), ("black", "white"), ("#202124", "#e8eaed"))  # paper and ink
_WORD_COLOURS = (
    ("#e02020", ""),
    ("#ff9900", ""),
    ("#3366dd", ""),
    ("#888", ""),
    ("white", "#3390ff"),
)
Setting = Callable[[str, Typeface, np.random.Generator], Image.Image]


class PrintedLine(NamedTuple):
    text: str
    picture: Image.Image


def _plain(size: int, direction: str) -> Setting:
    return lambda text, typeface, _: block([text], typeface, size, direction)


def _small(text: str, typeface: Typeface, _: np.random.Generator) -> Image.Image:
    large = block([text], typeface, 39)
    return compressed(large.filter(ImageFilter.GaussianBlur(1)).reduce(3), 50)


def _on_a_screentone(text: str, typeface: Typeface, random: np.random.Generator) -> Image.Image:
    row = block([text], typeface, 32)
    return ImageChops.multiply(row, screentone(row.size, 32, random))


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


# Each with the number of sentences that it shows.
SCREEN_SETTINGS: dict[str, tuple[Setting, int]] = {
    "A word in another colour, or selected": (_with_a_coloured_word, 1),
    "Paragraphs of three or four rows": (_paragraph, 4),
    "A heading over body text": (_under_a_heading, 3),
}
SETTINGS: dict[str, Setting] = {
    **{
        f"{name}, {size} px": _plain(size, direction)
        for name, direction in (("Rows", "across"), ("Columns", "down"))
        for size in (12, 16, 24)
    },
    "Rows, 13 px, blurred, JPEG of quality 50": _small,
    "Rows with furigana, 24 px": lambda text, face, r: block([text], face, 24, furigana=r),
    "Blocks of short rows, 20 px": lambda text, face, _: block(
        [text[start : start + 7] for start in range(0, len(text), 7)], face, 20
    ),
    "Rows on a screentone, 32 px": _on_a_screentone,
    "Outlined subtitles, 32 px": lambda text, face, r: outlined_on_a_scene(
        block([text], face, 32), 32, r
    ),
    "Words, 20 px": _plain(20, "across"),
    "Words in a column with furigana, 28 px": lambda text, face, r: block(
        [text], face, 28, "down", furigana=r
    ),
    "Comics: speech bubbles": bubble,
    "Comics: outlined captions on a drawing": caption,
}


def words() -> list[str]:
    """The runs of two to four kanji in the sentences."""
    runs = groupby("\n".join(sentences()), lambda char: script_of(char) == "kanji")
    found = ("".join(run) for is_kanji, run in runs if is_kanji)
    return list(dict.fromkeys(word for word in found if len(word) in _WORD_LENGTHS))


def sentences() -> list[str]:
    lines = SENTENCES.read_text("utf-8").splitlines()
    return [line.replace(" ", "") for line in lines if not line.startswith("#")]


def typeset(
    setting: str, texts: Sequence[str], typefaces: Sequence[Typeface]
) -> Iterator[PrintedLine]:
    """The typefaces take turns."""
    for turn, sentence in enumerate(texts):
        typeface, random = typefaces[turn % len(typefaces)], np.random.default_rng(turn)
        text = spoken(sentence, random) if setting.startswith("Comics") else sentence
        yield PrintedLine(text, SETTINGS[setting](text, typeface, random))


def on_screen(setting: str, typefaces: Sequence[Typeface]) -> Iterator[PrintedLine]:
    draw, count = SCREEN_SETTINGS[setting]
    texts = sentences()
    for turn in range(_SCREEN_PICTURES):
        text = "".join(texts[turn : turn + count])
        yield PrintedLine(
            text, draw(text, typefaces[turn % len(typefaces)], np.random.default_rng(turn))
        )


def real(folder: Path, numbers: range) -> list[PrintedLine]:
    with (folder / "labels.tsv").open(encoding="utf-8", newline="") as file:
        labels = list(csv.DictReader(file, delimiter="\t"))
    return [
        PrintedLine(
            labels[number]["text"], Image.open(folder / labels[number]["file"]).convert("RGB")
        )
        for number in numbers
    ]


def read_by_us(picture: Image.Image) -> str:
    try:
        return Recognizer("image").recognize_picture_line(picture)[0].text
    except PictureError:
        return ""


def character_rate(
    lines: Sequence[PrintedLine],
    read: Callable[[Image.Image], str] = read_by_us,
    *,
    letters_only: bool = False,
) -> float:
    pairs = ((line.text, read(line.picture)) for line in lines)
    return score_lines(pairs, letters_only=letters_only).character_rate
