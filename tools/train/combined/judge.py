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
from tools.train.combined.wrong_cuts import FRAGMENT

_CONTESTANTS = 9
_HIDDEN = 48
_LINEAR_SHARE = 0.35
_CONFIDENCE = 0.8  # Synthetic ink makes it surer than real ink warrants.
_STEPS = 3000
_BATCH_SIZE = 256
_FIRST_BATCH = 10**6  # past any that the network has seen


def train_judge(network: Network, batches: Batches, count: int, seed: int) -> _data_file.Arrays:
    """On `count` of the batches."""
    torch.manual_seed(seed)
    inputs, log_shares, winners, is_fragment = _contests(network, batches, count)
    mean, deviation = inputs.mean(axis=(0, 1)), inputs.std(axis=(0, 1))
    data = [torch.from_numpy(each) for each in ((inputs - mean) / deviation, log_shares, winners)]
    direct = nn.Linear(len(mean), 1)
    hidden, output = nn.Linear(len(mean), _HIDDEN), nn.Linear(_HIDDEN, 1)
    perceptron = nn.Sequential(hidden, nn.ReLU(), output)
    # Fragments would teach it that a forgotten stroke makes no character. They only set its level.
    for model in (direct, perceptron):
        _fit(model, *(each[~is_fragment] for each in data))
    with torch.no_grad():
        # The linear one keeps its head on ink unlike any synthetic sample.
        for layer, share in ((direct, _LINEAR_SHARE), (output, 1 - _LINEAR_SHARE)):
            layer.weight *= share
            layer.bias *= share
        scores = direct(data[0]) + perceptron(data[0])
    level = nn.Linear(1, 1)
    nn.init.ones_(level.weight.requires_grad_(False))
    _fit(level, scores, *data[1:])
    direct_weights = direct.weight.detach().numpy()[0] / deviation
    hidden_weights = hidden.weight.detach().numpy() / deviation
    offset = (direct.bias + output.bias + level.bias).detach().numpy()
    return {
        "direct": _CONFIDENCE * direct_weights,
        "hidden": np.ascontiguousarray(hidden_weights.T),
        "bias": hidden.bias.detach().numpy() - hidden_weights @ mean,
        "output": _CONFIDENCE * output.weight.detach().numpy()[0],
        "offset": _CONFIDENCE * (offset - direct_weights @ mean),
    }


def _contests(
    network: Network, batches: Batches, count: int
) -> tuple[NDArray[np.float32], NDArray[np.float32], NDArray[np.int64], NDArray[np.bool_]]:
    """Inputs [samples, contestants, features], the contestants' priors, each winner's place, and
    whether each sample is a fragment.

    The right character is first. For a wrong cut, the winner's place is past the last contestant.
    """
    templates = load_templates()
    characters = len(templates.characters)
    log_shares = np.log(batches.class_shares[:characters] + 1e-30).astype(np.float32)
    features, contestants, labels = [], [], []
    for step in trange(count, desc="Matching", mininterval=5):
        for prepared, label in batches.inks(_FIRST_BATCH + step):
            bonus = np.zeros(characters, np.float32)
            bonus[label : label + 1] = 1000
            embedding = network.encoder.embed(prepared)
            chosen, *_ = network.classifier.shortlist(embedding, 1, log_shares, bonus, _CONTESTANTS)
            features.append(Matcher(templates.table, prepared).characters(chosen))
            contestants.append(chosen)
            labels.append(label)
    inputs = np.log(np.array(features) + np.float32(FLOOR))
    kinds = np.array(labels) - characters
    winners = np.where(kinds < 0, 0, _CONTESTANTS).astype(np.int64)
    return inputs, log_shares[np.array(contestants)], winners, kinds == FRAGMENT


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
