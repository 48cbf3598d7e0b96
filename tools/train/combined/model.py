"""The network in PyTorch, and its export to the arrays that the engine loads."""

from collections.abc import Iterable
from typing import Any

import torch
from numpy.typing import NDArray
from torch import nn

from kanjipad_core._kernels import planes
from tools.train.combined import rough
from tools.train.layers import PartClassifier, quantised

CONVOLUTIONS = ((32, 1), (64, 2), (96, 1), (128, 2))  # channels and stride of each 3 × 3 layer
EMBEDDING = 192


class Model(PartClassifier):
    def __init__(self, part_tags: list[list[int]]) -> None:
        super().__init__(part_tags, EMBEDDING)
        side, _, channels = planes.SHAPE
        for width, stride in CONVOLUTIONS:
            self.convolutions.append(nn.Conv2d(channels, width, 3, stride, 1, bias=False))
            self.norms.append(nn.BatchNorm2d(width))
            side, channels = side // stride, width
        self.embed = nn.Linear(side * side * channels, EMBEDDING, bias=False)
        self.embed_norm = nn.BatchNorm1d(EMBEDDING)

    def forward(self, batch: torch.Tensor) -> torch.Tensor:
        """Embeddings for planes [batch, rows, columns, directions]."""
        maps = batch.permute(0, 3, 1, 2)
        for convolution, norm in zip(self.convolutions, self.norms, strict=True):
            maps = norm(convolution(maps)).relu_()
        return self.embed_norm(self.embed(maps.permute(0, 2, 3, 1).flatten(1)))


@torch.no_grad()
def export(model: Model, batches: Iterable[torch.Tensor]) -> dict[str, NDArray[Any]]:
    """The rough classifier is fitted to `batches` of planes."""
    arrays, weights, bias = model.arrays(), model.class_weights(), model.classify.bias
    copy = rough.fitted(weights, bias, torch.cat([model(batch) for batch in batches]))
    arrays |= quantised("project", copy.projection, torch.zeros(rough.RANK))
    return {**arrays, **quantised("rough", copy.rows, copy.bias)}
