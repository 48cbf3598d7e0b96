"""The accuracy tables of docs/lines.md."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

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
)
from tools.benchmark.tables import Row

COMPOSED = ("lines", "columns", "words")
SEED = 0


def _percent(hits: Iterable[bool]) -> float:
    listed = list(hits)
    return 100 * sum(listed) / len(listed)


def line_score(recognizer: Recognizer, samples: Iterable[tuple[str, Ink]]) -> LineScore:
    return score_lines((text, recognizer.recognize_line(ink, 1)[0].text) for text, ink in samples)


def unsplit_rate(recognizer: Recognizer, inks: Iterable[tuple[Ink, Area | None]]) -> float:
    bests = (recognizer.recognize_line(ink, 1, area=area)[0] for ink, area in inks)
    return _percent(len(best.segments) == 1 for best in bests)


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
    for name, written in hard_sets(folder, unseen_sentences() * 2, SEED).items():
        sets[f"Hard: {name}"] = [(each.text, each.ink) for each in written]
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
        cases = [[(ink, square_around(ink, fill)) for _, ink in samples] for fill in (None, 0.75)]
        cases.append([(ink, area) for _, ink, area in unfinished(samples)])
        yield [f"`{name}`", *(f"{unsplit_rate(recognizer, inks):.1f}" for inks in cases)]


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
