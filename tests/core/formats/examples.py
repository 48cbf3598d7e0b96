"""The same two characters in every format, and short ways to read and write in memory."""

import io

from kanjipad_core import Ink, Sample, read_samples, write_samples

TEN = Sample(Ink([[(10, 50), (90, 52)], [(50, 10), (51, 48), (50, 90)]]), "十")
KU = Sample(Ink([[(70, 10), (30, 50), (70, 90)]]), "く")
WRITABLE = ("json", "jsonl", "xml", "charcol", "sexp", "tdic", "inkml")

_TEN_STROKES = """\
<stroke><point x="10" y="50"/><point x="90" y="52"/></stroke>
<stroke><point x="50" y="10"/><point x="51" y="48"/><point x="50" y="90"/></stroke>
"""
_TEN_JSON = '{"char": "十", "strokes": [[[10, 50], [90, 52]], [[50, 10], [51, 48], [50, 90]]]}'
_KU_JSON = '{"char": "く", "strokes": [[[70, 10], [30, 50], [70, 90]]]}'

# For each format, a file and its samples.
EXAMPLES = {
    "json": (f'{{"version": 1, "samples": [\n{_TEN_JSON},\n{_KU_JSON}\n]}}\n', [TEN, KU]),
    "jsonl": (f"{_TEN_JSON}\n{_KU_JSON}\n", [TEN, KU]),
    "xml": (
        f"""<?xml version="1.0" encoding="UTF-8"?>
<character>
<utf8>十</utf8>
<strokes>
{_TEN_STROKES}</strokes>
</character>
""",
        [TEN],
    ),
    "charcol": (
        f"""<character-collection>
<set name="empty"></set>
<set name="mixed">
<character><utf8>十</utf8><width>100</width><height>100</height><strokes>
{_TEN_STROKES}</strokes></character>
<character><utf8>く</utf8><strokes>
<stroke><point x="70" y="10"/><point x="30" y="50"/><point x="70" y="90"/></stroke>
</strokes></character>
</set>
</character-collection>
""",
        [TEN, KU],
    ),
    "sexp": (
        """; two characters
(character (value 十) (width 100) (height 100)
  (strokes ((10 50) (90 52)) ((50 10) (51 48) (50 90))))
(character (value く)(width 100)(height 100)(strokes ((70 10)(30 50)(70 90))))
""",
        [TEN, KU],
    ),
    "tdic": (
        "十\n:2\n2 (10 50) (90 52)\n3 (50 10) (51 48) (50 90)\n\n"
        "く\n:1\n3 (70 10) (30 50) (70 90)\n",
        [TEN, KU],
    ),
    "inkml": (
        """<ink xmlns="http://www.w3.org/2003/InkML">
<definitions><context xml:id="pen"><traceFormat>
<channel name="Y" type="integer"/><channel name="X" type="integer"/>
<intermittentChannels><channel name="B1" type="boolean"/></intermittentChannels>
</traceFormat></context></definitions>
<trace xml:id="a">70 10, 30 50, 70 90</trace>
<traceGroup contextRef="#pen">
<annotation type="truth">十</annotation>
<trace>50 10 T, 52 90</trace>
<trace>10 50, '38'1, "4"-2</trace>
</traceGroup>
<traceGroup>
<annotation type="truth">く</annotation>
<traceView traceDataRef="#a" from="1" to="3"/>
</traceGroup>
</ink>
""",
        [TEN, KU],
    ),
    "ctegaki": (
        f"""<?xml version="1.0" standalone="no"?>
<!DOCTYPE kanji SYSTEM "absent.dtd">
<kanji>
<unicode>5341</unicode>
{_TEN_STROKES}</kanji>
""",
        [TEN],
    ),
    "svg": (
        """<svg xmlns="http://www.w3.org/2000/svg">
<g id="kvg:StrokePaths_05341">
<g id="kvg:05341" kvg:element="十">
<path id="kvg:05341-s1" d="M10,50l80,2"/>
<path id="kvg:05341-s2" d="M50,10L51,48 50,90"/>
</g>
</g>
<g id="kvg:StrokeNumbers_05341"><text transform="matrix(1 0 0 1 4 50)">1</text></g>
</svg>
""",
        [TEN],
    ),
}


def read(content: str | bytes, encoding: str | None = None) -> list[Sample]:
    data = content.encode() if isinstance(content, str) else content
    return list(read_samples(io.BytesIO(data), encoding=encoding))


def written(samples: list[Sample], format: str) -> bytes:
    file = io.BytesIO()
    write_samples(file, samples, format=format)
    return file.getvalue()
