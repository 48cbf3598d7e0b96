"""Traces, the groups that hold them, and the part of either that a <traceView> shows."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from kanjipad_core.formats._errors import Problem
from kanjipad_core.formats._limits import check_depth, check_ink_size
from kanjipad_core.formats._values import Row


@dataclass(eq=False, slots=True)
class Trace:
    rows: list[Row]
    used: bool = False


class Item(NamedTuple):
    """A trace, or a group with its `members`. `traces` is all the ink in it."""

    traces: list[Trace]
    members: "list[Item] | None" = None


def view(item: Item, attributes: Mapping[str, str]) -> Item:
    """Its ends count from 1 and are included. "2:5" is the fifth of the second member."""
    return _between(item, _path(attributes.get("from")), _path(attributes.get("to")))


def _path(text: str | None) -> list[int]:
    words = [] if text is None else text.strip().split(":")
    check_depth(len(words))
    if not all(word.isdecimal() and len(word) < 10 and int(word) for word in words):
        raise Problem("'from' and 'to' of a <traceView> must be positions from 1, as in 2 or 2:5")
    return [int(word) - 1 for word in words]


def _between(item: Item, first: list[int], last: list[int]) -> Item:
    if not (first or last) or not item.traces:
        return item
    start, stop = first[0] if first else 0, last[0] + 1 if last else None
    if item.members is None:
        if first[1:] or last[1:]:
            raise Problem("'from' or 'to' of a <traceView> goes deeper than the points of a trace")
        (trace,) = item.traces
        trace.used = True
        return Item([Trace(rows)] if (rows := trace.rows[start:stop]) else [])
    members = [
        _between(member, first[1:] if place == start else [], last[1:] if place + 1 == stop else [])
        for place, member in enumerate(item.members[start:stop], start)
    ]
    check_ink_size(sum(len(member.traces) for member in members), 0)
    return Item([trace for member in members for trace in member.traces], members)
