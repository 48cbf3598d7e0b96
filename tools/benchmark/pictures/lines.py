"""Reading rows, columns and bubbles: set in typefaces left out of training, and real."""

import csv
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageChops, ImageFilter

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
_WORD_LENGTHS = range(2, 5)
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
