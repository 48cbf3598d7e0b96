"""The engine of Blondel, Seki and Uehara, "Unsupervised Learning of Stroke Tagger for Online
Kanji Handwriting Recognition"."""

from kanjipad_core.engines._hmm.engine import HmmEngine

__all__ = ["HmmEngine"]
