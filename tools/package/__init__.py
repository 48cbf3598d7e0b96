"""Builds the programs that need no Python. docs/platforms.md describes them."""
