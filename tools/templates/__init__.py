"""Build templates/strokes.bin: `python -m tools.templates`."""
