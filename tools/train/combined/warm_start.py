"""Start from trained weights: far quicker than from none, also with other characters."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import nn

from kanjipad_core import _data_file
from kanjipad_core._templates import load_templates
from tools.train.combined.batches import Batches
from tools.train.combined.model import Model

_ROW_LENGTH = 1.3  # about where the optimiser's steps and its decay balance
_SAMPLES_A_CHARACTER = 5
_EXAMPLE_CHARACTERS = 2000
_RIDGE = 1.0


def averaged(networks: Sequence[_data_file.Arrays]) -> _data_file.Arrays:
    """Runs that went on from the same weights each have their own noise, which a mean cancels."""
    mean = dict(networks[0])
    if any(not np.array_equal(each["characters"], mean["characters"]) for each in networks):
        raise SystemExit("Only networks of the same characters can be averaged.")
    for name in [key.removesuffix(".weights") for key in mean if key.endswith(".weights")]:
        rows, biases = zip(*(_layer(each, name) for each in networks), strict=True)
        mean[f"{name}.weights"] = torch.stack(rows).mean(0).numpy()
        mean[f"{name}.scales"] = np.ones_like(mean[f"{name}.scales"])
        mean[f"{name}.bias"] = torch.stack(biases).mean(0).numpy()
    return mean


@torch.no_grad()
def warm_start(model: Model, arrays: _data_file.Arrays, batches: Batches) -> None:
    """Give `model` the weights of a network file."""
    maps = torch.from_numpy(np.concatenate([batches.at(step)[0] for step in range(2)]))
    maps = maps.permute(0, 3, 1, 2)
    for index, (layer, norm) in enumerate(zip(model.convolutions, model.norms, strict=True)):
        rows, bias = _layer(arrays, f"convolution{index}")
        lengths = rows.norm(dim=1) / _ROW_LENGTH + 1e-9
        layer.weight.copy_((rows / lengths[:, None]).view(len(rows), 3, 3, -1).permute(0, 3, 1, 2))
        maps = _unfolded(norm, layer(maps), lengths, bias).relu()
    rows, bias = _layer(arrays, "embed")
    lengths = rows.norm(dim=1) / _ROW_LENGTH + 1e-9
    model.embed.weight.copy_(rows / lengths[:, None])
    _unfolded(model.embed_norm, model.embed(maps.permute(0, 2, 3, 1).flatten(1)), lengths, bias)
    _start_classes(model.eval(), arrays, batches)


def _layer(arrays: _data_file.Arrays, name: str) -> tuple[torch.Tensor, torch.Tensor]:
    rows = arrays[f"{name}.weights"] * arrays[f"{name}.scales"][:, None]
    return torch.tensor(rows), torch.tensor(arrays[f"{name}.bias"])


def _unfolded(
    norm: nn.Module, outputs: torch.Tensor, gain: torch.Tensor, bias: torch.Tensor
) -> torch.Tensor:
    """Make `norm` do what `gain` and `bias` did to `outputs`, and apply it."""
    variance, mean = torch.var_mean(outputs.transpose(0, 1).flatten(1), 1)
    norm.running_mean.copy_(mean)
    norm.running_var.copy_(variance)
    norm.weight.copy_(gain * (variance + norm.eps).sqrt())
    norm.bias.copy_(gain * mean + bias)
    return norm.eval()(outputs)


def _start_classes(model: Model, arrays: _data_file.Arrays, batches: Batches) -> None:
    """A new character's weights are guessed from its mean embedding, by ridge regression."""
    characters = load_templates().characters
    old_rows = {chr(code): row for row, code in enumerate(arrays["characters"].tolist())}
    rows, bias = _layer(arrays, "classify")
    old = torch.column_stack([rows, bias])
    weights = torch.zeros(len(model.classify.bias), old.shape[1])
    known = [index for index, char in enumerate(characters) if char in old_rows]
    weights[known] = old[[old_rows[characters[index]] for index in known]]
    wrong_cuts = old[len(old_rows) :]
    weights[len(characters) : len(characters) + len(wrong_cuts)] = wrong_cuts
    if new := [index for index, char in enumerate(characters) if char not in old_rows]:
        examples = known[:: max(len(known) // _EXAMPLE_CHARACTERS, 1)]
        inputs = _mean_embeddings(model, batches, examples)
        gram = inputs.T @ inputs + _RIDGE * torch.eye(inputs.shape[1])
        guess = torch.linalg.solve(gram, inputs.T @ weights[examples])
        weights[new] = _mean_embeddings(model, batches, new) @ guess
    model.classify.weight.copy_(weights[:, :-1])
    model.classify.bias.copy_(weights[:, -1])


def _mean_embeddings(model: Model, batches: Batches, characters: list[int]) -> torch.Tensor:
    """Of length 1, and with a constant 1 after each."""
    samples = (batches.of_one(index, _SAMPLES_A_CHARACTER) for index in characters)
    chunks = torch.from_numpy(np.concatenate(list(samples))).split(256)
    embeddings = torch.cat([model(chunk) for chunk in chunks])
    means = embeddings.view(len(characters), _SAMPLES_A_CHARACTER, -1).mean(1)
    return nn.functional.pad(nn.functional.normalize(means), (0, 1), value=1)
