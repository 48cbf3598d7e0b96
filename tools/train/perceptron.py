"""Training the small dense networks of `_kernels/perceptron.py`."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

_BATCH = 1024
_CONSTANT = 1e-6


def trained_perceptron(
    name: str,
    measures: torch.Tensor,
    truth: torch.Tensor,
    sizes: Sequence[int],
    loss_of: Callable[[torch.Tensor, torch.Tensor], torch.Tensor],
    epochs: int,
) -> dict[str, NDArray[np.float32]]:
    """`sizes` are those of the layers' outputs. `loss_of` takes a batch's outputs and truth."""
    mean, spread = measures.mean(0), measures.std(0)
    spread[spread < _CONSTANT] = 1
    inputs = (measures - mean) / spread
    layers = [nn.Linear(*ends) for ends in pairwise((measures.shape[1], *sizes))]
    network = nn.Sequential(*[part for layer in layers for part in (nn.ReLU(), layer)][1:])
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05)
    steps = epochs * len(inputs) // _BATCH
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 0.01, total_steps=steps)
    losses = []
    for _ in range(steps):
        batch = torch.randint(len(inputs), (_BATCH,))
        loss = loss_of(network(inputs[batch]), truth[batch])
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
    print(f"{name}: {len(inputs):,} samples, loss {np.mean(losses[-200:]):.4f}")
    arrays = {}
    with torch.no_grad():
        layers[0].weight /= spread
        layers[0].bias -= layers[0].weight @ mean
        for index, layer in enumerate(layers):
            arrays[f"{name}{index}.weights"] = layer.weight.detach().numpy().T
            arrays[f"{name}{index}.bias"] = layer.bias.detach().numpy()
    return arrays
