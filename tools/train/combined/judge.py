"""Train the judge to pick the right character from the network's shortlist, by its match alone."""

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn
from tqdm import tqdm, trange

from kanjipad_core import _data_file
from kanjipad_core._kernels import layers, normalise
from kanjipad_core._matching import judge as _judge
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined.network import Network
from tools.train.combined.batches import sampling_shares

_RIVALS = 9
_HIDDEN = 48
_STEPS = 3000
_BATCH_SIZE = 256


def train_judge(network: Network, samples: int, seed: int) -> _data_file.Arrays:
    torch.manual_seed(seed)
    inputs, log_shares = _contests(network, samples, seed)
    mean, deviation = inputs.mean(axis=(0, 1)), inputs.std(axis=(0, 1))
    standard, offsets = torch.from_numpy((inputs - mean) / deviation), torch.from_numpy(log_shares)
    direct = nn.Linear(len(mean), 1, bias=False)
    hidden, output = nn.Linear(len(mean), _HIDDEN), nn.Linear(_HIDDEN, 1, bias=False)
    _fit(direct, standard, offsets)
    _fit(nn.Sequential(hidden, nn.ReLU(), output), standard, offsets)
    # The mean of the two: the linear one keeps its head on ink unlike any synthetic sample.
    hidden_weights = hidden.weight.detach().numpy() / deviation
    return {
        "direct": direct.weight.detach().numpy()[0] / deviation / 2,
        "hidden": np.ascontiguousarray(hidden_weights.T),
        "bias": hidden.bias.detach().numpy() - hidden_weights @ mean,
        "output": output.weight.detach().numpy()[0] / 2,
    }


def _contests(
    network: Network, samples: int, seed: int
) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
    """The judge's inputs [samples, 1 + rivals, measurements], the right character's first."""
    templates = load_templates()
    table, shares = templates.table, sampling_shares(templates)
    log_shares = np.log(shares + 1e-30).astype(np.float32)
    random = np.random.default_rng([seed, 2**31])
    labels = random.choice(len(shares), samples, p=shares)
    written = SyntheticWriter(templates).write(labels, random)
    evidence, contestants = [], []
    for label, ink in zip(tqdm(labels, "Matching", mininterval=5), written, strict=True):
        prepared = normalise.prepared(ink)
        odds = network.logits(network.embed(prepared)) + log_shares
        odds[label] = np.inf
        contestants.append(layers.highest(odds, 1 + _RIVALS))
        evidence.append(Matcher(table, prepared).characters(contestants[-1]))
    return _judge.inputs(np.array(evidence)), log_shares[np.array(contestants)]


def _fit(model: nn.Module, inputs: torch.Tensor, offsets: torch.Tensor) -> None:
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05)
    for step in trange(_STEPS, desc="Judging", mininterval=5):
        optimiser.param_groups[0]["lr"] = 0.02 * (1 - step / _STEPS)
        batch = torch.randint(len(inputs), (_BATCH_SIZE,))
        loss = -(model(inputs[batch])[..., 0] + offsets[batch]).log_softmax(1)[:, 0].mean()
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
