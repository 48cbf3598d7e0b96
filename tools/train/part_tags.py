"""Each character's parts with their places, so that a rare kanji can learn from its relatives."""

from collections import Counter

import numpy as np

from kanjipad_core._templates import Templates

_DEEPEST = 2
_FEWEST_USES = 3
_OFF_CENTRE = 0.08


def part_tags(templates: Templates) -> list[list[int]]:
    """For each character, numbers that stand for such as "言 on the left"."""
    arrays = templates.arrays
    tags: list[list[tuple[int, ...]]] = [[] for _ in templates.characters]
    columns = (arrays[f"part_{name}"].tolist() for name in ("owners", "strokes", "kinds", "depths"))
    for owner, mask, kind, depth in zip(*columns, strict=True):
        if depth <= _DEEPEST:
            strokes = templates.packed(templates.template_starts[owner]).strokes()
            points = np.concatenate([s for index, s in enumerate(strokes) if mask >> index & 1])
            offset = (points.min(axis=0) + points.max(axis=0)) / 2 - 0.5
            tags[owner].append((kind, *(np.sign(offset) * (abs(offset) > _OFF_CENTRE)).tolist()))
    uses = Counter(tag for own in tags for tag in own)
    numbers = {tag: at for at, tag in enumerate(t for t in uses if uses[t] >= _FEWEST_USES)}
    return [[numbers[tag] for tag in own if tag in numbers] for own in tags]
