"""Train the shortlisting network, with checkpoints."""

from pathlib import Path

import numpy as np
import torch

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates
from tools.train.combined.batches import Batches
from tools.train.combined.model import Model, export
from tools.train.combined.warm_start import warm_start
from tools.train.combined.wrong_cuts import KINDS
from tools.train.descent import classification_loss, descend
from tools.train.part_tags import part_tags

BATCH_SIZE = 512
_ROUGH_BATCHES = 400
_WARM_PACE = 0.15  # A faster one reads synthetic ink as well, and real ink worse.


def trained_model(
    batches: Batches, start: _data_file.Arrays | None, steps: int, seed: int, checkpoint: Path
) -> Model:
    """From the weights `start`, or from none."""
    torch.manual_seed(seed)
    tags = part_tags(load_templates()) + [[] for _ in KINDS]
    model: Model = Model(tags).to(memory_format=torch.channels_last)
    if start and not checkpoint.exists():
        warm_start(model, start, batches)
    run = {"seed": seed, "warm": bool(start)}
    pace = _WARM_PACE if start else 1
    loss_at = classification_loss(model, batches.at, batches.class_shares)
    descend(model, loss_at, steps, pace, checkpoint, run)
    return model


def network_arrays(model: Model, batches: Batches) -> _data_file.Arrays:
    samples = (torch.from_numpy(batches.at(step)[0]) for step in range(_ROUGH_BATCHES))
    return {
        **export(model, samples),
        "log_shares": np.log(batches.class_shares + 1e-12).astype("<f4"),
        "characters": load_templates().arrays["characters"],
    }
