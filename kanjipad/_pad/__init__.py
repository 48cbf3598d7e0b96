"""Launching the pad, and joining its model to its window and to the desktop."""
