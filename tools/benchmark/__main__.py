"""Print the tables of docs/figures.md, as Markdown."""

import argparse
from pathlib import Path

from tools.benchmark import accuracy, speed

TABLES = {
    "accuracy": accuracy.accuracy,
    "others": accuracy.others,
    "parts": accuracy.parts,
    "linking": accuracy.linking,
    "learning": accuracy.learning,
    "order": accuracy.order,
    "speed": speed.speed,
    "other-speeds": speed.other_speeds,
    "scaling": speed.scaling,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.benchmark", description=__doc__)
    parser.add_argument("ink", type=Path, help="the folder of the handwriting sets")
    parser.add_argument("tables", nargs="*", help=f"of {', '.join(TABLES)}; all by default")
    arguments = parser.parse_args()
    if not (arguments.ink / "twins.txt").is_file():
        parser.error(f"{arguments.ink} does not hold the handwriting sets")
    if unknown := set(arguments.tables).difference(TABLES):
        parser.error(f"there is no table {min(unknown)}")
    for name in arguments.tables or TABLES:
        print(f"\n{TABLES[name].__doc__}\n")
        for number, row in enumerate(TABLES[name](arguments.ink)):
            print("|", " | ".join(row), "|", flush=True)
            if number == 0:
                print("|---" * len(row) + "|")


if __name__ == "__main__":
    main()
