"""Print the tables on pictures in docs/figures.md, as Markdown."""

import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from kanjipad._cli.line_scoring import score_lines
from kanjipad._cli.scoring import read_twins
from kanjipad_core import PictureError, Recognizer
from tools.benchmark.pictures import lines
from tools.benchmark.pictures.characters import joyo, rates
from tools.benchmark.pictures.peer import read_by_peer
from tools.benchmark.pictures.refusals import OTHER_PICTURES
from tools.benchmark.pictures.screens import SCREEN_SETTINGS, on_screen
from tools.benchmark.pictures.treatments import TREATMENTS
from tools.benchmark.tables import Row, ink_parser, print_table
from tools.typefaces import HELD_OUT, HELD_OUT_PIXELS, HELD_OUT_PRINT, Typeface, require

_SEVERAL_LINES = ("Blocks", "Comics")  # The peer reads one line at a time.
_TIMED_LENGTH = 20
_OTHER_PICTURES_OF_A_KIND = 20


def _cells(
    folder: Path, faces: Sequence[Typeface], treatment: str, sizes: Sequence[int], step: int = 1
) -> list[str]:
    twins = read_twins(folder / "twins.txt")
    each = (rates(joyo()[::step], faces, size, treatment, twins) for size in sizes)
    return [f"{first:.1f} / {ten:.1f}" for first, ten in each]


def typefaces(folder: Path) -> Iterator[Row]:
    """The jōyō kanji in black on white, in each typeface left out of training. First / ten."""
    sizes = 14, 24, 64
    yield ["Typeface", *(f"{size} px" for size in sizes)]
    for typeface in HELD_OUT:
        yield [typeface.name, *_cells(folder, [typeface], "black on white", sizes)]


def treatments(folder: Path) -> Iterator[Row]:
    """Every third jōyō kanji, with those typefaces taking turns. First / ten."""
    yield ["Picture", "24 px", "64 px"]
    for treatment in TREATMENTS:
        yield [treatment, *_cells(folder, HELD_OUT, treatment, (24, 64), step=3)]


def typeset(folder: Path) -> Iterator[Row]:
    """Character rate on unseen text, with the Gothic and Mincho typefaces taking turns."""
    yield ["Picture", "Kanjipad", "RapidOCR"]
    for setting in lines.SETTINGS:
        texts = lines.words()[:100] if setting.startswith("Words") else lines.sentences()
        pictures = list(lines.typeset(setting, texts, HELD_OUT_PRINT))
        row = [setting, f"{lines.character_rate(pictures):.1f}", ""]
        if not setting.startswith(_SEVERAL_LINES):
            row[-1] = f"{lines.character_rate(pictures, read_by_peer):.1f}"
        yield row


def screens(folder: Path) -> Iterator[Row]:
    """Text as screens have it: the character rate, and the percentage with every letter right."""
    yield ["Picture", "Character rate", "Exact"]
    for setting in SCREEN_SETTINGS:
        pictures = on_screen(setting, HELD_OUT_PRINT)
        pairs = [(line.text, lines.read_by_us(line.picture)) for line in pictures]
        score = score_lines(pairs, letters_only=True)
        yield [setting, f"{score.character_rate:.1f}", f"{score.whole:.0f}"]


def real(folder: Path) -> Iterator[Row]:
    """Character rate on real pictures, counting letters and digits only."""
    yield ["Pictures", "Kanjipad", "RapidOCR"]
    for name, numbers in lines.REAL_SETS.items():
        pictures = lines.real(folder.parent / "pictures", numbers)
        readers = lines.read_by_us, read_by_peer
        each = (lines.character_rate(pictures, read, letters_only=True) for read in readers)
        yield [name, *(f"{rate:.1f}" for rate in each)]


def refusals(folder: Path) -> Iterator[Row]:
    """What becomes of drawn pictures that are no line of text."""
    outcomes = "not text", "page", "rejected", "accepted"
    recognizer = Recognizer("image")
    yield ["Picture", *outcomes, "Slowest, s"]
    for kind, draw in OTHER_PICTURES.items():
        found, seconds = [], []
        for seed in range(_OTHER_PICTURES_OF_A_KIND):
            picture, started = draw(np.random.default_rng(seed)), time.process_time()
            try:
                first = recognizer.recognize_picture_line(picture)[0]
                found.append("rejected" if first.rejected else "accepted")
            except PictureError as error:
                found.append(error.reason)
            seconds.append(time.process_time() - started)
        yield [kind, *(str(found.count(outcome)) for outcome in outcomes), f"{max(seconds):.1f}"]


def speed(folder: Path) -> Iterator[Row]:
    """Median processor time for a line of about twenty characters, in turns, on one thread."""
    text = "".join(lines.sentences())
    texts = [text[start:][:_TIMED_LENGTH] for start in range(0, 40 * _TIMED_LENGTH, _TIMED_LENGTH)]
    sets = {
        setting: list(lines.typeset(setting, texts, HELD_OUT_PRINT))
        for setting in ("Rows, 16 px", "Rows, 24 px", "Columns, 24 px")
    }
    sets["Real print (00 to 18)"] = lines.real(folder.parent / "pictures", range(19))
    yield ["Picture", "Kanjipad, ms", "RapidOCR, ms", "Times as fast"]
    for name, pictures in sets.items():
        times = []
        for line in pictures:
            for read in (lines.read_by_us, read_by_peer):
                started = time.process_time()
                read(line.picture)
                times.append(1000 * (time.process_time() - started))
        ours, theirs = np.median(np.reshape(times, (-1, 2)), axis=0)
        yield [name, f"{ours:.0f}", f"{theirs:.0f}", f"{theirs / ours:.1f}"]


def main() -> None:
    tables = {
        each.__name__: each
        for each in (typefaces, treatments, typeset, screens, real, refusals, speed)
    }
    parser = ink_parser("python -m tools.benchmark.pictures", __doc__)
    parser.add_argument("tables", nargs="*", help=f"of {', '.join(tables)}; all by default")
    arguments = parser.parse_args()
    if unknown := set(arguments.tables).difference(tables):
        parser.error(f"there is no table {min(unknown)}")
    require(*HELD_OUT, HELD_OUT_PIXELS)
    for name in arguments.tables or tables:
        print_table(tables[name], arguments.ink)


if __name__ == "__main__":
    main()
