"""Our own JSON Lines: one sample a line. `_json.read` reads them."""

from collections.abc import Iterable, Iterator

from kanjipad_core._ink import Sample
from kanjipad_core.formats._json import VERSION, dump, fields_of


def write(samples: Iterable[Sample]) -> Iterator[str]:
    is_empty = True
    for sample in samples:
        is_empty = False
        yield dump({"version": VERSION, **fields_of(sample)}) + "\n"
    if is_empty:
        # A file of no bytes would be taken for a failed save.
        yield dump({"version": VERSION, "samples": []}) + "\n"
