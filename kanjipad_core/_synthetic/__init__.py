"""Seeded synthetic handwriting, for training."""
