"""The `primitives` engine."""

from kanjipad_core.engines._primitives.engine import PrimitivesEngine

__all__ = ["PrimitivesEngine"]
