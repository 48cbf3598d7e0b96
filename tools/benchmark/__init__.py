"""Accuracy and speed on real handwriting: `python -m tools.benchmark`."""
