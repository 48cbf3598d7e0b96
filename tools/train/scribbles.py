"""Train templates/scribbles.bin on synthetic writing and scribbles. Needs the `train` extra."""

from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn import functional
from tqdm import trange

from kanjipad_core import _data_file, model_ink
from kanjipad_core._lines.ink.cutting.arrangements import FLOWS, STACKED
from kanjipad_core._scribbles import FILE_NAME, FORMAT_VERSION, NETWORK
from kanjipad_core._scribbles.measures import measured
from tools.train.lines.composing import Glyph, Hand, compose
from tools.train.lines.samples import LineWriter
from tools.train.perceptron import trained_perceptron
from tools.train.scribbling import scribble

_SIZES = (48, 24, 1)
_EPOCHS = 60
_JOIN_RATES = (0, 0.3, 0.5, 0.7)
_NEAT_SHARE = 0.3
_ODDS_NEEDED = 2.5  # as a logarithm. Lost writing is worse than a scribble that must be repeated.


def _samples(writer: LineWriter, random: np.random.Generator) -> Iterator[tuple[Glyph, bool]]:
    """One line's ink up to each of its strokes, and then with a scribble."""
    flow = FLOWS[random.integers(len(FLOWS))]
    text, glyphs = writer.line(flow, int(random.integers(1, 7)))
    if random.random() < _NEAT_SHARE:
        models = [list(model_ink(char) or []) for char in text]
        glyphs = compose(text, models, Hand.any(random), flow, random)
    rate, strokes = random.choice(_JOIN_RATES), list[NDArray[np.float64]]()
    for glyph in glyphs:
        for place, stroke in enumerate(glyph):
            is_joined = place and random.random() < rate
            strokes.append(np.vstack([strokes.pop(), stroke]) if is_joined else stroke)
    for end in range(2, len(strokes) + 1):
        yield strokes[:end], False
    target = glyphs[-1 if flow == STACKED else random.integers(len(glyphs))]
    if len(glyphs) == 1 and random.random() < 0.7:
        start = random.integers(len(target))
        target = target[start : start + random.integers(1, 5)]
    yield [*strokes, scribble(np.concatenate(target), random)], True


def main() -> None:
    parser = ArgumentParser(prog="python -m tools.train.scribbles", description=__doc__)
    parser.add_argument("--lines", type=int, default=40_000)
    random = np.random.default_rng(0)
    writer, measures, truth = LineWriter(random), [], []
    for _ in trange(parser.parse_args().lines, desc="Writing", mininterval=5):
        for strokes, is_scribble in _samples(writer, random):
            if found := measured([stroke.astype(np.float32, order="C") for stroke in strokes]):
                measures.append(found.measures)
                truth.append(is_scribble)
    torch.manual_seed(0)
    inputs, targets = torch.from_numpy(np.array(measures)), torch.tensor(truth).float()[:, None]
    loss = functional.binary_cross_entropy_with_logits
    arrays = trained_perceptron(NETWORK, inputs, targets, _SIZES, loss, _EPOCHS)
    arrays[f"{NETWORK}{len(_SIZES) - 1}.bias"] -= _ODDS_NEEDED
    Path(str(_data_file.shipped(FILE_NAME))).write_bytes(_data_file.encode(arrays, FORMAT_VERSION))


if __name__ == "__main__":
    main()
