"""How well lines of text were read."""

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple


class LineScore(NamedTuple):
    """`character_rate` and `whole` are percentages. With no lines, all are zero."""

    lines: int
    characters: int
    character_rate: float
    whole: float


def score_lines(pairs: Iterable[tuple[str, str]], *, letters_only: bool = False) -> LineScore:
    """Score pairs of a label and what was read.

    The character rate is 100 less the edits per hundred characters of the labels, after NFKC.
    With `letters_only`, whatever is neither a letter nor a digit is left out of both.
    """
    lines = characters = edits = whole = 0
    for pair in pairs:
        label, read = (comparable(text, letters_only=letters_only) for text in pair)
        distance = edit_distance(label, read)
        lines += 1
        characters += len(label)
        edits += distance
        whole += not distance
    if not lines:
        return LineScore(0, 0, 0.0, 0.0)
    return LineScore(lines, characters, 100 - 100 * edits / max(characters, 1), 100 * whole / lines)


def comparable(text: str, *, letters_only: bool = False) -> str:
    plain = unicodedata.normalize("NFKC", text)
    return "".join(filter(str.isalnum, plain)) if letters_only else plain


def edit_distance(first: str, second: str) -> int:
    """Levenshtein's: the fewest insertions, deletions and substitutions between the two."""
    above = list(range(len(second) + 1))
    for row, char in enumerate(first, 1):
        current = [row]
        for diagonal, upper, other in zip(above, above[1:], second, strict=False):
            current.append(min(diagonal + (char != other), upper + 1, current[-1] + 1))
        above = current
    return above[-1]
