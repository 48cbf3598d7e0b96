"""Japanese handwriting recognition. The names in `__all__` are the whole public interface."""

from kanjipad_core._errors import DataError, InkError
from kanjipad_core._ink import MAX_POINTS, MAX_STROKES, Ink, Sample

__all__ = ["MAX_POINTS", "MAX_STROKES", "DataError", "Ink", "InkError", "Sample"]
