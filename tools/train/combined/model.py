"""The network in PyTorch, and its export to the arrays that the engine loads."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

from kanjipad_core._kernels import planes
from tools.train.combined import rough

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
        self._tag_starts = torch.tensor(np.cumsum([0, *map(len, part_tags[:-1])]))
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
        shared = nn.functional.embedding_bag(self._tags, self.parts, self._tag_starts, mode="sum")
        return self.classify.weight.add(shared, alpha=_PART_SHARE)

    def hidden_weights(self) -> list[torch.Tensor]:
        return [layer.weight for layer in [*self.convolutions, self.embed]]


@torch.no_grad()
def export(model: Model, batches: Iterable[torch.Tensor]) -> dict[str, NDArray[Any]]:
    """With batch normalisation folded in. The rough classifier is fitted to `batches` of planes."""
    arrays: dict[str, NDArray[Any]] = {
        "strides": np.array([stride for _, stride in CONVOLUTIONS], "<i4")
    }
    for index, (layer, norm) in enumerate(zip(model.convolutions, model.norms, strict=True)):
        rows = layer.weight.permute(0, 2, 3, 1).flatten(1)
        arrays |= _quantised(f"convolution{index}", *_folded(rows, norm))
    arrays |= _quantised("embed", *_folded(model.embed.weight, model.embed_norm))
    weights, bias = model.class_weights(), model.classify.bias
    arrays |= _quantised("classify", weights, bias)
    copy = rough.fitted(weights, bias, torch.cat([model(batch) for batch in batches]))
    arrays |= _quantised("project", copy.projection, torch.zeros(rough.RANK))
    return arrays | _quantised("rough", copy.rows, copy.bias)


def _folded(rows: torch.Tensor, norm: nn.Module) -> tuple[torch.Tensor, torch.Tensor]:
    gain = norm.weight / (norm.running_var + norm.eps).sqrt()
    return rows * gain[:, None], norm.bias - norm.running_mean * gain


def _quantised(name: str, rows: torch.Tensor, bias: torch.Tensor) -> dict[str, NDArray[Any]]:
    """One byte a weight, and an output a row."""
    scales = rows.abs().amax(1).clamp(min=1e-12) / 127
    whole = np.ascontiguousarray((rows / scales[:, None]).round().numpy(), np.int8)
    return {
        f"{name}.weights": whole,
        f"{name}.scales": scales.numpy(),
        f"{name}.bias": bias.numpy(),
    }
