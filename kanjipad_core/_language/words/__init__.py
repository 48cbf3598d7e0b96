"""From kanji to words and their readings, and from kana to kanji. Nothing is loaded before use."""

from collections.abc import Callable
from dataclasses import dataclass, field

from kanjipad_core._arguments import string, whole_number
from kanjipad_core._language.dictionary import Entry
from kanjipad_core._results import Suggestion


@dataclass(frozen=True, slots=True)
class Word:
    """A word as a text has it, with its endings.

    In `reading`, kanji and numbers have become hiragana, and all else is as it was.
    """

    text: str
    reading: str
    _find_entries: Callable[[], tuple[Entry, ...]] = field(default=tuple, repr=False, compare=False)

    @property
    def entries(self) -> tuple[Entry, ...]:
        """The best fit first. They are looked up only now, so this may raise DataError."""
        return self._find_entries()


def split_words(text: str) -> list[Word]:
    """The words of `text`, whose texts join up to it. Raises DataError if a table is damaged."""
    from kanjipad_core._language.words.splitting import words_of

    return list(words_of(string("text", text)))


def to_kanji(text: str, limit: int = 10, preceding: str = "") -> list[Suggestion]:
    """The likeliest ways to spell `text`, with kanji for its kana where they are usual.

    Kanji that it has stay, and ○ stands for any one. Raises DataError if a table is damaged.
    """
    from kanjipad_core._language.words.conversion import conversions

    limit = whole_number("limit", limit, 0)
    return conversions(string("text", text), limit, string("preceding", preceding))
