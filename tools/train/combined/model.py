"""The network in PyTorch, and its export to the arrays that the engine loads."""

from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

from kanjipad_core._kernels import planes

CONVOLUTIONS = ((32, 1), (64, 2), (96, 1), (128, 2))  # channels and stride of each 3 × 3 layer
EMBEDDING = 192
_PART_SHARE = 0.5


class Model(nn.Module):
    def __init__(self, part_tags: list[list[int]]) -> None:
        """A class's weights are its own plus those of its `part_tags`."""
        super().__init__()
        side, _, channels = planes.SHAPE
        self.convolutions, self.norms = nn.ModuleList(), nn.ModuleList()
        for width, stride in CONVOLUTIONS:
            self.convolutions.append(nn.Conv2d(channels, width, 3, stride, 1, bias=False))
            self.norms.append(nn.BatchNorm2d(width))
            side, channels = side // stride, width
        self.embed = nn.Linear(side * side * channels, EMBEDDING, bias=False)
        self.embed_norm = nn.BatchNorm1d(EMBEDDING)
        self.classify = nn.Linear(EMBEDDING, len(part_tags))
        self._tags = torch.tensor([tag for own in part_tags for tag in own])
        self._owners = torch.tensor([owner for owner, own in enumerate(part_tags) for _ in own])
        self.parts = nn.Parameter(torch.zeros(int(self._tags.max()) + 1, EMBEDDING))
        nn.init.zeros_(self.classify.weight)
        nn.init.zeros_(self.classify.bias)

    def forward(self, batch: torch.Tensor) -> torch.Tensor:
        """Embeddings for planes [batch, rows, columns, directions]."""
        maps = batch.permute(0, 3, 1, 2)
        for convolution, norm in zip(self.convolutions, self.norms, strict=True):
            maps = norm(convolution(maps)).relu_()
        return self.embed_norm(self.embed(maps.permute(0, 2, 3, 1).flatten(1)))

    def class_weights(self) -> torch.Tensor:
        shared = self.parts.index_select(0, self._tags)
        return self.classify.weight.index_add(0, self._owners, shared, alpha=_PART_SHARE)

    def hidden_weights(self) -> list[torch.Tensor]:
        return [layer.weight for layer in [*self.convolutions, self.embed]]


@torch.no_grad()
def export(model: Model) -> dict[str, NDArray[Any]]:
    """Weights as [inputs, outputs], with batch normalisation folded in."""
    arrays: dict[str, NDArray[Any]] = {
        "strides": np.array([stride for _, stride in CONVOLUTIONS], "<i4")
    }
    for index, (layer, norm) in enumerate(zip(model.convolutions, model.norms, strict=True)):
        weights, bias = _folded(layer.weight.permute(2, 3, 1, 0).flatten(0, 2), norm)
        arrays[f"convolution{index}.weights"] = weights
        arrays[f"convolution{index}.bias"] = bias
    arrays |= _quantised("embed", *_folded(model.embed.weight.T, model.embed_norm))
    arrays |= _quantised("classify", model.classify.weight.T.numpy(), model.classify.bias.numpy())
    return arrays


def _folded(
    weights: torch.Tensor, norm: nn.Module
) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
    gain = norm.weight / (norm.running_var + norm.eps).sqrt()
    return (weights * gain).contiguous().numpy(), (norm.bias - norm.running_mean * gain).numpy()


def _quantised(
    name: str, weights: NDArray[np.float32], bias: NDArray[np.float32]
) -> dict[str, NDArray[Any]]:
    """One byte a weight, an output a row: reading the two dense layers is their whole cost."""
    scales = np.maximum(np.abs(weights).max(axis=0), 1e-12) / 127
    rows = np.ascontiguousarray(np.rint(weights / scales).T, np.int8)
    return {f"{name}.weights": rows, f"{name}.scales": scales, f"{name}.bias": bias}
