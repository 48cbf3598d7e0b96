"""What looks like text in a picture, and is not in its reading."""

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._ink import Box
from kanjipad_core._picture_lines.judging import LARGEST_FURIGANA
from kanjipad_core._picture_lines.layout import TALLEST_TEXT
from kanjipad_core._pictures.cover import INKED, Cover, boxes_of, patches_of

_SMALLEST = 0.4  # of a character's size, both ways


def left_out(cover: Cover, read: NDArray[np.float64], *, is_down: bool) -> list[Box]:
    """`read` [n, 4] are the boxes of the characters. Among a drawing, only their own rows count."""
    patches = patches_of(cover > INKED)
    boxes = boxes_of(patches)[np.unique(patches[cover > 1 - INKED]) - 1, :4]
    size = np.quantile((read[:, 2:] - read[:, :2]).max(axis=1), 0.75)
    sides = (boxes[:, 2:] - boxes[:, :2]) / size
    is_cut_off = (boxes[:, :2] == 0).any(axis=1) | (boxes[:, 2:] == cover.shape[::-1]).any(axis=1)
    is_drawing = sides.max(axis=1) > TALLEST_TEXT
    is_wanted = (sides.min(axis=1) > _SMALLEST) & ~is_cut_off & ~is_drawing
    boxes, sides = boxes[is_wanted], sides[is_wanted]
    gaps = np.maximum(boxes[:, None, :2] - read[:, 2:], read[:, :2] - boxes[:, None, 2:]) / size
    along, across = gaps[:, :, int(is_down)], gaps[:, :, 1 - int(is_down)]
    is_read = ((along < 0) & (across < 0)).any(axis=1)
    is_in_a_row = ((along < 1) & (across < -_SMALLEST)).any(axis=1)
    is_beside = ((along < 1) & (across < LARGEST_FURIGANA)).any(axis=1)
    is_furigana = is_beside & ~is_in_a_row & (sides.max(axis=1) < LARGEST_FURIGANA)
    is_text = is_in_a_row if is_drawing.any() else ~is_furigana
    return [Box(*box) for box in boxes[is_text & ~is_read].tolist()]
