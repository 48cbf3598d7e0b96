"""Build a wheel into a program that needs no Python, for the platform that the wheel is for.

Every build needs micromamba and pip. Linux needs Debian or Ubuntu with Qt's system libraries.
Windows is built on Debian 13, with its wine and nsis. macOS is built on macOS.
"""

import argparse
import shutil
from pathlib import Path

from tools.package import downloads, licences
from tools.package.environment import Environment
from tools.package.target import HERE, Target

MOST_BYTES = 130_000_000


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.package", description=__doc__)
    parser.add_argument("wheel", type=Path)
    parser.add_argument("--output", type=Path, default=Path("dist"), help="default: %(default)s")
    parser.add_argument(
        "--work", type=Path, default=Path("build/package"), help="default: %(default)s"
    )
    options = parser.parse_args()
    try:
        target = Target.of(options.wheel)
    except ValueError as error:
        parser.error(str(error))

    environment = Environment(target, options.work.resolve() / target.platform)
    environment.install(options.wheel)
    program, sources = environment.freeze()
    licences.gather(environment, sources, program / "licenses")
    shutil.copy(HERE / "README.txt", program)
    options.output.mkdir(parents=True, exist_ok=True)
    download = downloads.make(environment, program, options.output.resolve())
    size = download.stat().st_size
    print(f"{download} has {size:,} bytes")
    if size >= MOST_BYTES:
        raise SystemExit(f"that is not under {MOST_BYTES:,}")


if __name__ == "__main__":
    main()
