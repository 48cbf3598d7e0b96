"""The `primitives` engine, after Li and Dodd.

Corners sort each stroke into one of 16 primitives, whose counts select the candidates. The surest
pairs of strokes are then fixed one by one, to estimate the characters' similarity.

It departs from the paper in these ways:

- It selects 3,000 candidates by default, because 24 of so many templates mostly miss.
- Assembled kanji are left out, because the kinds of their strokes are a guess.
- Corners are found by the chord method of Velek, Liu, Jaeger and Nakagawa, with a depth of 13 in
  128, not from a chain code. A stroke that turns by under 54° is simple.
- A stroke that fits no direction model gets the one that needs the least turning.
- A row of zeros, which would divide by zero, is skipped.
- Rejected ink still gets its candidates, marked `rejected`.
"""

from kanjipad_core.engines._primitives.engine import PrimitivesEngine

__all__ = ["PrimitivesEngine"]
