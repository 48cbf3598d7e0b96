"""Japanese handwriting recognition. The names in `__all__` are the whole public interface."""

from kanjipad_core._errors import DataError, InkError
from kanjipad_core._ink import MAX_POINTS, MAX_STROKES, Ink, Sample
from kanjipad_core.formats import FormatError, read_samples, write_samples

__all__ = [
    "MAX_POINTS",
    "MAX_STROKES",
    "DataError",
    "FormatError",
    "Ink",
    "InkError",
    "Sample",
    "read_samples",
    "write_samples",
]
