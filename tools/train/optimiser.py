"""Muon for the hidden layers and AdamW for the rest.

Muon steps along the orthogonalised momentum. PyTorch's own takes no convolutions and always
works in bfloat16, which many processors only emulate.
"""

from typing import Any

import torch

from tools.train.precision import quick_products

_HIDDEN_RATE = 0.02
_HIDDEN_DECAY = 0.03
_OTHER_RATE = 0.004
_MOMENTUM = 0.9


class Optimiser:
    def __init__(self, model: torch.nn.Module) -> None:
        """`model` has a method `hidden_weights`."""
        self._hidden = model.hidden_weights()
        self._momenta = [torch.zeros_like(weight) for weight in self._hidden]
        others = [p for p in model.parameters() if not any(p is h for h in self._hidden)]
        self._adam = torch.optim.AdamW(others, betas=(0.9, 0.99), weight_decay=0.03, fused=True)

    @torch.no_grad()
    def step(self, pace: float) -> None:
        """Apply the gradients at `pace` (0 to 1) of the full learning rates."""
        self._adam.param_groups[0]["lr"] = _OTHER_RATE * pace
        self._adam.step()
        for weight, momentum in zip(self._hidden, self._momenta, strict=True):
            momentum.lerp_(weight.grad, 1 - _MOMENTUM)
            direction = _orthogonalised(weight.grad.lerp(momentum, _MOMENTUM).flatten(1))
            weight.mul_(1 - _HIDDEN_RATE * pace * _HIDDEN_DECAY)
            weight.sub_(direction.view(weight.shape), alpha=_HIDDEN_RATE * pace)

    def state(self) -> dict[str, Any]:
        return {"adam": self._adam.state_dict(), "momenta": self._momenta}

    def restore(self, state: dict[str, Any]) -> None:
        self._adam.load_state_dict(state["adam"])
        self._momenta = state["momenta"]


def _orthogonalised(wide: torch.Tensor) -> torch.Tensor:
    """Push every singular value toward 1 by quintic Newton-Schulz steps."""
    wide = wide / (wide.norm() + 1e-7)
    with quick_products():
        for _ in range(5):
            gram = wide @ wide.T
            wide = 3.4445 * wide + (2.0315 * gram @ gram - 4.775 * gram) @ wide
    return wide
