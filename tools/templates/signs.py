"""Signs made by rule from other shapes: circled numbers, and arrows in every direction."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from tools.templates.shape import Polyline, Shape, composed

_ARROWS = "→↘↓↙←↖↑↗"  # clockwise
_NUMBERS = 20
_DIGIT_FORMS = 4
_DIGIT_TOP, _DIGIT_HEIGHT = 0.27, 0.46
_DIGIT_CELLS = {1: ((0.5,), 0.3), 2: ((0.37, 0.62), 0.2)}  # centres and width, by digit count


def derived_signs(shapes: Mapping[str, Sequence[Shape]]) -> Iterator[tuple[str, Shape]]:
    for eighths, arrow in enumerate(_ARROWS[1:], 1):
        cosine, sine = np.cos(eighths * np.pi / 4), np.sin(eighths * np.pi / 4)
        turn = np.array([[cosine, sine], [-sine, cosine]])
        for shape in shapes[_ARROWS[0]]:
            yield arrow, Shape.plain([(stroke - 0.5) @ turn + 0.5 for stroke in shape.strokes])
    for number in range(1, _NUMBERS + 1):
        centres, width = _DIGIT_CELLS[len(str(number))]
        for form in range(_DIGIT_FORMS):
            digits = [
                _in_cell(shapes[digit][form % len(shapes[digit])], centre, width)
                for digit, centre in zip(str(number), centres, strict=True)
            ]
            ring = shapes["○"][form // 2 % 2]
            parts = [ring, *digits] if form % 2 else [*digits, ring]
            yield chr(ord("①") + number - 1), composed("", parts)


def _in_cell(digit: Shape, centre: float, width: float) -> Shape:
    own: Polyline = np.ptp(np.concatenate(digit.strokes), axis=0)
    width = min(width, own[0] * _DIGIT_HEIGHT / own[1])
    corner, size = np.array([[centre - width / 2, _DIGIT_TOP], [width, _DIGIT_HEIGHT]])
    return Shape.plain(digit.stretched(corner, size).strokes)
