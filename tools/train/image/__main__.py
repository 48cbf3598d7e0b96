"""Train templates/image.bin on painted synthetic writers and on typefaces."""

import argparse
from pathlib import Path
from typing import Any

from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._image.classifier import (
    FILE_NAME,
    FORMAT_VERSION,
    PRINT,
    WRITING,
    load_classifier,
)
from tools.train.image.models import print_model, writing_model
from tools.typefaces import TRAINING, TRAINING_BEYOND_KANJI, TRAINING_PIXELS, require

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
    parser.add_argument("--only", choices=["writing", "print"], help="keep the other as it is")
    arguments = parser.parse_args()
    require(*TRAINING, *TRAINING_BEYOND_KANJI, *TRAINING_PIXELS)
    arrays: dict[str, NDArray[Any]] = {}
    for prefix, model in ((WRITING, writing_model), (PRINT, print_model)):
        if prefix.startswith(arguments.only or ""):
            own = model(load_templates().characters, arguments.features)
        else:
            own = load_classifier(prefix).arrays
        arrays |= {prefix + name: array for name, array in own.items()}
    arguments.output.write_bytes(_data_file.encode(arrays, FORMAT_VERSION))


if __name__ == "__main__":
    main()
