"""Zinnia's S-expressions: (character (value 一)(width 9)(height 9)(strokes ((1 4)(8 4))))."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from kanjipad_core._ink import Ink, Sample
from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._limits import check_depth
from kanjipad_core.formats._placement import in_writing_area, whole_points
from kanjipad_core.formats._source import Text
from kanjipad_core.formats._values import escape_label, parse_number, unescape_label

# A whole pair, which is most of a file; or else a comment, a bracket or an atom.
_TOKEN = re.compile(r"\(([-0-9.]+) ([-0-9.]+)\)|(;.*|[()]|[^ \t()]+)")


def read(text: Text) -> Iterator[Sample]:
    stack: list[list[Any]] = []
    for token in _tokens(text):
        if token == "(":
            stack.append([])
            check_depth(len(stack))
        elif not stack:
            raise Problem(f"expected '(character', not {quoted(str(token))}")
        elif token == ")":
            closed = stack.pop()
            if stack:
                stack[-1].append(closed)
            else:
                yield _sample(closed)
        else:
            if token == "character" and len(stack) > 1 and not stack[-1]:
                yield _unclosed_sample(stack[:-1], "the next one begins")
                stack = [[]]
            stack[-1].append(token)
    if stack:
        yield _unclosed_sample(stack, "the file ends")


def write(samples: Iterable[Sample]) -> Iterator[str]:
    for sample in samples:
        strokes, side, _ = in_writing_area(sample)
        value = f"(value {escape_label(sample.char, '[ ()]|^;')})" if sample.char else ""
        points = ("".join(f"({x} {y})" for x, y in whole_points(stroke)) for stroke in strokes)
        listed = "".join(f"({stroke})" for stroke in points)
        yield f"(character {value}(width {side})(height {side})(strokes {listed}))\n"


def _tokens(text: Text) -> Iterator[str | list[str]]:
    for _, line in text.lines():
        for match in _TOKEN.finditer(line):
            text.count_part()
            x, y, word = match.groups()
            if not word:
                yield [x, y]
            elif not word.startswith(";"):
                yield word


def _unclosed_sample(stack: list[list[Any]], event: str) -> Sample:
    """Tegaki leaves out the last bracket of each character. Any other missing one is a fault."""
    if len(stack) > 1 or not stack[0] or stack[0][-1][:1] != ["strokes"]:
        raise Problem(f"a character lacks a ')' where {event}")
    return _sample(stack[0])


def _sample(expression: list[Any]) -> Sample:
    if expression[:1] != ["character"]:
        raise Problem("expected '(character'")
    fields: dict[str, list[Any]] = {}
    for field in expression[1:]:
        if not (isinstance(field, list) and field and isinstance(field[0], str)):
            raise Problem("a character may hold only lists such as (value …) and (strokes …)")
        if field[0] in fields:
            raise Problem(f"{quoted(field[0])} appears twice in one character")
        fields[field[0]] = field[1:]
    if "strokes" not in fields:
        raise Problem("the character has no (strokes …)")
    words = fields.get("value", [])
    if not all(isinstance(word, str) for word in words):
        raise Problem("the value must be text, not a list")
    strokes = [_points(stroke, number) for number, stroke in enumerate(fields["strokes"], 1)]
    return Sample(Ink(strokes), unescape_label(" ".join(words)) or None)


def _points(stroke: Any, number: int) -> list[tuple[float, float]]:
    points = []
    for point in stroke:
        match point:
            case [str(x), str(y)]:
                points.append((parse_number(x, "x"), parse_number(y, "y")))
            case _:
                raise Problem(f"stroke {number}, point {len(points) + 1} is not a pair (x y)")
    return points
