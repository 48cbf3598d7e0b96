"""The accuracy tables on lines in docs/figures.md."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from kanjipad._cli.line_scoring import LineScore, score_lines
from kanjipad_core import Ink, Recognizer
from kanjipad_core._arguments import Area
from tools.benchmark.lines.sets import (
    HardWriter,
    hard_sets,
    labelled,
    square_around,
    unfinished,
    unseen_sentences,
    with_a_stroke_last,
    with_marks_last,
)
from tools.benchmark.tables import Row

COMPOSED = ("lines", "columns", "words")
SEED = 0


def _percent(hits: Iterable[bool]) -> float:
    listed = list(hits)
    return 100 * sum(listed) / len(listed)


def line_score(recognizer: Recognizer, samples: Iterable[tuple[str, Ink]]) -> LineScore:
    return score_lines((text, recognizer.recognize_line(ink, 1)[0].text) for text, ink in samples)


def _unsplit(recognizer: Recognizer, inks: Iterable[tuple[Ink, Area | None]]) -> list[bool]:
    bests = (recognizer.recognize_line(ink, 1, area=area)[0] for ink, area in inks)
    return [len(best.segments) == 1 for best in bests]


def first_rate(recognizer: Recognizer, cases: Iterable[tuple[str, str, Ink]]) -> float:
    """Of (preceding text, character, ink), with no twin excused."""
    return _percent(
        recognizer.recognize(ink, 1, preceding=text)[0].char == char for text, char, ink in cases
    )


def next_character_rate(recognizer: Recognizer, sentences: Iterable[str]) -> float:
    return _percent(
        any(each.text[0] == text[place] for each in recognizer.suggest(text[:place]))
        for text in sentences
        for place in range(1, len(text))
    )


def in_their_text(folder: Path, sentences: Sequence[str]) -> list[tuple[str, str, Ink]]:
    return [
        (line.text[:place], line.text[place], Ink(glyph))
        for line in HardWriter(folder, SEED).quickly(sentences)
        for place, glyph in enumerate(line.glyphs)
    ]


def after_other_text(samples: Sequence[tuple[str, Ink]]) -> list[tuple[str, str, Ink]]:
    """Each after the beginning of some sentence, with which it has nothing to do."""
    texts = [text[:end] for end in range(2, 8) for text in unseen_sentences()]
    return [(texts[place % len(texts)], *sample) for place, sample in enumerate(samples)]


def lines(folder: Path) -> Iterator[Row]:
    """Composed lines."""
    recognizer = Recognizer()
    sets = {f"`{name}`": labelled(folder, name) for name in COMPOSED}
    hard = hard_sets(folder, unseen_sentences(), SEED)
    for name, written in hard.items():
        sets[f"Hard: {name}"] = [(each.text, each.ink) for each in written]
    random = np.random.default_rng(SEED)
    sets["Hard: quick, voicing marks last"] = [(e.text, with_marks_last(e)) for e in hard["quick"]]
    sets["Hard: quick, any one stroke last"] = [
        (each.text, with_a_stroke_last(each, random)) for each in hard["quick"]
    ]
    yield ["Set", "Lines", "Character rate", "Whole lines"]
    for name, samples in sets.items():
        score = line_score(recognizer, samples)
        yield [name, str(score.lines), f"{score.character_rate:.1f}", f"{score.whole:.1f}"]


def lone(folder: Path) -> Iterator[Row]:
    """Lone characters that `recognize_line` leaves unsplit."""
    recognizer = Recognizer()
    yield ["Set", "No area", "Filling 3/4 of a square", "Unfinished, in that square"]
    for name in ("tomoe", "learner", "kana", "sloppy", "novice_kana"):
        samples = labelled(folder, name)
        whole = [(ink, square_around(ink, fill)) for _, ink in samples for fill in (None, 0.75)]
        unsplit = _unsplit(recognizer, whole)
        begun = _unsplit(recognizer, [(ink, area) for _, ink, area in unfinished(samples)])
        rates = [_percent(hits) for hits in (unsplit[::2], unsplit[1::2], begun)]
        yield [f"`{name}`", *(f"{rate:.1f}" for rate in rates)]


def preceding(folder: Path) -> Iterator[Row]:
    """`recognize`: the exact character first."""
    recognizer = Recognizer()
    sets = {
        "The characters of the hard, quick lines, after their true text": in_their_text(
            folder, unseen_sentences()
        ),
        "`tomoe`, after unrelated text": after_other_text(labelled(folder, "tomoe")),
    }
    yield ["Ink", "Without the text", "With it"]
    for name, cases in sets.items():
        without = first_rate(recognizer, [("", char, ink) for _, char, ink in cases])
        yield [name, f"{without:.1f}", f"{first_rate(recognizer, cases):.1f}"]
