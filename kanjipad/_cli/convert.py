"""kanjipad convert"""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from kanjipad._cli.file_names import ending_of
from kanjipad._cli.inputs import Inputs
from kanjipad._cli.options import add_input_options
from kanjipad._cli.streams import STANDARD_STREAM
from kanjipad._cli.terminal import CommandError, report
from kanjipad_core import INK_FORMATS, FormatError, Sample, write_samples


def add_arguments(parser: ArgumentParser) -> None:
    add_input_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="FILE",
        help="where all the samples go, or - for stdout; add .gz or .bz2 to compress",
    )
    parser.add_argument(
        "--format",
        choices=INK_FORMATS,
        type=str.lower,
        help="the format to write (default: the output's ending, and jsonl for stdout)",
    )


def run(options: Namespace) -> int:
    path = None if options.output == STANDARD_STREAM else Path(options.output)
    name = options.format or (ending_of(options.output) if path else "jsonl")
    if name not in INK_FORMATS:
        options.parser.error(
            f"the ending of {options.output!r} names no format to write; "
            f"use --format, or one of .{', .'.join(INK_FORMATS)}"
        )
    inputs = Inputs(options.files, options.encoding, output=options.output)

    def samples() -> Iterator[Sample]:
        count = 0
        for found in inputs.samples(progress=path is not None):
            count += 1
            yield found.sample
        # Raised while the output is still a draft.
        if inputs.status and not count:
            raise _NothingRead
        if path:
            inputs.spare(path)

    try:
        lost = write_samples(path or sys.stdout.buffer, samples(), format=name)
    except _NothingRead:
        return inputs.status
    except FormatError as error:
        raise CommandError(str(error)) from None
    if lost:
        report(f"note: the {name} format does not keep {', '.join(sorted(lost))}")
    return inputs.status


class _NothingRead(Exception):
    """Every input was broken, and has been reported."""
