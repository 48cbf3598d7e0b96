"""kanjipad render"""

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from kanjipad._cli.inputs import Inputs
from kanjipad._cli.labels import LABELS_FILE, append_label
from kanjipad._cli.options import add_input_options, whole_number
from kanjipad._cli.streams import STANDARD_STREAM
from kanjipad._cli.terminal import CommandError, report
from kanjipad_core import (
    PAINTING_MODES,
    Ink,
    Painting,
    Recognizer,
    model_ink,
    split_characters,
    varied_paintings,
)

DEFAULT_MODE = "scc"
DEFAULT_SIZE = 512
MAX_SIZE = 8192
FILE_TYPES = ("png", "svg")
_OTHER_PICTURES = ("jpg", "jpeg", "webp", "gif", "bmp", "tif", "tiff", "pdf")
_MODEL_AREA = (0, 0, 1, 1)
# As shares of the breadth of a line of text.
_LINE_MARGIN = 0.15
_LINE_STROKE_WIDTH = 0.05


class _Picture(NamedTuple):
    char: str | None
    writer: str | None
    mode: str
    painting: Painting


def add_arguments(parser: ArgumentParser) -> None:
    add_input_options(parser, required=False)
    characters = parser.add_mutually_exclusive_group()
    characters.add_argument("--text", default="", help="paint each of these characters")
    characters.add_argument("--all", action="store_true", help="paint every known character")
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="PATH",
        help="a .png or .svg file or - for one picture; otherwise a folder, with a list of labels",
    )
    parser.add_argument(
        "--mode",
        choices=PAINTING_MODES,
        type=str.lower,
        help="a pen of constant or varying width, or a brush by stroke type (psi) or by the "
        f"stroke's parts (scc) (default: {DEFAULT_MODE}, and with --variations each in turn)",
    )
    parser.add_argument(
        "--size",
        type=whole_number(8, MAX_SIZE),
        default=DEFAULT_SIZE,
        metavar="PIXELS",
        help="the side of each picture (default: %(default)s)",
    )
    parser.add_argument(
        "--format",
        choices=FILE_TYPES,
        type=str.lower,
        help="the format to write (default: the output's ending, or else png)",
    )
    shapes = parser.add_mutually_exclusive_group()
    shapes.add_argument(
        "--line",
        action="store_true",
        help="give ink of a word or a sentence a picture of its own proportions, not a square",
    )
    shapes.add_argument(
        "--variations",
        type=whole_number(1, 1_000_000),
        metavar="N",
        help="N varied pictures of each character or sample, for training an OCR model",
    )
    parser.add_argument(
        "--seed",
        type=whole_number(0, 2**63 - 1),
        metavar="N",
        help="with --variations, the same seed gives the same pictures (default: 0)",
    )


def run(options: Namespace) -> int:
    _check_usage(options)
    if options.seed is not None and not options.variations:
        report("note: --seed has no effect without --variations")
    inputs = Inputs(options.files, options.encoding, output=options.output)
    pictures, kind = _pictures(options, inputs), options.format or FILE_TYPES[0]
    if options.output == STANDARD_STREAM:
        if painting := _only_one(pictures, inputs, "stdout"):
            sys.stdout.buffer.write(painting.encode(kind, options.size))
    elif _ending(options.output) in FILE_TYPES:
        _write_one(pictures, inputs, Path(options.output), options.size)
    else:
        _write_set(pictures, Path(options.output), kind, options.size)
    return inputs.status


def _ending(output: str) -> str:
    """A folder has none."""
    is_folder = output.endswith(("/", os.sep)) or Path(output).is_dir()
    return "" if is_folder else Path(output).suffix[1:].lower()


def _check_usage(options: Namespace) -> None:
    refuse, ending = options.parser.error, _ending(options.output)
    if not (options.files or options.text.strip() or options.all):
        refuse("give ink files, --text or --all")
    if not options.output:
        refuse("the output has no name")
    if ending in FILE_TYPES and options.format not in (None, ending):
        refuse(f"--format {options.format} does not fit the name {options.output!r}")
    if ending in _OTHER_PICTURES or (ending not in FILE_TYPES and Path(options.output).is_file()):
        refuse(f"{options.output!r} is neither a folder nor a png or svg file")
    for name in options.files:
        if not name.isascii() and all(map(model_ink, name)) and not Path(name).exists():
            refuse(f"there is no file {name}; to paint characters, use --text {name}")
        if ending and os.path.realpath(name) == os.path.realpath(options.output):
            refuse(f"{name} is both input and output, and its strokes would be lost")


