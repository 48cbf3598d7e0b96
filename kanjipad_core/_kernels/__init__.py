"""Compiled loops, which release the GIL while they work."""
