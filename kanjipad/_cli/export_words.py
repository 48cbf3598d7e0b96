"""`kanjipad export-words`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from kanjipad._cli.streams import STANDARD_STREAM
from kanjipad._cli.terminal import CommandError, report
from kanjipad._common import anki
from kanjipad._common.locations import data_folder
from kanjipad._common.stores.database import StoreError
from kanjipad._common.stores.words import FILE_NAME, WordStore


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", default=STANDARD_STREAM, metavar="FILE", help="stdout by default"
    )


def run(options: Namespace) -> int:
    store = WordStore(data_folder() / FILE_NAME)
    try:
        words = store.words()
    except StoreError as error:
        raise CommandError(str(error)) from None
    if options.output == STANDARD_STREAM:
        sys.stdout.buffer.write(anki.encode(words))
    elif Path(options.output).resolve() == store.path.resolve():
        raise CommandError(f"{options.output} is the list itself; give another name")
    else:
        anki.save(Path(options.output), words)
    if not words:
        report("note: no word has been starred yet")
    return 0
