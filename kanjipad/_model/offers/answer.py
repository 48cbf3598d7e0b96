"""What the recogniser is asked, and what the pad offers in answer."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from kanjipad._model.ink.drawing import Conversion, Correction, Sheet
from kanjipad._model.ink.strokes import Box, Stroke, Strokes
from kanjipad_core import ENGINES, Candidate, Reading

ROW_LENGTH = 10


class OfferKind(Enum):
    """What a group of offers is."""

    MATCHES = auto()
    WORDS = auto()  # the ink of one character, read as several
    BEGINNINGS = auto()
    CONTAINING = auto()
    LARGER = auto()  # the last two, mixed
    SUGGESTIONS = auto()
    STRETCHES = auto()  # other readings of the ink around one character
    CONVERSIONS = auto()
    FORMS = auto()


class Character(NamedTuple):
    """One character of a reading. Its box is on the page, or in the pixels of the picture."""

    text: str
    strokes: Strokes
    box: Box
    candidates: tuple[Candidate, ...] = ()
    ignored: Strokes = ()  # those of its strokes that are not read
    is_doubtful: bool = False
    is_unfinished: bool = False
    converted: str | None = None  # Of a converted word, the first has its text, and the rest none.

    @property
    def own(self) -> Strokes:
        return tuple(stroke for stroke in self.strokes if stroke not in self.ignored)

    def corrected_to(self, text: str) -> Correction:
        return Correction(self.strokes, text, None if self.strokes else self.box)

    def offers(self, texts: Iterable[str]) -> tuple["Offer", ...]:
        """To correct it to each of `texts`."""
        return tuple(Offer(text, (), (self.corrected_to(text),)) for text in dict.fromkeys(texts))


def text_of(characters: Iterable[Character]) -> str:
    return "".join(one.text if one.converted is None else one.converted for one in characters)


class Offer(NamedTuple):
    """Text that the user can choose. With `corrections` or a `conversion`, it edits the line."""

    text: str
    characters: tuple[Character, ...] = ()  # only if the text is a reading of the whole sheet
    corrections: tuple[Correction, ...] = ()
    tag: str = ""
    conversion: Conversion | None = None
    spellings: tuple[tuple[str, str], ...] = ()  # kana, and how choosing this spells them

    @property
    def is_edit(self) -> bool:
        return bool(self.corrections or self.conversion)


@dataclass(frozen=True)
class Question:
    sheet: Sheet
    preceding: str = ""
    scripts: Collection[str] | None = None
    engine: str = ENGINES[0]
    selected: int | None = None  # the character of the best reading that is being corrected
    chosen_spellings: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Answer:
    question: Question
    matches: tuple[Offer, ...] = ()
    extras: tuple[Offer, ...] = ()
    extras_kind: OfferKind = OfferKind.LARGER
    best: Offer | None = None  # the first match, except while a character is being corrected
    reading: Reading | None = None  # that of `best`, if it is of ink
    begun: tuple[str, ...] = ()  # what it may begin, if the ink looks like an unfinished character
    is_down: bool = False
    left_out: tuple[Box, ...] = ()  # of the picture
    doubt: str = ""  # why the matches should not be trusted
    problem: str = ""  # why there are none

    @property
    def characters(self) -> tuple[Character, ...]:
        return self.best.characters if self.best else ()

    @property
    def offers(self) -> tuple[Offer, ...]:
        return self.matches + self.extras

    @property
    def is_stacked(self) -> bool:
        return self.reading is not None and self.reading.stacked

    @property
    def faded(self) -> frozenset[Stroke]:
        """The strokes that others are written over, and stray ones."""
        under = self.characters[:-1] if self.is_stacked else ()
        ignored = (stroke for one in self.characters for stroke in one.ignored)
        return frozenset((*ignored, *(stroke for one in under for stroke in one.strokes)))

    @property
    def selected(self) -> Character | None:
        index = self.question.selected
        return (
            self.characters[index] if index is not None and index < len(self.characters) else None
        )


Groups = dict[OfferKind, tuple[Offer, ...]]
