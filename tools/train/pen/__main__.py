"""Train templates/pen.bin on synthetic handwriting. Needs the `train` extra."""

from argparse import ArgumentParser
from pathlib import Path

import numpy as np
import torch

from kanjipad_core import _data_file
from kanjipad_core._pen.classes import Other
from kanjipad_core._pen.network import FILE_NAME, FORMAT_VERSION
from kanjipad_core._templates import load_templates
from tools.train.descent import classification_loss, descend
from tools.train.part_tags import part_tags
from tools.train.pen.batches import Batches
from tools.train.pen.model import Model
from tools.train.running_forms import running_templates

ROOT = Path(__file__).parents[3]
_BATCH_SIZE = 512


def main() -> None:
    parser = ArgumentParser(prog="python -m tools.train.pen", description=__doc__)
    parser.add_argument("--steps", type=int, default=20_000, help=f"of {_BATCH_SIZE} samples each")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument(
        "--checkpoint",
        type=Path,
        default=ROOT / "build" / "pen.pt",
        help="a stopped run resumes from it",
    )
    parser.add_argument("--output", type=Path, default=ROOT / "templates" / FILE_NAME)
    arguments = parser.parse_args()
    torch.set_num_threads(arguments.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(arguments.seed)
    arguments.checkpoint.parent.mkdir(parents=True, exist_ok=True)

    templates = running_templates(arguments.checkpoint.with_name("running.bin"))
    batches = Batches(templates, _BATCH_SIZE, arguments.seed)
    tags = part_tags(load_templates())
    model = Model([tags[index] for index in batches.known] + [[] for _ in Other])
    model.to(memory_format=torch.channels_last)
    shares, settings = batches.class_shares, {"seed": arguments.seed}
    loss_at = classification_loss(model, batches.at, shares)
    descend(model, loss_at, arguments.steps, 1, arguments.checkpoint, settings)
    arrays = model.arrays() | {
        "characters": templates.arrays["characters"][batches.known],
        "log_shares": np.log(shares).astype("<f4"),
    }
    arguments.output.write_bytes(_data_file.encode(arrays, FORMAT_VERSION))


if __name__ == "__main__":
    main()
