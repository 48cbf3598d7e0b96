"""W3C InkML, read by these rules.

- Channel order comes from the context's own `traceFormat`, or else from its ink source's. A
  canvas's format never describes a trace. X, Y, T and F are kept. First and second differences,
  intermittent channels and continued traces are decoded. Pen-up traces are not ink.
- Units, resolutions and orientations are applied, so shapes are true. All lengths are brought to
  the step of the file's first X, whose numbers stay as they are.
- F runs from its `min` to its `max`. Pressures above 1 are scaled by the sample's highest.
- T counts from the timestamp that its `respectTo` names, or else from its trace's `timeOffset`.
  Times are given from the file's first timestamp.
- A `canvasTransform` is applied if it is `affine`, `identity` or a `product` of them, and an
  `unknown` one changes nothing. A `table`, MathML, an inverse alone, and X and Y in units that
  cannot be compared are refused by name.
- A trace group with a `truth` annotation is a sample, and so is a top-level group without one in a
  file that has no `truth` of its own. Other groups are parts of the group around them. Traces that
  no sample uses are one last sample.
- A `traceView` may refer to anything earlier in the file that no sample has used, and to the last
  1,000 ids that one has. Its `from` and `to` count a trace's points or a group's members, and `2:5`
  is the fifth within the second.
"""

from kanjipad_core.formats._inkml.reader import Reader
from kanjipad_core.formats._inkml.writer import write

__all__ = ["Reader", "write"]
