"""The tables on pictures in docs/figures.md."""

from tools.benchmark.pictures.characters import joyo

__all__ = ["joyo"]
