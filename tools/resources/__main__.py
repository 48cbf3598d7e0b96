"""Rebuild the fonts, the translations and the pictures in the docs."""

import argparse
from importlib import import_module

PARTS = ("fonts", "translations", "screenshots", "animation", "paintings")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.resources", description=__doc__)
    parser.add_argument("part", nargs="?", choices=PARTS, help="build this alone")
    chosen = parser.parse_args().part
    for part in [chosen] if chosen else PARTS:
        # Imported late, so that each part needs only its own sources and libraries.
        for path in import_module(f"tools.resources.{part}").build():
            print(f"{path}: {path.stat().st_size:,} bytes")


if __name__ == "__main__":
    main()
