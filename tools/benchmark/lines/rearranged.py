"""Real lines whose characters are moved: into rows, on top of each other, or as slips."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from kanjipad_core import Ink, Recognizer
from kanjipad_core._ink import Floats
from tools.benchmark.lines.sets import Written
from tools.train.lines.composing import Glyph

_ROW_LENGTHS = (4, 7)
_PITCHES = (1.15, 1.7)  # in the height of a tall character
_STEEPEST = math.radians(10)
_STACK_WOBBLE = 0.05
_INSERTED_SCALES = (0.65, 1.0)
_INSERTED_GAPS = (0.05, 0.45)
_INSERTED_WOBBLE = 0.15
_LEAST_REWRITTEN = 0.6
_REWRITTEN_SCALES = (0.8, 1.1)


def segmented(recognizer: Recognizer, samples: Iterable[tuple[str, Ink]]) -> Iterator[Written]:
    """With their labels, but cut where the recogniser cuts them as single rows."""
    for text, ink in samples:
        segments = recognizer.recognize_line(ink, 1, direction="across")[0].segments
        yield Written(text, [[ink[index] for index in each.strokes] for each in segments])


def wrapped(line: Written, random: np.random.Generator) -> Written:
    """In rows of four to six characters, which may be close, and slope in half of the lines."""
    pitch, length = random.uniform(*_PITCHES) * _size(line), random.integers(*_ROW_LENGTHS)
    slope = random.uniform(-_STEEPEST, _STEEPEST) * random.integers(2)
    turn = np.array([[math.cos(slope), math.sin(slope)], [-math.sin(slope), math.cos(slope)]])
    drift = _drift(line)
    glyphs = []
    for row, start in enumerate(range(0, len(line.glyphs), length)):
        own = line.glyphs[start : start + length]
        left = _points(own)[:, 0].min()
        shift = np.array([-left, row * pitch - drift * left])
        glyphs += [[(stroke + shift) @ turn for stroke in glyph] for glyph in own]
    return Written(line.text, glyphs)


def with_a_character_last(line: Written, random: np.random.Generator) -> Written:
    """One of the first four is forgotten, and written in its gap after all the rest."""
    glyphs = [*line.glyphs]
    glyphs.append(glyphs.pop(random.integers(min(len(glyphs), _ROW_LENGTHS[0]))))
    return Written(line.text, glyphs)


def stacked(line: Written, random: np.random.Generator) -> Written:
    """Each character about where the first is. In half of the lines they keep their heights."""
    wobble, drift, keeps_height = _STACK_WOBBLE * _size(line), _drift(line), random.integers(2)
    glyphs = []
    for glyph in line.glyphs:
        x, y = _middle(glyph)
        shift = random.normal((-x, -drift * x if keeps_height else -y), wobble)
        glyphs.append([stroke + shift for stroke in glyph])
    return Written(line.text, glyphs)


def with_a_character_inserted(line: Written, random: np.random.Generator) -> Written:
    """One is left out with no gap, and written last above or below its place, often smaller."""
    if len(line.glyphs) < 3:
        return line
    glyphs, size = [*line.glyphs], _size(line)
    place = random.integers(1, len(glyphs) - 1)
    own = glyphs.pop(place)
    left = np.concatenate(own)[:, 0].min()
    closing = (np.concatenate(glyphs[place])[:, 0].min() - left) * np.array([1, _drift(line)])
    glyphs[place:] = [[stroke - closing for stroke in glyph] for glyph in glyphs[place:]]
    x = (left + np.concatenate(glyphs[place - 1])[:, 0].max()) / 2
    y = _middle(glyphs[place - 1] + glyphs[place])[1]
    scale = random.uniform(*_INSERTED_SCALES)
    away = random.choice([-1, 1]) * (0.5 + scale / 2 + random.uniform(*_INSERTED_GAPS))
    goal = np.array([x, y]) + size * np.array([random.normal(0, _INSERTED_WOBBLE), away])
    return Written(line.text, [*glyphs, [(each - _middle(own)) * scale + goal for each in own]])


def with_a_character_rewritten(line: Written, random: np.random.Generator) -> Written:
    """Another of the line's stands in its place, and it is written over that, at once or last."""
    if len(line.glyphs) < 2:
        return line
    glyphs, size = [*line.glyphs], _size(line)
    extents = np.array([np.ptp(np.concatenate(glyph), axis=0).max() for glyph in glyphs])
    large = np.flatnonzero(extents >= min(_LEAST_REWRITTEN * size, np.sort(extents)[-2]))
    place, source = random.choice(large, 2, replace=False)
    own, other = glyphs[place], glyphs[source]
    goal = _middle(own) + random.normal(0, _STACK_WOBBLE * size, 2)
    scale = min(extents[place] / extents[source], 1) * random.uniform(*_REWRITTEN_SCALES)
    glyphs[place] = [(stroke - _middle(other)) * scale + goal for stroke in other]
    glyphs.insert(len(glyphs) if random.random() < 0.65 else place + 1, own)
    return Written(line.text, glyphs)


def with_specks(ink: Ink, size: float, random: np.random.Generator) -> Ink:
    """One or two, made first or last, from one to three character `size`s outside the ink's box."""
    strokes, points = list(ink), np.concatenate(list(ink))
    low, high = points.min(axis=0), points.max(axis=0)
    for _ in range(random.integers(1, 3)):
        at, axis, away = random.uniform(low, high), random.integers(2), random.uniform(1, 3) * size
        at[axis] = high[axis] + away if random.integers(2) else low[axis] - away
        speck = at + random.normal(0, 0.015 * size, (random.integers(1, 3), 2))
        strokes.insert(len(strokes) * random.integers(2), speck)
    return Ink(strokes)


def _points(glyphs: Iterable[Glyph]) -> Floats:
    return np.concatenate([stroke for glyph in glyphs for stroke in glyph])


def _middle(glyph: Glyph) -> Floats:
    points = np.concatenate(glyph)
    return np.asarray((points.min(axis=0) + points.max(axis=0)) / 2)


def _size(line: Written) -> float:
    return float(np.quantile([np.ptp(np.concatenate(each)[:, 1]) for each in line.glyphs], 0.85))


def _drift(line: Written) -> float:
    """The line's own slope."""
    xs, ys = (_points(line.glyphs) - _points(line.glyphs).mean(axis=0)).T
    return float(xs @ ys / (xs @ xs + 8 * ys @ ys))
