"""How much a file may hold. Sizes are counted after decompression."""

from kanjipad_core._ink import MAX_POINTS, MAX_STROKES
from kanjipad_core.formats._errors import Problem

MAX_FILE_BYTES = 4 * 2**30
# Room for MAX_POINTS points of Tegaki XML, the wordiest format, with every digit of every channel.
MAX_SAMPLE_CHARACTERS = 32 * 2**20
# XML elements, tokens or lines from one sample to the next. Each costs a step of
# Python, so padding made of them would take too long to reach the limit on characters.
MAX_SAMPLE_PARTS = 5 * MAX_POINTS
MAX_DEPTH = 64


def check_file_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise Problem(f"the file is larger than the limit of {MAX_FILE_BYTES / 2**30:g} GiB")


def check_ink_size(strokes: int, points: int) -> None:
    """The limits of Ink, for readers to stop at instead of gathering the rest."""
    if strokes > MAX_STROKES:
        raise Problem(f"ink has more strokes than the limit of {MAX_STROKES:,}")
    if points > MAX_POINTS:
        raise Problem(f"ink has more points than the limit of {MAX_POINTS:,}")


def check_parts(count: int) -> None:
    if count > MAX_SAMPLE_PARTS:
        raise Problem(f"a sample has more parts than the limit of {MAX_SAMPLE_PARTS:,}")


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise too_deep()


def too_deep() -> Problem:
    return Problem(f"the nesting is deeper than the limit of {MAX_DEPTH} levels")
