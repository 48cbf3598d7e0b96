"""What the networks share: a classifier that knows parts, and weights of one byte."""

from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

_PART_SHARE = 0.5


class PartClassifier(nn.Module):
    """A network whose `forward` gives embeddings, which it classifies."""

    def __init__(self, part_tags: list[list[int]], embedding: int) -> None:
        """A class's weights are its own plus those of its `part_tags`."""
        super().__init__()
        self.classify = nn.Linear(embedding, len(part_tags))
        self._tags = torch.tensor([tag for own in part_tags for tag in own])
        self._tag_starts = torch.tensor(np.cumsum([0, *map(len, part_tags[:-1])]))
        self.parts = nn.Parameter(torch.zeros(int(self._tags.max()) + 1, embedding))
        nn.init.zeros_(self.classify.weight)
        nn.init.zeros_(self.classify.bias)
        self.convolutions, self.norms = nn.ModuleList(), nn.ModuleList()

    def class_weights(self) -> torch.Tensor:
        shared = nn.functional.embedding_bag(self._tags, self.parts, self._tag_starts, mode="sum")
        return self.classify.weight.add(shared, alpha=_PART_SHARE)

    def hidden_weights(self) -> list[torch.Tensor]:
        return [layer.weight for layer in [*self.convolutions, self.embed]]

    @torch.no_grad()
    def arrays(self) -> dict[str, NDArray[Any]]:
        """With batch normalisation folded in."""
        arrays = {"strides": np.array([layer.stride[-1] for layer in self.convolutions], "<i4")}
        for index, (layer, norm) in enumerate(zip(self.convolutions, self.norms, strict=True)):
            rows = layer.weight.permute(0, 2, 3, 1).flatten(1)
            arrays |= quantised(f"convolution{index}", *folded(rows, norm))
        arrays |= quantised("embed", *folded(self.embed.weight, self.embed_norm))
        return arrays | quantised("classify", self.class_weights(), self.classify.bias)


def folded(rows: torch.Tensor, norm: nn.Module) -> tuple[torch.Tensor, torch.Tensor]:
    gain = norm.weight / (norm.running_var + norm.eps).sqrt()
    return rows * gain[:, None], norm.bias - norm.running_mean * gain


def quantised(name: str, rows: torch.Tensor, bias: torch.Tensor) -> dict[str, NDArray[Any]]:
    """One byte a weight, and an output a row."""
    scales = rows.abs().amax(1).clamp(min=1e-12) / 127
    whole = np.ascontiguousarray((rows / scales[:, None]).round().numpy(), np.int8)
    return {
        f"{name}.weights": whole,
        f"{name}.scales": scales.numpy(),
        f"{name}.bias": bias.numpy(),
    }
