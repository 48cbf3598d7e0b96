"""Train templates/image.bin on painted synthetic writers and on typefaces."""

import argparse
import shutil
from pathlib import Path

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._image.classifier import FILE_NAME, FORMAT_VERSION
from tools.train.image.fitting import fit
from tools.train.image.samples import TYPEFACES, Source, gather
from tools.typefaces import TRAINING, require

ROOT = Path(__file__).parents[3]
# Ink is read at constant width, and varies far more than print does.
SOURCES = (
    Source("constant", 56, seed=0),
    Source("proportional", 4, seed=1),
    Source("psi", 6, seed=2),
    Source("scc", 6, seed=3),
    Source(TYPEFACES, 28, seed=4),
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train.image", description=__doc__)
    parser.add_argument("--output", type=Path, default=ROOT / "templates" / FILE_NAME)
    arguments = parser.parse_args()
    require(*TRAINING)
    characters, checkpoints = load_templates().characters, ROOT / "build" / "image-features"
    arrays = fit(characters, gather(characters, SOURCES, checkpoints))
    arguments.output.write_bytes(_data_file.encode(arrays, FORMAT_VERSION))
    shutil.rmtree(checkpoints)


if __name__ == "__main__":
    main()
