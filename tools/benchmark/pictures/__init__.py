"""The tables of docs/pictures.md."""

from tools.benchmark.pictures.characters import joyo

__all__ = ["joyo"]
