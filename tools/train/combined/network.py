"""Train the shortlisting network, with checkpoints."""

from pathlib import Path

import numpy as np
import torch
from torch.nn import functional
from tqdm import trange

from kanjipad_core._templates import load_templates
from tools.train.combined.batches import Batches
from tools.train.combined.model import Model
from tools.train.combined.optimiser import Optimiser
from tools.train.combined.part_tags import part_tags
from tools.train.combined.wrong_cuts import KINDS

BATCH_SIZE = 512
_WARM_UP_STEPS = 50
_STEPS_BETWEEN_CHECKPOINTS = 250


def trained_model(batches: Batches, steps: int, seed: int, checkpoint: Path) -> Model:
    torch.manual_seed(seed)
    tags = part_tags(load_templates()) + [[] for _ in KINDS]
    model = Model(tags).to(memory_format=torch.channels_last)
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
    log_shares = torch.from_numpy(np.log(batches.class_shares + 1e-12)).float()
    progress = trange(done, steps, initial=done, total=steps, desc="Training", mininterval=5)
    mean_loss = 0.0
    for step in progress:
        features, labels = map(torch.from_numpy, batches.at(step))
        logits = functional.linear(
            model(features), model.class_weights(), model.classify.bias + log_shares
        )
        loss = functional.cross_entropy(logits, labels)
        model.zero_grad()
        loss.backward()
        optimiser.step(min((step + 1) / _WARM_UP_STEPS, 1, 1.25 * (1 - step / steps)))
        mean_loss += (loss.item() - mean_loss) / min(step - done + 1, 50)
        progress.set_postfix(synthetic_loss=f"{mean_loss:.3f}", refresh=False)
        if (step + 1) % _STEPS_BETWEEN_CHECKPOINTS == 0 or step + 1 == steps:
            state = {"model": model.state_dict(), "optimiser": optimiser.state()}
            torch.save({"run": run, "done": step + 1, **state}, checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
    return model.eval()
