"""Training a network by gradient descent, with checkpoints."""

from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn import functional
from tqdm import trange

from tools.train.layers import PartClassifier
from tools.train.optimiser import Optimiser
from tools.train.precision import quick_products

_WARM_UP_STEPS = 50
_STEPS_BETWEEN_CHECKPOINTS = 200


def classification_loss(
    model: PartClassifier,
    batch_at: Callable[[int], tuple[NDArray[np.float32], NDArray[np.int64]]],
    class_shares: NDArray[np.float64],
) -> Callable[[int], torch.Tensor]:
    # With the sampling shares added here, the network itself learns no prior.
    log_shares = torch.from_numpy(np.log(class_shares + 1e-12)).float()

    def loss_at(step: int) -> torch.Tensor:
        features, labels = map(torch.from_numpy, batch_at(step))
        with quick_products():
            logits = functional.linear(model(features), model.class_weights())
        return functional.cross_entropy(logits + (model.classify.bias + log_shares), labels)

    return loss_at


def descend(
    model: torch.nn.Module,
    loss_at: Callable[[int], torch.Tensor],
    steps: int,
    pace: float,
    checkpoint: Path,
    settings: Mapping[str, int],
) -> None:
    """It resumes from a `checkpoint` that has the same `steps` and `settings`."""
    model.train()
    optimiser = Optimiser(model)
    run = {"steps": steps, **settings}
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        if saved["run"] != run:
            raise SystemExit(f"{checkpoint} is from a run with {saved['run']}: move it away.")
        model.load_state_dict(saved["model"])
        optimiser.restore(saved["optimiser"])
        done = saved["done"]
    progress = trange(done, steps, initial=done, total=steps, desc="Training", mininterval=5)
    mean_loss = 0.0
    for step in progress:
        loss = loss_at(step)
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
