"""The `combined` engine."""

from kanjipad_core.engines._combined.engine import CombinedEngine

__all__ = ["CombinedEngine"]
