"""Our own JSON. The reader takes any number of documents in a row, and so JSON Lines as well."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from kanjipad_core._errors import InkError
from kanjipad_core._ink import Ink, Sample
from kanjipad_core.formats._errors import Problem, quoted
from kanjipad_core.formats._json_cursor import Cursor
from kanjipad_core.formats._limits import check_depth, check_ink_size
from kanjipad_core.formats._source import Text
from kanjipad_core.formats._values import plain_numbers

VERSION = 1

_INK_KEYS = ("strokes", "times", "pressures")
_SURROGATE = re.compile("[\ud800-\udfff]")


def read(text: Text) -> Iterator[Sample]:
    cursor = Cursor(text)
    while opening := cursor.peek():
        if opening == "[":
            yield from _read_list(cursor)
        elif opening == "{":
            yield from _read_object(cursor)
        else:
            raise Problem(f"expected a sample, which begins with {{ or [, not {quoted(opening)}")


def write(samples: Iterable[Sample]) -> Iterator[str]:
    yield f'{{"version":{VERSION},"samples":['
    separator = "\n"
    for sample in samples:
        yield separator + dump(fields_of(sample))
        separator = ",\n"
    yield "\n]}\n"


def fields_of(sample: Sample) -> dict[str, Any]:
    ink = sample.ink
    fields: dict[str, Any] = {"char": sample.char, "writer": sample.writer}
    for key, arrays in zip(_INK_KEYS, (ink, ink.times, ink.pressures), strict=True):
        fields[key] = None if arrays is None else [plain_numbers(array) for array in arrays]
    return {key: value for key, value in fields.items() if value is not None}


def dump(fields: dict[str, Any]) -> str:
    return json.dumps(fields, ensure_ascii=False, separators=(",", ":"))


def _read_list(cursor: Cursor) -> Iterator[Sample]:
    """A list of samples, or of the strokes of one. Its first item tells which."""
    line = cursor.line
    strokes: list[Any] = []
    is_collection = False
    for _ in cursor.items("[", "]"):
        item, item_line = _next_item(cursor)
        is_collection = is_collection or (not strokes and _is_sample(item))
        if is_collection:
            yield _sample(item, item_line)
        else:
            strokes.append(item)
            check_ink_size(len(strokes), 0)
    if not is_collection:
        yield _sample(strokes, line)


def _read_object(cursor: Cursor) -> Iterator[Sample]:
    """One sample, or a collection under the key "samples"."""
    line = cursor.line
    fields: dict[str, Any] = {}
    for _ in cursor.items("{", "}"):
        key = cursor.value()
        if not isinstance(key, str):
            raise Problem("invalid JSON: a key must be in double quotes")
        if key in fields:
            raise Problem(f"the key {quoted(key)} appears twice")
        cursor.take(":")
        if key == "samples":
            fields[key] = None
            for _ in cursor.items("[", "]"):
                yield _sample(*_next_item(cursor))
        else:
            fields[key] = cursor.value()
            _check_field(key, fields[key], line)
    if "strokes" in fields or "samples" not in fields:
        yield _sample(fields, line)


def _next_item(cursor: Cursor) -> tuple[Any, int]:
    cursor.peek()
    line = cursor.line
    return cursor.value(), line


def _is_sample(item: Any) -> bool:
    """A stroke nests two lists deep, and a sample three."""
    for _ in range(2):
        if not (isinstance(item, list) and item):
            return isinstance(item, dict) and "x" not in item
        item = item[0]
    return isinstance(item, list)


def _sample(value: Any, line: int) -> Sample:
    fields = value if isinstance(value, dict) else {"strokes": value}
    for key, field in fields.items():
        _check_field(key, field, line)
    if "strokes" not in fields:
        raise Problem('the sample has no "strokes"', line)
    try:
        ink = Ink(fields["strokes"], times=fields.get("times"), pressures=fields.get("pressures"))
    except InkError as error:
        _check_nesting(fields)
        raise Problem(str(error), line) from None
    writer = fields.get("writer")
    return Sample(ink, fields.get("char") or None, None if writer in (None, "") else str(writer))


def _check_field(key: str, value: Any, line: int) -> None:
    if key == "version":
        if type(value) not in (int, float) or value < 1:
            raise Problem(f'"version" must be a number such as {VERSION}', line)
        if value > VERSION:
            raise Problem(f"format version {value} is newer than {VERSION}; update Kanjipad", line)
    elif key in ("char", "writer"):
        # Data sets often number their writers.
        if value is None or (key == "writer" and type(value) is int):
            return
        if not isinstance(value, str) or _SURROGATE.search(value):
            raise Problem(f'"{key}" must be text', line)
    elif key not in _INK_KEYS:
        _check_nesting(value)


def _check_nesting(value: Any) -> None:
    level, depth = [value], 0
    while containers := [item for item in level if isinstance(item, list | dict)]:
        depth += 1
        check_depth(depth)
        level = [
            inner
            for item in containers
            for inner in (item.values() if isinstance(item, dict) else item)
        ]
