"""Train templates/image.bin on painted synthetic writers and on typefaces."""

import argparse
from pathlib import Path

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._image.classifier import FILE_NAME, FORMAT_VERSION, PRINT, WRITING
from tools.train.image.models import print_model, writing_model
from tools.typefaces import TRAINING, TRAINING_BEYOND_KANJI, require

ROOT = Path(__file__).parents[3]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train.image", description=__doc__)
    parser.add_argument("--output", type=Path, default=ROOT / "templates" / FILE_NAME)
    parser.add_argument(
        "--features",
        type=Path,
        default=ROOT / "build" / "image-features",
        help="where features are kept between runs; empty it when templates or features change",
    )
    arguments = parser.parse_args()
    require(*TRAINING, *TRAINING_BEYOND_KANJI)
    arrays = {
        prefix + name: array
        for prefix, model in ((WRITING, writing_model), (PRINT, print_model))
        for name, array in model(load_templates().characters, arguments.features).items()
    }
    arguments.output.write_bytes(_data_file.encode(arrays, FORMAT_VERSION))


if __name__ == "__main__":
    main()
