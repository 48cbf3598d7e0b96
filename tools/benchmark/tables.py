"""Printing a measurement as a Markdown table."""

from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Iterator
from pathlib import Path

from kanjipad._cli.scoring import Evaluation

Row = list[str]
# Its docstring is the caption, and its first row the heading.
Table = Callable[[Path], Iterator[Row]]


def ink_parser(program: str, description: str | None) -> ArgumentParser:
    parser = ArgumentParser(prog=program, description=description)
    parser.add_argument("ink", type=_ink_folder, help="the folder of the handwriting sets")
    return parser


def _ink_folder(name: str) -> Path:
    if not (Path(name) / "twins.txt").is_file():
        raise ArgumentTypeError(f"{name} does not hold the handwriting sets")
    return Path(name)


def print_table(table: Table, folder: Path) -> list[Row]:
    print(f"\n{table.__doc__}\n")
    rows: list[Row] = []
    for row in table(folder):
        print("|", " | ".join(row), "|", flush=True)
        if not rows:
            print("|---" * len(row) + "|")
        rows.append(row)
    return rows


def first_and_ten(result: Evaluation) -> str:
    return f"{result.first:.1f} / {result.ten:.1f}"
