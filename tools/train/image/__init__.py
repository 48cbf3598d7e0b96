"""Trains templates/image.bin on painted synthetic writers and on typefaces."""
