"""Fitting the global settings in templates/weights.bin."""
