"""Train templates/text_pixels.bin on rendered text and clutter. Needs the `train` extra."""

from argparse import ArgumentParser
from pathlib import Path

import torch
from torch.nn import functional

from kanjipad_core import _data_file
from kanjipad_core._pictures.text_pixels import FILE_NAME, FORMAT_VERSION
from tools.train.descent import descend
from tools.train.text_pixels.model import Model
from tools.train.text_pixels.samples import Samples
from tools.typefaces import TRAINING, TRAINING_PIXELS, require

ROOT = Path(__file__).parents[3]
_TEXT_WEIGHT = 1.5  # A stroke that is lost does more harm than a speck that is kept.
_LOSS_SCALE = 10  # for the progress bar's three decimals


def main() -> None:
    parser = ArgumentParser(prog="python -m tools.train.text_pixels", description=__doc__)
    parser.add_argument("--steps", type=int, default=30_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument(
        "--checkpoint",
        type=Path,
        default=ROOT / "build" / "text_pixels.pt",
        help="a stopped run resumes from it",
    )
    parser.add_argument("--output", type=Path, default=ROOT / "templates" / FILE_NAME)
    arguments = parser.parse_args()
    require(*TRAINING, *TRAINING_PIXELS)
    torch.set_num_threads(arguments.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(arguments.seed)
    arguments.checkpoint.parent.mkdir(parents=True, exist_ok=True)
    samples, model = Samples(arguments.seed), Model().to(memory_format=torch.channels_last)

    def loss_at(step: int) -> torch.Tensor:
        colours, covers = map(torch.from_numpy, samples.at(step))
        return _LOSS_SCALE * functional.binary_cross_entropy_with_logits(
            model(colours), covers, pos_weight=torch.tensor(_TEXT_WEIGHT)
        )

    descend(model, loss_at, arguments.steps, 1, arguments.checkpoint, {"seed": arguments.seed})
    arguments.output.write_bytes(_data_file.encode(model.arrays(), FORMAT_VERSION))


if __name__ == "__main__":
    main()
