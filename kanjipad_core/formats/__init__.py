"""Ink file formats."""
