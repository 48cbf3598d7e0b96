"""The texts that a command is given, as arguments or on standard input."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from kanjipad._cli.streams import STANDARD_STREAM, open_input
from kanjipad._cli.terminal import CommandError, readable_name
from kanjipad_core import FormatError, read_text_lines

MOST_LISTED = 1000


def add_text_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "texts", nargs="*", metavar="TEXT", help="with none, or with -, each line of stdin"
    )
    parser.add_argument("--json", action="store_true", help="print a JSON object a text")


def given_texts(options: Namespace) -> Iterator[str]:
    for text in options.texts or [STANDARD_STREAM]:
        if text != STANDARD_STREAM:
            yield readable_name(text)
            continue
        try:
            with open_input(text) as stream:
                yield from (line.removesuffix("\n") for line in read_text_lines(stream))
        except FormatError as error:
            raise CommandError(str(error)) from None
