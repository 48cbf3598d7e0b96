"""Words with their readings and meanings. Nothing is loaded before the first look-up."""

from dataclasses import dataclass, field

from kanjipad_core._arguments import string


@dataclass(frozen=True, slots=True)
class Entry:
    """A word in its dictionary form, and the beginning of a text that it explains.

    `readings` are in kana, and each of `meanings` is one sense, in English. The usual come first.
    `parts_of_speech` has one item for each sense. `inflections` name the endings that lead from
    `word` to `matched`, and `spelling_note` says if the spelling is irregular, outdated or rare.
    """

    word: str
    readings: tuple[str, ...]
    meanings: tuple[str, ...]
    matched: str
    parts_of_speech: tuple[str, ...] = field(default=(), compare=False)
    inflections: tuple[str, ...] = field(default=(), compare=False)
    spelling_note: str = field(default="", compare=False)
    is_name: bool = field(default=False, compare=False)


def look_up(text: str) -> list[Entry]:
    """The words that `text` begins with, inflected or not: longest match first, then commonest.

    Raises DataError if a file of the dictionary is missing or damaged.
    """
    from kanjipad_core._language.dictionary.search import words_beginning

    return words_beginning(string("text", text))


def dictionary_date() -> str:
    """The day on which the dictionary's source was made, as in 2024-08-08. Raises DataError."""
    from kanjipad_core._language.dictionary import articles, rows

    return rows.date_of(articles.FILE_NAME)
