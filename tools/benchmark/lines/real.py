"""The tables of docs/figures.md that come from people's own notes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from pathlib import Path

import numpy as np

from kanjipad._cli.line_scoring import LineScore, comparable, score_lines
from kanjipad_core import Ink, Reading, Recognizer
from tools.benchmark.lines import rearranged, scratching
from tools.benchmark.lines.sets import Written, labelled
from tools.benchmark.tables import Row

SEED = 0
SURE = 0.9
_BANDS = (0, 0.5, 0.7, SURE, 0.99, 1.01)

Samples = Sequence[tuple[str, Ink]]
Change = Callable[[Written, np.random.Generator], Written]

CHANGES: dict[str, Sequence[Change]] = {
    "In rows of four to six": [rearranged.wrapped],
    "And an early character last": [rearranged.wrapped, rearranged.with_a_character_last],
    "Stacked": [rearranged.stacked],
    "One written over": [rearranged.with_a_character_rewritten],
    "One put in": [rearranged.with_a_character_inserted],
}


def letter_score(recognizer: Recognizer, samples: Iterable[tuple[str, Ink]]) -> LineScore:
    pairs = ((text, recognizer.recognize_line(ink, 1)[0].text) for text, ink in samples)
    return score_lines(pairs, letters_only=True)


def changed(lines: Iterable[Written], changes: Sequence[Change]) -> Iterator[tuple[str, Ink]]:
    random = np.random.default_rng(SEED)
    for line in lines:
        for change in changes:
            line = change(line, random)
        yield line.text, line.ink


def judged_characters(label: str, reading: Reading) -> list[tuple[bool, float]]:
    """For each letter and digit that was read: whether it is right, and its probability."""
    firsts = [segment.candidates[0] for segment in reading.segments]
    read = [(comparable(each.char), each.probability) for each in firsts if each.char.isalnum()]
    matcher = SequenceMatcher(
        None, [char for char, _ in read], comparable(label, letters_only=True)
    )
    right = {at + step for at, _, size in matcher.get_matching_blocks() for step in range(size)}
    return [(at in right, chance) for at, (_, chance) in enumerate(read)]


def judged(recognizer: Recognizer, samples: Samples) -> list[tuple[bool, float]]:
    readings = ((text, recognizer.recognize_line(ink, 1)[0]) for text, ink in samples)
    return [each for pair in readings for each in judged_characters(*pair)]


def doubted(characters: Iterable[tuple[bool, float]], *, right: bool) -> float:
    """The percentage of the right, or of the wrong, characters that are less than SURE."""
    return 100 * float(np.mean([chance < SURE for was, chance in characters if was == right]))


class RealLines:
    """`notes` are more files of real single rows, one for each writer."""

    def __init__(self, notes: Sequence[Path]) -> None:
        self._notes, self._recognizer = notes, Recognizer()

    def _sets(self, folder: Path) -> dict[str, Samples]:
        paths = [folder / "notes.jsonl", *self._notes]
        return {path.stem: labelled(path.parent, path.stem) for path in paths}

    def real(self, folder: Path) -> Iterator[Row]:
        """The character rate on letters and digits: as written, and with the characters moved."""
        yield ["Set", "Lines", "As written", "Whole lines", *CHANGES]
        for name, samples in (self._sets(folder) | {"lines": labelled(folder, "lines")}).items():
            score = letter_score(self._recognizer, samples)
            lines = list(rearranged.segmented(self._recognizer, samples))
            moved = (letter_score(self._recognizer, changed(lines, c)) for c in CHANGES.values())
            rates = (score.character_rate, score.whole, *(each.character_rate for each in moved))
            yield [f"`{name}`", str(score.lines), *(f"{rate:.1f}" for rate in rates)]
        score = letter_score(self._recognizer, labelled(folder, "blocks"))
        cells = [f"{score.character_rate:.1f}", f"{score.whole:.1f}", *[""] * len(CHANGES)]
        yield ["`blocks`", str(score.lines), *cells]

    def doubts(self, folder: Path) -> Iterator[Row]:
        """The percentage of letters and digits with a probability under 0.9."""
        sets = {f"`{name}`": judged(self._recognizer, s) for name, s in self._sets(folder).items()}
        sets["All"] = [each for own in sets.values() for each in own]
        yield ["Set", "Of the wrong ones", "Of the right ones"]
        for name, own in sets.items():
            yield [name, *(f"{doubted(own, right=right):.1f}" for right in (False, True))]

    def reliability(self, folder: Path) -> Iterator[Row]:
        """How often letters and digits are right, by their probability."""
        samples = [each for own in self._sets(folder).values() for each in own]
        is_right, chances = np.array(judged(self._recognizer, samples)).T
        yield ["Probability", "Characters", "Their mean probability", "Right"]
        for low, high in pairwise(_BANDS):
            if (own := (low <= chances) & (chances < high)).any():
                means = (f"{each[own].mean():.3f}" for each in (chances, is_right))
                yield [f"{low} to {min(high, 1)}", f"{own.sum():,}", *means]

    def scribbles(self, folder: Path) -> Iterator[Row]:
        """The percentage of synthetic scribbles that erase their character and nothing else."""
        yield ["Set", "Scribbles", "Exactly erased"]
        for name, samples in self._sets(folder).items():
            found = scratching.exactly_erased(self._recognizer, (ink for _, ink in samples))
            yield [f"`{name}`", str(len(found)), f"{100 * np.mean(found):.1f}"]

    def alarms(self, folder: Path) -> Iterator[Row]:
        """The strokes of real writing that are taken for scribbles."""
        samples = [each for own in self._sets(folder).values() for each in own]
        lines = list(rearranged.segmented(self._recognizer, samples))
        yield ["Writing", "Strokes", "Taken for scribbles"]
        for name, inks in scratching.real_writing(folder, lines):
            found = scratching.false_alarms(inks)
            yield [name, f"{len(found):,}", str(sum(found))]
