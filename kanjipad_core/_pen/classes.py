"""What the pen network can take ink for, beyond the characters that it knows."""

from enum import IntEnum


class Other(IntEnum):
    """These classes follow the characters."""

    RARE_KANJI = 0
    BEGINNING = 1  # the first strokes of a character
    FRAGMENT = 2  # other strokes of one
    NEIGHBOURS = 3  # strokes of characters that stand in a row or a column
    STACK = 4  # strokes of characters that were written on top of each other
