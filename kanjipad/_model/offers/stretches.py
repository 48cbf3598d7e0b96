"""Offers to read a stretch of a line in another way: as another word, or cut otherwise."""

from collections.abc import Container, Iterable, Sequence

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import Stroke
from kanjipad._model.offers.answer import Character, Offer

Line = Sequence[Character]


def stretch_offers(shown: Line, place: int, lines: Iterable[Line]) -> tuple[Offer, ...]:
    """What each of `lines` has around the character of `shown` at `place`, in their order.

    Another character for the same strokes is left out, since the first row has those.
    """
    known = {(one.strokes, one.text) for one in shown}
    offers: dict[tuple[str, str], Offer] = {}
    for line in lines:
        stretch = _changed_run(line, known, set(shown[place].strokes))
        if [one.strokes for one in stretch] in ([], [shown[place].strokes]):
            continue
        strokes = {stroke for one in stretch for stroke in one.strokes}
        replaced = [one for one in shown if not strokes.isdisjoint(one.strokes)]
        text, tag = "".join(one.text for one in stretch), _tag(replaced, stretch)
        corrections = tuple(one.corrected_to(one.text) for one in stretch)
        if text != "".join(one.text for one in replaced):
            offers.setdefault((text, tag), Offer(text, (), corrections, tag))
    return tuple(offers.values())


def _changed_run(line: Line, known: Container[object], own: set[Stroke]) -> Line:
    """The neighbouring characters that are not `known`, from the first with `own` strokes."""
    is_new = [(one.strokes, one.text) not in known for one in line]
    start = end = next(at for at, one in enumerate(line) if not own.isdisjoint(one.strokes))
    while end < len(line) and is_new[end]:
        end += 1
    while 0 < start < end and is_new[start - 1]:
        start -= 1
    return line[start:end]


def _tag(replaced: Line, stretch: Line) -> str:
    """Two offers may read alike, so each says what it replaces."""
    if len(replaced) == 1:
        return tr("split")
    is_join = len(replaced) == 2 and len(stretch) == 1
    return ("+" if is_join else "").join(one.text for one in replaced)
