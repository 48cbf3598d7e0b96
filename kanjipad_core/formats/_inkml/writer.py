"""Write W3C InkML: a trace group for each sample."""

from collections.abc import Iterable, Iterator

from kanjipad_core._ink import Sample
from kanjipad_core.formats._values import point_rows
from kanjipad_core.formats._xml import DECLARATION, escape

_CHANNELS = {
    "X": '<channel name="X" type="decimal"/>',
    "Y": '<channel name="Y" type="decimal"/>',
    "T": '<channel name="T" type="decimal" units="ms" respectTo="#start"/>',
    "F": '<channel name="F" type="decimal" min="0" max="1"/>',
}


def write(samples: Iterable[Sample]) -> Iterator[str]:
    yield DECLARATION + '<ink xmlns="http://www.w3.org/2003/InkML">\n'
    # Without a timestamp to refer to, times would count from the start of each trace.
    yield '<definitions><timestamp xml:id="start"/></definitions>\n'
    current = ""
    for sample in samples:
        ink = sample.ink
        names = "XY" + ("T" if ink.times else "") + ("F" if ink.pressures else "")
        lines = []
        # A context holds until the next, so a file with one kind of ink has just one.
        if names != current:
            lines += ["<context>", "  <traceFormat>"]
            lines += [f"    {_CHANNELS[name]}" for name in names]
            lines += ["  </traceFormat>", "</context>"]
            current = names
        lines.append("<traceGroup>")
        for kind, text in (("truth", sample.char), ("writer", sample.writer)):
            if text:
                lines.append(f'  <annotation type="{kind}">{escape(text)}</annotation>')
        for rows in point_rows(ink):
            points = ", ".join(" ".join(map(str, row)) for row in rows)
            lines.append(f"  <trace>{points}</trace>")
        yield "\n".join([*lines, "</traceGroup>\n"])
    yield "</ink>\n"