def _pictures(options: Namespace, inputs: Inputs) -> Iterator[_Picture]:
    random, count = np.random.default_rng(options.seed or 0), options.variations
    modes = cycle([options.mode] if options.mode else PAINTING_MODES if count else [DEFAULT_MODE])
    for subject, char, writer in _subjects(options, inputs):
        turns = list(islice(modes, count or 1))
        paintings = (
            varied_paintings(subject, turns, random)
            if count
            else [_plain(subject, turns[0], as_line=options.line)]
        )
        for mode, painting in zip(turns, paintings, strict=True):
            yield _Picture(char, writer, mode, painting)


def _subjects(
    options: Namespace, inputs: Inputs
) -> Iterator[tuple[Ink | str, str | None, str | None]]:
    """The ink or the character to paint, with its label and its writer."""
    for file, number, sample in inputs.samples(progress=False):
        if sample.ink:
            yield sample.ink, sample.char, sample.writer
        else:
            inputs.fail(f"{file}: sample {number}: it has no strokes to paint")
    for char in Recognizer().characters if options.all else split_characters(options.text):
        if model_ink(char) is None:
            codes = " ".join(f"U+{ord(unit):04X}" for unit in char)
            inputs.fail(f"there are no strokes for {char} ({codes})")
        else:
            yield char, char, None


def _plain(subject: Ink | str, mode: str, *, as_line: bool) -> Painting:
    if isinstance(subject, str):
        return Painting(model_ink(subject) or [], mode, area=_MODEL_AREA)
    return (_as_line(subject, mode) if as_line else None) or Painting(subject, mode)


def _as_line(ink: Ink, mode: str) -> Painting | None:
    """A picture as long as the text, with strokes to suit one character. None if it is no line."""
    points = np.concatenate(list(ink))
    if np.abs(points).max() > np.finfo(np.float32).max:
        return None
    breadth, length = sorted(extent := np.ptp(points, axis=0))
    if not 1.5 * breadth < length < 1000 * breadth:
        return None
    margin = _LINE_MARGIN * breadth
    area = (*(points.min(axis=0) - margin), *(extent + 2 * margin))
    return Painting(ink, mode, area=area, stroke_width=_LINE_STROKE_WIDTH * breadth)


def _only_one(pictures: Iterator[_Picture], inputs: Inputs, output: object) -> Painting | None:
    found = list(islice(pictures, 2))
    if len(found) > 1:
        raise CommandError(f"{output}: it can hold one picture, but there are more; name a folder")
    if not found and not inputs.status:
        raise CommandError("there is nothing to paint")
    return found[0].painting if found else None


def _write_one(pictures: Iterator[_Picture], inputs: Inputs, path: Path, size: int) -> None:
    if painting := _only_one(pictures, inputs, path):
        inputs.spare(path)
        painting.save(path, size)


def _write_set(pictures: Iterator[_Picture], folder: Path, kind: str, size: int) -> None:
    """Nothing in the folder is replaced, and each picture is listed as soon as it is there."""
    labels, number = folder / LABELS_FILE, 0
    if labels.exists():
        raise CommandError(f"{folder}: it already holds a set of pictures; name another folder")
    progress = tqdm(pictures, unit=" pictures", leave=False, disable=None)
    for number, (char, writer, mode, painting) in enumerate(progress, 1):
        # A label is anybody's text, so only its code point goes into a name.
        code = f"-u{ord(char):04x}" if char and len(char) == 1 else ""
        name = f"{number:06}{code}.{kind}"
        folder.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("xb") as file:
            file.write(painting.encode(kind, size))
        append_label(labels, name, char, writer, mode)
    if number:
        report(f"{folder}: wrote {number:,} picture{'s' * (number > 1)}, listed in {LABELS_FILE}")
