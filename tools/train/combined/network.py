"""Train the shortlisting network, with checkpoints."""

from pathlib import Path

import numpy as np
import torch
from torch.nn import functional
from tqdm import trange

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates
from tools.train.combined.batches import Batches
from tools.train.combined.model import Model, export
from tools.train.combined.optimiser import Optimiser
from tools.train.combined.part_tags import part_tags
from tools.train.combined.precision import quick_products
from tools.train.combined.warm_start import warm_start
from tools.train.combined.wrong_cuts import KINDS

BATCH_SIZE = 512
_ROUGH_BATCHES = 400
_WARM_PACE = 0.15  # A faster one reads synthetic ink as well, and real ink worse.
_WARM_UP_STEPS = 50
_STEPS_BETWEEN_CHECKPOINTS = 200


def trained_model(
    batches: Batches, start: _data_file.Arrays | None, steps: int, seed: int, checkpoint: Path
) -> Model:
    """From the weights `start`, or from none."""
    torch.manual_seed(seed)
    tags = part_tags(load_templates()) + [[] for _ in KINDS]
    model: Model = Model(tags).to(memory_format=torch.channels_last)
    if start and not checkpoint.exists():
        warm_start(model, start, batches)
    model.train()
    optimiser, pace = Optimiser(model), _WARM_PACE if start else 1
    run = {"steps": steps, "seed": seed, "warm": bool(start)}
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        if saved["run"] != run:
            raise SystemExit(f"{checkpoint} is from a run with {saved['run']}: move it away.")
        model.load_state_dict(saved["model"])
        optimiser.restore(saved["optimiser"])
        done = saved["done"]
    # With the sampling shares added here, the network itself learns no prior.
    log_shares = torch.from_numpy(np.log(batches.class_shares + 1e-12)).float()
    progress = trange(done, steps, initial=done, total=steps, desc="Training", mininterval=5)
    mean_loss = 0.0
    for step in progress:
        features, labels = map(torch.from_numpy, batches.at(step))
        with quick_products():
            logits = functional.linear(model(features), model.class_weights())
        loss = functional.cross_entropy(logits + (model.classify.bias + log_shares), labels)
        model.zero_grad()
        loss.backward()
        optimiser.step(pace * min((step + 1) / _WARM_UP_STEPS, 1, 1.25 * (1 - step / steps)))
        mean_loss += (loss.item() - mean_loss) / min(step - done + 1, 50)
        progress.set_postfix(synthetic_loss=f"{mean_loss:.3f}", refresh=False)
        if (step + 1) % _STEPS_BETWEEN_CHECKPOINTS == 0 or step + 1 == steps:
            state = {"model": model.state_dict(), "optimiser": optimiser.state()}
            torch.save({"run": run, "done": step + 1, **state}, checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
    model.eval()
    return model


def network_arrays(model: Model, batches: Batches) -> _data_file.Arrays:
    samples = (torch.from_numpy(batches.at(step)[0]) for step in range(_ROUGH_BATCHES))
    return {
        **export(model, samples),
        "log_shares": np.log(batches.class_shares + 1e-12).astype("<f4"),
        "characters": load_templates().arrays["characters"],
    }
