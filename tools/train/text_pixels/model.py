"""The network of text pixels in PyTorch: a U-Net, after Ronneberger, Fischer and Brox."""

from itertools import pairwise
from typing import Any

import torch
from numpy.typing import NDArray
from torch import nn
from torch.nn import functional

from tools.train.layers import folded, quantised

WIDTHS = (24, 48, 64, 96)  # channels at a half, a quarter, an eighth and a sixteenth of the size
_COLOURS = 3


class Model(nn.Module):
    """It computes what `kanjipad_core._pictures.text_pixels` does, with layers in that order."""

    def __init__(self) -> None:
        super().__init__()
        shapes = []  # inputs, outputs and the kernel's side
        for before, width in pairwise((_COLOURS, *WIDTHS)):
            shapes += [(4 * before, width, 3 if before == _COLOURS else 1), (width, width, 3)]
        shapes.append((WIDTHS[-1], WIDTHS[-1], 3))
        for before, width in pairwise(WIDTHS[::-1]):
            shapes += [(before, width, 1), (width, width, 3)]
        self.convolutions = nn.ModuleList(nn.Conv2d(*s, padding="same", bias=False) for s in shapes)
        self.norms = nn.ModuleList(nn.BatchNorm2d(width) for _, width, _ in shapes)
        self.head = nn.Linear(WIDTHS[0], 4 * (1 + _COLOURS))

    def forward(self, colours: torch.Tensor) -> torch.Tensor:
        """The logits [n, height, width] for inputs [n, height, width, 3]."""
        layers = zip(self.convolutions, self.norms, strict=True)

        def convolved(maps: torch.Tensor) -> torch.Tensor:
            convolution, norm = next(layers)
            return norm(convolution(maps.permute(0, 3, 1, 2))).relu_().permute(0, 2, 3, 1)

        levels = [colours]
        for _ in WIDTHS:
            levels.append(convolved(convolved(_squares_as_channels(levels[-1]))))
        maps = convolved(levels.pop())
        for finer in levels[:0:-1]:
            doubled = functional.interpolate(convolved(maps).permute(0, 3, 1, 2), scale_factor=2)
            maps = convolved(finer + doubled.permute(0, 2, 3, 1))
        count, height, width, _ = maps.shape
        terms = self.head(maps).view(count, height, width, 2, 2, -1).transpose(2, 3)
        terms = terms.reshape(count, 2 * height, 2 * width, -1)
        return terms[..., 0] + (terms[..., 1:] * colours).sum(-1)

    def hidden_weights(self) -> list[torch.Tensor]:
        return [layer.weight for layer in self.convolutions]

    @torch.no_grad()
    def arrays(self) -> dict[str, NDArray[Any]]:
        arrays = quantised(str(len(self.convolutions)), self.head.weight, self.head.bias)
        for index, (layer, norm) in enumerate(zip(self.convolutions, self.norms, strict=True)):
            rows = layer.weight.permute(0, 2, 3, 1).flatten(1)
            arrays |= quantised(str(index), *folded(rows, norm))
        return arrays


def _squares_as_channels(maps: torch.Tensor) -> torch.Tensor:
    count, height, width, _ = maps.shape
    squares = maps.reshape(count, height // 2, 2, width // 2, -1).transpose(2, 3)
    return squares.reshape(count, height // 2, width // 2, -1)
