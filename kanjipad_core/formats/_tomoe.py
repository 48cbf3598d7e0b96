"""Tomoe's text dictionary: a label, ":" and the stroke count, then a line for each stroke."""

import re
from collections.abc import Iterable, Iterator

from kanjipad_core._ink import Ink, Sample
from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._limits import check_ink_size
from kanjipad_core.formats._placement import roundable, whole_points
from kanjipad_core.formats._source import Text
from kanjipad_core.formats._values import escape_label, parse_number, unescape_label

_SIDE = 300
_COUNT = re.compile(r":\s*([0-9]{1,9})")
_STROKE = re.compile(r"([0-9]{1,9})\s*(\(.*)?")
_POINT = re.compile(r"\s*\(\s*([^\s()]+)\s+([^\s()]+)\s*\)")
# What would be trimmed, or taken for a count, a stroke, a comment or the start of another format.
_SPECIAL_IN_LABEL = r"^ | \Z|^[:#{\[<(](?=[\s\S])|(?<=[0-9\s])\("


def begins(head: str) -> bool:
    lines = (line.strip() for line in head.split("\n"))
    first_two = [line for line in lines if line and not line.startswith("#")][:2]
    return any(map(_COUNT.fullmatch, first_two))


def read(text: Text) -> Iterator[Sample]:
    lines = text.lines()
    label, label_line = "", 0
    for number, line in lines:
        if count := _COUNT.fullmatch(line):
            # "#" alone is a label here; with more after it, it is a comment.
            char = None if label.startswith("#") and len(label) > 1 else unescape_label(label)
            yield Sample(_read_strokes(lines, int(count[1])), char or None)
            label = ""
        elif label and not label.startswith("#"):
            if not line.startswith("#"):
                cause = f"expected ':' and a stroke count after the label {quoted(label)}"
                raise Problem(f"{cause}, not {quoted(line)}")
        elif (stroke := _STROKE.fullmatch(line)) and _POINT.match(stroke[2] or ""):
            raise Problem("there are more strokes than the count after ':' says")
        else:
            label, label_line = line, number
    if label and not label.startswith("#"):
        raise Problem(f"the file ends after the label {quoted(label)}", label_line)


def write(samples: Iterable[Sample]) -> Iterator[str]:
    for sample in samples:
        label = escape_label(sample.char or "", _SPECIAL_IN_LABEL)
        lines = [label, f":{len(sample.ink)}"]
        for stroke in map(whole_points, roundable(sample, _SIDE)):
            lines.append(f"{len(stroke)}" + "".join(f" ({x} {y})" for x, y in stroke))
        yield "\n".join(lines) + "\n\n"


def _read_strokes(lines: Iterator[tuple[int, str]], count: int) -> Ink:
    strokes: list[list[tuple[float, float]]] = []
    points = 0
    check_ink_size(count, points)
    while len(strokes) < count:
        _, line = next(lines, (0, ""))
        stroke = _STROKE.fullmatch(line)
        if not stroke:
            found = quoted(line) if line else "the end of the file"
            raise Problem(f"expected stroke {len(strokes) + 1} of {count}, not {found}")
        points += line.count("(")
        check_ink_size(count, points)
        strokes.append(_parse_points(stroke[2] or "", int(stroke[1])))
    return Ink(strokes)


def _parse_points(line: str, count: int) -> list[tuple[float, float]]:
    points, position = [], 0
    while position < len(line):
        point = _POINT.match(line, position)
        if not point:
            raise Problem(f"expected a point as (x y), not {quoted(line[position:].strip())}")
        points.append((parse_number(point[1], "x"), parse_number(point[2], "y")))
        position = point.end()
    if len(points) != count:
        raise Problem(f"the stroke has {len(points)} points, but its count says {count}")
    return points
