"""Tegaki's XML: one <character>, or a <character-collection> of named sets of them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, groupby

from kanjipad_core._ink import Ink, Sample
from kanjipad_core.formats._placement import in_writing_area
from kanjipad_core.formats._values import point_rows
from kanjipad_core.formats._xml import DECLARATION, escape
from kanjipad_core.formats._xml_points import PointReader


class Reader(PointReader):
    character_element = "character"

    def end(self, name: str, content: str) -> None:
        if name == "utf8":
            self.label = content or None
        super().end(name, content)


def write(samples: Iterable[Sample]) -> Iterator[str]:
    """One character if there is just one sample, and otherwise a collection."""
    remaining = iter(samples)
    first = next(remaining, None)
    # Made before the next sample is taken, so that an error names the right one.
    alone = _character(first) if first else ""
    second = next(remaining, None)
    if first and not second:
        yield DECLARATION + alone
    else:
        yield from write_collection(chain(filter(None, (first, second)), remaining))


def write_collection(samples: Iterable[Sample]) -> Iterator[str]:
    """A set for each run of one label. The order is kept, and Tegaki wants unique set names."""
    yield DECLARATION + "<character-collection>\n"
    runs: Counter[str] = Counter()
    for label, run in groupby(samples, lambda sample: sample.char or "unlabelled"):
        runs[label] += 1
        suffix = f" ({runs[label]})" if runs[label] > 1 else ""
        yield f'<set name="{escape(label)}{suffix}">\n'
        yield from map(_character, run)
        yield "</set>\n"
    yield "</character-collection>\n"


def _character(sample: Sample) -> str:
    strokes, side, _ = in_writing_area(sample)
    ink = Ink(strokes, times=sample.ink.times, pressures=sample.ink.pressures)
    point = '      <point x="{}" y="{}"'
    point += ' timestamp="{}"' if ink.times else ""
    point += ' pressure="{}"/>' if ink.pressures else "/>"
    lines = ["<character>"]
    if sample.char:
        lines.append(f"  <utf8>{escape(sample.char)}</utf8>")
    lines += [f"  <width>{side}</width>", f"  <height>{side}</height>", "  <strokes>"]
    for rows in point_rows(ink):
        lines += ["    <stroke>", *(point.format(*row) for row in rows), "    </stroke>"]
    return "\n".join([*lines, "  </strokes>", "</character>\n"])
