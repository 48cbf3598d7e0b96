"""The pen network in PyTorch."""

import torch
from torch import nn

from kanjipad_core._pen import trajectory
from tools.train.layers import PartClassifier

# Channels and stride of each convolution over three steps. One that keeps its shape is residual.
CONVOLUTIONS = ((64, 1), (96, 2), (96, 1), (160, 2), (160, 1), (256, 2), (256, 1), (384, 2))
EMBEDDING = 256


class Model(PartClassifier):
    def __init__(self, part_tags: list[list[int]]) -> None:
        super().__init__(part_tags, EMBEDDING)
        steps, channels = trajectory.SHAPE
        for width, stride in CONVOLUTIONS:
            # PyTorch has its quick bfloat16 kernels in two dimensions.
            self.convolutions.append(
                nn.Conv2d(channels, width, (1, 3), (1, stride), (0, 1), bias=False)
            )
            self.norms.append(nn.BatchNorm2d(width))
            steps, channels = steps // stride, width
        self.embed = nn.Linear(steps * channels, EMBEDDING, bias=False)
        self.embed_norm = nn.BatchNorm1d(EMBEDDING)

    def forward(self, batch: torch.Tensor) -> torch.Tensor:
        """Embeddings for trajectories [batch, steps, channels]."""
        maps = batch[:, None].permute(0, 3, 1, 2)
        for convolution, norm in zip(self.convolutions, self.norms, strict=True):
            sums = norm(convolution(maps))
            maps = (sums + maps if sums.shape == maps.shape else sums).relu_()
        return self.embed_norm(self.embed(maps.permute(0, 2, 3, 1).flatten(1)))
