"""Other ways to cut a line into characters, for the user to choose from."""

from collections.abc import Sequence

from kanjipad._model.ink.drawing import Correction
from kanjipad._model.ink.strokes import Strokes, box_of
from kanjipad._model.offers.answer import Character

_SPLITS_TRIED = 6


def splits(strokes: Strokes, own: Sequence[int]) -> list[tuple[Correction, ...]]:
    """The strokes at the indices `own` in two groups, wherever the groups overlap least."""
    # A stroke that was added later belongs with those that it lies among.
    orders = [list(own)]
    orders += [sorted(own, key=lambda index: strokes[index].box.centre[axis]) for axis in (0, 1)]
    pairs = dict.fromkeys(
        (tuple(sorted(order[:count])), tuple(sorted(order[count:])))
        for order in orders
        for count in range(1, len(own))
        if own[0] in order[:count]
    )

    def overlap(pair: tuple[tuple[int, ...], ...]) -> float:
        first, second = (box_of(strokes[index] for index in group) for group in pair)
        return min(first.right - second.left, first.bottom - second.top)

    return [tuple(map(Correction, pair)) for pair in sorted(pairs, key=overlap)[:_SPLITS_TRIED]]


def joins(characters: Sequence[Character], index: int) -> list[tuple[Correction, ...]]:
    """The character at `index` as one with the one before, the one after, and both."""
    spans = ((index - 1, index + 1), (index, index + 2), (index - 1, index + 2))
    groups = (characters[start:end] for start, end in spans if 0 <= start < end <= len(characters))
    return [
        (Correction(tuple(sorted(stroke for one in group for stroke in one.strokes))),)
        for group in groups
    ]
