"""Train templates/layout.bin on synthetic lines. Needs the `train` extra."""

from argparse import ArgumentParser
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn import functional

from kanjipad_core import _data_file
from kanjipad_core._lines.ink.cutting.arrangements import FLOWS
from kanjipad_core._lines.ink.cutting.kinds import Kind
from kanjipad_core._lines.ink.cutting.layout import FILE_NAME, FORMAT_VERSION
from tools.train.lines.samples import NO_CHARACTER, LineWriter, labelled_pieces
from tools.train.perceptron import trained_perceptron

_SIZES = (64, 40, 1 + len(Kind))
_EPOCHS = 8
_FLOW_SHARES = (0.56, 0.3, 0.14)
_WRONG_KEPT = 0.35  # Most pieces are plainly no character, so a sample of them stands for all.
_KIND_SMOOTHING = 0.005


def _gather(lines: int) -> dict[str, list[NDArray[np.generic]]]:
    random = np.random.default_rng(0)
    writer = LineWriter(random)
    found: dict[str, list[tuple[NDArray[np.generic], ...]]] = {way: [] for way in FLOWS}
    for _ in range(lines):
        written = FLOWS[random.choice(len(FLOWS), p=_FLOW_SHARES)]
        for direction, measures, kinds in labelled_pieces(*writer.line(written), written):
            kept = (kinds != NO_CHARACTER) | (random.random(len(kinds)) < _WRONG_KEPT)
            found[direction].append((measures[kept], kinds[kept]))
    return {way: [*map(np.concatenate, zip(*rows, strict=True))] for way, rows in found.items()}


def _loss(outputs: torch.Tensor, kinds: torch.Tensor) -> torch.Tensor:
    """Output 0 is the log odds of a character, and the others are the kinds' logits."""
    whole = kinds != NO_CHARACTER
    of_cuts = functional.binary_cross_entropy_with_logits(outputs[:, 0], whole.float())
    of_kinds = functional.cross_entropy(
        outputs[whole, 1:], kinds[whole], label_smoothing=_KIND_SMOOTHING
    )
    return of_cuts + 0.3 * of_kinds


def main() -> None:
    parser = ArgumentParser(prog="python -m tools.train.lines", description=__doc__)
    parser.add_argument("--lines", type=int, default=80_000)
    torch.manual_seed(0)
    arrays: dict[str, NDArray[np.float32]] = {}
    for direction, (measures, kinds) in _gather(parser.parse_args().lines).items():
        inputs, truth = torch.from_numpy(measures), torch.from_numpy(kinds).long()
        arrays |= trained_perceptron(direction, inputs, truth, _SIZES, _loss, _EPOCHS)
        arrays[f"{direction}{len(_SIZES) - 1}.bias"][0] += np.log(_WRONG_KEPT)
        counts = np.bincount(kinds[kinds != NO_CHARACTER].astype(int), minlength=len(Kind))
        arrays[f"{direction}.usual"] = np.log(counts / counts.sum(), dtype=np.float32)
    Path(str(_data_file.shipped(FILE_NAME))).write_bytes(_data_file.encode(arrays, FORMAT_VERSION))


if __name__ == "__main__":
    main()
