"""Measuring how lines are read, and choosing the weights."""
