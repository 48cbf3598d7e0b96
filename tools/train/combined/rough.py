"""The low-rank copy of the last layer, which finds the classes that are worth an exact score."""

from typing import NamedTuple

import torch
from torch.nn import functional
from tqdm import trange

from tools.train.precision import quick_products

RANK = 64
_STEPS = 1500
_BATCH_SIZE = 512
_RATE = 0.01
_TEMPERATURE = 2.5  # The runners-up must be found too.


class Rough(NamedTuple):
    """The logits are about `rows` @ `projection` @ embedding + `bias`, but for a constant."""

    projection: torch.Tensor
    rows: torch.Tensor
    bias: torch.Tensor


def fitted(weights: torch.Tensor, bias: torch.Tensor, embeddings: torch.Tensor) -> Rough:
    """To the layer of these `weights` and `bias`, on these inputs."""
    mean, root = embeddings.mean(0), torch.linalg.cholesky(embeddings.T.cov())
    white = (embeddings - mean) @ root.inverse().T
    # What is the same for every class changes no ranking, and is left out.
    centred = weights - weights.mean(0)
    exact, exact_bias = centred @ root, bias + centred @ mean
    left, values, right = torch.linalg.svd(exact, full_matrices=False)
    rough = Rough(right[:RANK].clone(), (left * values)[:, :RANK].clone(), exact_bias.clone())
    _distil(rough, exact, exact_bias, white)
    projection = rough.projection.detach() @ root.inverse()
    rows = rough.rows.detach()
    return Rough(projection, rows, rough.bias.detach() - rows @ (projection @ mean))


@torch.enable_grad()
def _distil(rough: Rough, weights: torch.Tensor, bias: torch.Tensor, inputs: torch.Tensor) -> None:
    """Only high logits matter. Least squares spends the rank on all, and loses odd characters."""
    optimiser = torch.optim.Adam([each.requires_grad_() for each in rough], fused=True)
    for step in trange(_STEPS, desc="Distilling", mininterval=5):
        optimiser.param_groups[0]["lr"] = _RATE * min((step + 1) / 50, 1 - step / _STEPS)
        batch = inputs[torch.randint(len(inputs), (_BATCH_SIZE,))]
        with quick_products():
            exact = functional.linear(batch, weights, bias)
            logits = functional.linear(batch @ rough.projection.T, rough.rows, rough.bias)
        targets = (exact.float() / _TEMPERATURE).softmax(1)
        loss = functional.cross_entropy(logits.float() / _TEMPERATURE, targets)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
