"""W3C InkML."""

from kanjipad_core.formats._inkml.reader import Reader
from kanjipad_core.formats._inkml.writer import write

__all__ = ["Reader", "write"]
