"""What the pad offers: how a simulated user mends real lines, and what the first row leaves out."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PySide6.QtWidgets import QApplication

from kanjipad._cli.line_scoring import comparable, edit_distance
from kanjipad._common.settings import Settings
from kanjipad._model.ink.drawing import Sheet
from kanjipad._model.ink.strokes import from_ink
from kanjipad._model.offers.answer import Answer, Groups, Offer, Question
from kanjipad._model.offers.ink_reader import InkReader
from kanjipad._pad.application import prepare
from kanjipad._pad.pad import Pad
from kanjipad_core import Ink, Recognizer
from tools.benchmark.ink_sets import FILES, SPLICED
from tools.benchmark.lines.sets import labelled
from tools.benchmark.tables import Row, ink_parser, print_table

_MOST_TAPS = 40


class Mended(NamedTuple):
    errors: int
    errors_left: int
    taps: int  # with the one that picks the line


def mended(pad: Pad, label: str, ink: Ink) -> Mended:
    """The user taps each wrong character's label, then the best offer there or under More."""
    model, wanted = pad.model, comparable(label, letters_only=True)

    def errors(text: str) -> int:
        return edit_distance(wanted, comparable(text, letters_only=True))

    def best_of(answer: Answer, offers: Sequence[Offer]) -> Offer | None:
        now = errors(answer.best.text if answer.best else "")
        better = [each for each in offers if each.corrections and errors(_with(answer, each)) < now]
        return min(better, key=lambda offer: errors(_with(answer, offer)), default=None)

    model.drawing.replace(from_ink(ink))
    text = model.candidates.catch_up().matches[0].text
    first, taps, tried = errors(text), 1, set[object]()
    while errors(text) and taps < _MOST_TAPS:
        characters = model.candidates.catch_up().characters
        wrong = (at for at in _wrong_places(text, wanted) if characters[at].strokes not in tried)
        if (place := next(wrong, None)) is None:
            break
        tried.add(characters[place].strokes)
        model.candidates.select(place)
        answer = model.candidates.catch_up(with_extras=True)
        rows = pad.window.offers.matches, pad.window.offers.extras
        offer = best_of(answer, [b.face.offer for row in rows for b in row.buttons if b.text()])
        if offer is None:
            taps, offer = taps + 1, best_of(answer, _under_more(pad))
        taps += 2  # the label, and then the offer or beside it
        if offer:
            model.picking.choose(offer)
        model.candidates.select(None)
        text = model.candidates.catch_up().matches[0].text
    return Mended(first, errors(text), taps)


def _under_more(pad: Pad) -> list[Offer]:
    found: list[Groups] = []
    pad.model.candidates.find_more(found.append)
    while not found:
        QApplication.processEvents()
    return [offer for offers in found[0].values() for offer in offers]


def _with(answer: Answer, offer: Offer) -> str:
    """The line as the offer promises it."""
    strokes = {stroke for correction in offer.corrections for stroke in correction.strokes}
    parts = [one.text if strokes.isdisjoint(one.strokes) else "" for one in answer.characters]
    parts[parts.index("")] = offer.text
    return "".join(parts)


def _wrong_places(text: str, wanted: str) -> Iterator[int]:
    """Where a letter is missing, the user tries both of its neighbours."""
    matcher = SequenceMatcher(None, [*map(comparable, text)], wanted, autojunk=False)
    for kind, start, end, first, last in matcher.get_opcodes():
        if kind != "equal" and (last > first or comparable(text[start:end], letters_only=True)):
            yield from range(start, end)
            if last - first > end - start:
                yield from (at for at in (start - 1, end) if 0 <= at < len(text))


def shown_and_listed(folder: Path, name: str) -> tuple[float, float]:
    """The percentage of samples whose label is in the pad's first row, and among ten."""
    recognizer, found = Recognizer(), []
    for char, ink in labelled(folder, name):
        question = Question(Sheet(from_ink(ink)))
        shown = InkReader(question, recognizer, recognizer).answer().matches
        listed = recognizer.recognize(ink)
        found.append([char in [one.text for one in shown], char in [one.char for one in listed]])
    shown_share, listed_share = 100 * np.mean(found, axis=0)
    return shown_share, listed_share


def main() -> None:
    def taps(folder: Path) -> Iterator[Row]:
        """Wrong letters and digits, and those that a simulated user mends without writing again."""
        yield ["Set", "Wrong", "Mended", "Taps a line"]
        for path in [folder / "notes.jsonl", *arguments.notes]:
            results = [mended(pad, *sample) for sample in labelled(path.parent, path.stem)]
            errors, left, count = np.sum(results, axis=0)
            yield [f"`{path.stem}`", str(errors), str(errors - left), f"{count / len(results):.1f}"]

    def row(folder: Path) -> Iterator[Row]:
        """The percentage of single characters whose label is in the first row, and among ten."""
        yield ["Set", "In the row", "Among ten"]
        for name in (*FILES, SPLICED):
            yield [f"`{name}`", *(f"{share:.1f}" for share in shown_and_listed(folder, name))]

    parser = ink_parser("python -m tools.benchmark.mending", __doc__)
    parser.add_argument("notes", type=Path, nargs="*", help="more real lines, a file a writer")
    arguments = parser.parse_args()
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    QApplication([])
    prepare("en")
    with tempfile.TemporaryDirectory() as home:
        pad = Pad(Recognizer(), Settings(Path(home, "settings")), Path(home, "samples"))
        pad.window.show()
        for table in (taps, row):
            print_table(table, arguments.ink)
        pad.window.close()


if __name__ == "__main__":
    main()
