"""Train the judge to pick the right character from the network's shortlist, or none of them for a
wrong cut, by the match alone."""

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn
from tqdm import trange

from kanjipad_core import _data_file
from kanjipad_core._matching.matcher import Matcher
from kanjipad_core._matching.perceptron import FLOOR
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined.network import Network
from tools.train.combined.batches import WRONG_CUT_SHARE, Batches

_CONTESTANTS = 9
_HIDDEN = 48
_STEPS = 3000
_BATCH_SIZE = 256
_FIRST_BATCH = 10**6  # past any that the network has seen


def train_judge(network: Network, batches: Batches, count: int, seed: int) -> _data_file.Arrays:
    """On `count` of the batches."""
    torch.manual_seed(seed)
    inputs, log_shares, winners = _contests(network, batches, count)
    mean, deviation = inputs.mean(axis=(0, 1)), inputs.std(axis=(0, 1))
    data = [torch.from_numpy(each) for each in ((inputs - mean) / deviation, log_shares, winners)]
    direct = nn.Linear(len(mean), 1)
    hidden, output = nn.Linear(len(mean), _HIDDEN), nn.Linear(_HIDDEN, 1)
    _fit(direct, *data)
    _fit(nn.Sequential(hidden, nn.ReLU(), output), *data)
    # The mean of the two: the linear one keeps its head on ink unlike any synthetic sample.
    direct_weights = direct.weight.detach().numpy()[0] / deviation
    hidden_weights = hidden.weight.detach().numpy() / deviation
    return {
        "direct": direct_weights / 2,
        "hidden": np.ascontiguousarray(hidden_weights.T),
        "bias": hidden.bias.detach().numpy() - hidden_weights @ mean,
        "output": output.weight.detach().numpy()[0] / 2,
        "offset": ((direct.bias + output.bias).detach().numpy() - direct_weights @ mean) / 2,
    }


def _contests(
    network: Network, batches: Batches, count: int
) -> tuple[NDArray[np.float32], NDArray[np.float32], NDArray[np.int64]]:
    """Inputs [samples, contestants, features], the contestants' priors, and each winner's place.

    The right character is first. For a wrong cut, the winner's place is past the last contestant.
    """
    templates = load_templates()
    characters = len(templates.characters)
    log_shares = np.log(batches.class_shares[:characters] + 1e-30).astype(np.float32)
    features, contestants, winners = [], [], []
    for step in trange(count, desc="Matching", mininterval=5):
        for prepared, label in batches.inks(_FIRST_BATCH + step):
            bonus = np.zeros(characters, np.float32)
            bonus[label : label + 1] = 1000
            embedding = network.encoder.embed(prepared)
            chosen, *_ = network.classifier.shortlist(embedding, 1, log_shares, bonus, _CONTESTANTS)
            features.append(Matcher(templates.table, prepared).characters(chosen))
            contestants.append(chosen)
            winners.append(0 if label < characters else _CONTESTANTS)
    inputs = np.log(np.array(features) + np.float32(FLOOR))
    return inputs, log_shares[np.array(contestants)], np.array(winners, np.int64)


def _fit(
    model: nn.Module, inputs: torch.Tensor, offsets: torch.Tensor, winners: torch.Tensor
) -> None:
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.03)
    wrong_cut = torch.full((_BATCH_SIZE, 1), np.log(WRONG_CUT_SHARE))
    for step in trange(_STEPS, desc="Judging", mininterval=5):
        optimiser.param_groups[0]["lr"] = 0.02 * (1 - step / _STEPS)
        batch = torch.randint(len(inputs), (_BATCH_SIZE,))
        logits = torch.cat([model(inputs[batch])[..., 0] + offsets[batch], wrong_cut], 1)
        loss = nn.functional.cross_entropy(logits, winners[batch])
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
