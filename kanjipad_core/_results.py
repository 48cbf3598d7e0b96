"""What the recogniser answers with."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Candidate:
    """A character that the ink may be. Scores compare within one answer; higher is better.

    `rejected` marks one that the engine holds too unlike the ink to accept. If the first candidate
    is rejected, so is the ink. Only the `primitives` engine rejects ink. A picture is rejected if
    it looks like several characters.
    """

    char: str
    score: float
    rejected: bool = False


@dataclass(frozen=True, slots=True)
class Segment:
    """One character of a reading.

    `strokes` are the indices of its strokes, in rising order; a picture has none. The first of
    `candidates` is the one in the reading's text. `box` is (left, top, width, height), in the
    units of the ink or the pixels of the picture.
    """

    strokes: tuple[int, ...]
    candidates: tuple[Candidate, ...]
    box: tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class Reading:
    """A text that a line may be, with a segment for each character.

    `direction` is "across" or "down". `score` and `rejected` are as in `Candidate`.
    """

    text: str
    score: float
    segments: tuple[Segment, ...]
    direction: str
    rejected: bool = False


@dataclass(frozen=True, slots=True)
class Suggestion:
    """What may follow a text: a character, or the rest of a word.

    `score` is the logarithm of the probability of its first character.
    """

    text: str
    score: float
