"""Trains each engine that has weights."""
