"""The network in PyTorch, and its export to the arrays that the engine loads."""

from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

from kanjipad_core._kernels import planes

CONVOLUTIONS = ((32, 1), (64, 2), (96, 1), (128, 2))  # channels and stride of each 3 × 3 layer
EMBEDDING = 192
ROUGH_RANK = 64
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
        weights = [layer.weight for layer in [*self.convolutions, self.embed]]
        return [weight for weight in weights if weight.requires_grad]

    def freeze(self, layers: int) -> None:
        """Train all but the first `layers` convolutions."""
        self.train()
        for layer in [*self.convolutions[:layers], *self.norms[:layers]]:
            layer.eval().requires_grad_(False)


@torch.no_grad()
def export(model: Model, samples: torch.Tensor) -> dict[str, NDArray[Any]]:
    """With batch normalisation folded in. The rough classifier is fitted to planes `samples`."""
    arrays: dict[str, NDArray[Any]] = {
        "strides": np.array([stride for _, stride in CONVOLUTIONS], "<i4")
    }
    for index, (layer, norm) in enumerate(zip(model.convolutions, model.norms, strict=True)):
        rows = layer.weight.permute(0, 2, 3, 1).flatten(1)
        arrays |= _quantised(f"convolution{index}", *_folded(rows, norm))
    arrays |= _quantised("embed", *_folded(model.embed.weight, model.embed_norm))
    weights, bias = model.class_weights(), model.classify.bias
    arrays |= _quantised("classify", weights, bias)
    # The least-squares low-rank logits: whiten the embeddings, and keep the greatest singular
    # directions. What is the same for every class changes no ranking, and is left out.
    embeddings = model(samples)
    mean, root = embeddings.mean(0), torch.linalg.cholesky(embeddings.T.cov())
    centred = weights - weights.mean(0)
    left, values, right = torch.linalg.svd(centred @ root, full_matrices=False)
    rough, projection = (left * values)[:, :ROUGH_RANK], right[:ROUGH_RANK] @ root.inverse()
    arrays |= _quantised("project", projection, torch.zeros(ROUGH_RANK))
    return arrays | _quantised("rough", rough, bias + centred @ mean - rough @ (projection @ mean))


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
