"""Other ways to cut the ink around one character."""

from itertools import islice
from operator import attrgetter

from kanjipad_core._lines.ink.reader import LineReader
from kanjipad_core._lines.ink.request import Request
from kanjipad_core._results import Reading

_MOST_OF_A_KIND = 3


def recut(reader: LineReader, request: Request, own: tuple[int, ...], limit: int) -> list[Reading]:
    """The best reading of each of several cuts in which the strokes `own` are not one character."""
    groups = [each.strokes for each in reader.read(request.with_group(own), 1)[0].segments]
    place = next(place for place, group in enumerate(groups) if own[0] in group)

    def stretch(start: int, end: int) -> tuple[int, ...]:
        return tuple(sorted(index for group in groups[max(start, 0) : end] for index in group))

    joins = {stretch(place - before, place + after) for before, after in ((1, 1), (0, 2), (1, 2))}
    found = [
        reading
        for join in sorted(joins - {groups[place]})
        for reading in islice(reader.cuts(request.with_group(join)), 1)
    ]
    # First only its own strokes are cut again, and then its neighbours' with them.
    for opened in dict.fromkeys([groups[place], stretch(place - 1, place + 2)]):
        again = request.without_corrections_of(opened)._replace(opened=opened, barred=own)
        found += islice(reader.cuts(again), _MOST_OF_A_KIND)
    by_cut = {tuple(each.strokes for each in reading.segments): reading for reading in found}
    return sorted(by_cut.values(), key=attrgetter("score"), reverse=True)[:limit]
