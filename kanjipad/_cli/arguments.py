"""The options of every command."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from kanjipad._cli import pad


def parse_arguments(argv: Sequence[str]) -> Namespace:
    parser = ArgumentParser(prog="kanjipad")
    parser.add_argument("--stdout", action="store_true")
    parser.add_argument("--once", action="store_true")
    parser.add_argument("--open", action="append", default=[], type=Path)
    parser.set_defaults(run=pad.open_pad)
    commands = parser.add_subparsers()
    commands.add_parser("install-desktop-entry").set_defaults(run=pad.install_entry)
    return parser.parse_args(argv)
