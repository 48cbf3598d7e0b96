"""Train templates/layout.bin on synthetic lines. Needs the `train` extra."""

from argparse import ArgumentParser
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn
from torch.nn import functional

from kanjipad_core import _data_file
from kanjipad_core._lines.ink.kinds import Kind
from kanjipad_core._lines.ink.layout import FILE_NAME, FORMAT_VERSION
from kanjipad_core._lines.ink.pieces import MEASURES
from kanjipad_core._lines.lattice import DIRECTIONS
from tools.train.lines.samples import NO_CHARACTER, LineWriter, labelled_pieces

_HIDDEN = (64, 40)
_BATCH = 1024
_EPOCHS = 8
_ROW_SHARE = 0.6
_WRONG_KEPT = 0.35  # Most pieces are plainly no character, so a sample of them stands for all.
_KIND_SMOOTHING = 0.005


def _gather(lines: int) -> dict[str, list[NDArray[np.generic]]]:
    random = np.random.default_rng(0)
    writer = LineWriter(random)
    found: dict[str, list[tuple[NDArray[np.generic], ...]]] = {way: [] for way in DIRECTIONS}
    for _ in range(lines):
        written = DIRECTIONS[random.random() > _ROW_SHARE]
        for direction, measures, kinds in labelled_pieces(*writer.line(written), written):
            kept = (kinds != NO_CHARACTER) | (random.random(len(kinds)) < _WRONG_KEPT)
            found[direction].append((measures[kept], kinds[kept]))
    return {way: [*map(np.concatenate, zip(*rows, strict=True))] for way, rows in found.items()}


def _fit(measures: torch.Tensor, kinds: torch.Tensor) -> list[nn.Linear]:
    """The layers. Output 0 is the log odds of a character, and the others are the kinds' logits."""
    mean, spread = measures.mean(0), measures.std(0)
    inputs = (measures - mean) / spread
    sizes = (MEASURES, *_HIDDEN, 1 + len(Kind))
    layers = [nn.Linear(*sizes[index : index + 2]) for index in range(len(sizes) - 1)]
    network = nn.Sequential(*[part for layer in layers for part in (nn.ReLU(), layer)][1:])
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05)
    steps = _EPOCHS * len(inputs) // _BATCH
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 0.01, total_steps=steps)
    losses = []
    for _ in range(steps):
        batch = torch.randint(len(inputs), (_BATCH,))
        outputs, truth = network(inputs[batch]), kinds[batch]
        whole = truth != NO_CHARACTER
        cut_loss = functional.binary_cross_entropy_with_logits(outputs[:, 0], whole.float())
        kind_loss = functional.cross_entropy(
            outputs[whole, 1:], truth[whole], label_smoothing=_KIND_SMOOTHING
        )
        optimiser.zero_grad()
        (cut_loss + 0.3 * kind_loss).backward()
        optimiser.step()
        schedule.step()
        losses.append((cut_loss.item(), kind_loss.item()))
    print(f"{len(inputs):,} pieces; losses of cuts and kinds: {np.mean(losses[-200:], axis=0)}")
    with torch.no_grad():
        layers[0].weight /= spread
        layers[0].bias -= layers[0].weight @ mean
        layers[-1].bias[0] += float(np.log(_WRONG_KEPT))
    return layers


def main() -> None:
    parser = ArgumentParser(prog="python -m tools.train.lines", description=__doc__)
    parser.add_argument("--lines", type=int, default=60_000)
    torch.manual_seed(0)
    arrays = {}
    for direction, (measures, kinds) in _gather(parser.parse_args().lines).items():
        layers = _fit(torch.from_numpy(measures), torch.from_numpy(kinds).long())
        for index, layer in enumerate(layers):
            arrays[f"{direction}{index}.weights"] = layer.weight.detach().numpy().T
            arrays[f"{direction}{index}.bias"] = layer.bias.detach().numpy()
        counts = np.bincount(kinds[kinds != NO_CHARACTER].astype(int), minlength=len(Kind))
        arrays[f"{direction}.usual"] = np.log(counts / counts.sum(), dtype=np.float32)
    Path(str(_data_file.shipped(FILE_NAME))).write_bytes(_data_file.encode(arrays, FORMAT_VERSION))


if __name__ == "__main__":
    main()
