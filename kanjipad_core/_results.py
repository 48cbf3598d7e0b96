"""What the recogniser answers with."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Candidate:
    """A character that the ink may be. Scores compare within one answer; higher is better.

    `rejected` marks one that the engine holds too unlike the ink to accept. If the first candidate
    is rejected, so is the ink. Only the `primitives` engine rejects ink. A picture is rejected if
    it looks like several characters.

    `probability` is the chance, from 0 to 1, that it is right. `unfinished` marks a character of
    which the ink is only the first strokes.
    """

    char: str
    score: float
    rejected: bool = False
    probability: float = 0.0
    unfinished: bool = False


@dataclass(frozen=True, slots=True)
class Segment:
    """One character of a reading.

    `strokes` are the indices of its strokes, in rising order; a picture has none. The first of
    `candidates` is the one in the reading's text. `box` is (left, top, width, height), in the
    units of the ink or the pixels of the picture. `ignored` are those of its strokes that are not
    read, and that `box` leaves out: stray specks, and a character that it was written over.
    """

    strokes: tuple[int, ...]
    candidates: tuple[Candidate, ...]
    box: tuple[float, float, float, float]
    ignored: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Reading:
    """A text that a line may be, with a segment for each character.

    `direction` is "across" or "down". `score`, `rejected` and `probability` are as in `Candidate`.
    `stacked` says that the characters were written on top of each other. `left_out` has the boxes
    of what looks like text in a picture and is not read, which makes the reading `rejected`.
    """

    text: str
    score: float
    segments: tuple[Segment, ...]
    direction: str
    rejected: bool = False
    probability: float = 0.0
    stacked: bool = False
    left_out: tuple[tuple[float, float, float, float], ...] = ()


@dataclass(frozen=True, slots=True)
class Suggestion:
    """What may follow a text, or a way to spell one. Higher scores are better.

    For what may follow, `score` is the logarithm of the probability of its first character.
    """

    text: str
    score: float
