"""Typefaces as centre lines, and stroke shapes bent to lie on them."""
