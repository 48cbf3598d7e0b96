"""The off-line recogniser of Velek, Liu, Jaeger and Nakagawa, "An Improved Approach to Generating
Realistic Kanji Character Images from On-Line Characters"."""

from kanjipad_core.engines._image.engine import ImageEngine

__all__ = ["ImageEngine"]
