"""The number format of training."""

import torch


def quick_products() -> torch.autocast:
    """Multiply in bfloat16 where the processor has it, which nearly halves the time of a step."""
    is_native = torch.cpu.get_capabilities().get("avx512_bf16", False)
    return torch.autocast("cpu", torch.bfloat16, is_native)
