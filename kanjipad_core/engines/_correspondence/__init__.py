"""The `correspondence` engine."""

from kanjipad_core.engines._correspondence.engine import CorrespondenceEngine

__all__ = ["CorrespondenceEngine"]
