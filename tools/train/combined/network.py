"""Train the shortlisting network, with checkpoints."""

from pathlib import Path

import numpy as np
import torch
from tqdm import trange

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined.network import alphabet_checksum
from tools.train.combined.batches import Batches
from tools.train.combined.model import Model, export
from tools.train.combined.optimiser import Optimiser

BATCH_SIZE = 384
_WARM_UP_STEPS = 50
_STEPS_BETWEEN_CHECKPOINTS = 250


def train_network(steps: int, seed: int, checkpoint: Path) -> _data_file.Arrays:
    templates = load_templates()
    batches = Batches(templates, BATCH_SIZE, seed)
    torch.manual_seed(seed)
    model = Model(len(templates.characters)).to(memory_format=torch.channels_last)
    optimiser = Optimiser(model)
    run = {"steps": steps, "seed": seed}
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        if saved["run"] != run:
            raise SystemExit(f"{checkpoint} is from a run with {saved['run']}: move it away.")
        model.load_state_dict(saved["model"])
        optimiser.restore(saved["optimiser"])
        done = saved["done"]
    # With the sampling shares added here, the network itself learns no prior.
    log_shares = torch.from_numpy(np.log(batches.shares + 1e-12)).float()
    progress = trange(done, steps, initial=done, total=steps, desc="Training", mininterval=5)
    mean_loss = 0.0
    for step in progress:
        features, labels = map(torch.from_numpy, batches.at(step))
        loss = torch.nn.functional.cross_entropy(model(features) + log_shares, labels)
        model.zero_grad()
        loss.backward()
        optimiser.step(min((step + 1) / _WARM_UP_STEPS, 1, 1.25 * (1 - step / steps)))
        mean_loss += (loss.item() - mean_loss) / min(step - done + 1, 50)
        progress.set_postfix(synthetic_loss=f"{mean_loss:.3f}", refresh=False)
        if (step + 1) % _STEPS_BETWEEN_CHECKPOINTS == 0:
            state = {"model": model.state_dict(), "optimiser": optimiser.state()}
            torch.save({"run": run, "done": step + 1, **state}, checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
    return {**export(model), "alphabet": np.array([alphabet_checksum(templates)], "<u4")}
