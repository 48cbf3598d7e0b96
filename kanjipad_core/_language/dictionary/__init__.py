"""Words with their readings and meanings. Nothing is loaded before the first look-up."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Entry:
    """A word in its dictionary form, and the beginning of a text that it explains.

    `readings` are in kana, and each of `meanings` is one sense, in English. The usual come first.
    """

    word: str
    readings: tuple[str, ...]
    meanings: tuple[str, ...]
    matched: str


def look_up(text: str) -> list[Entry]:
    """The words that `text` begins with, inflected or not: longest match first, then commonest.

    Raises DataError if the dictionary's file is missing or damaged.
    """
    from kanjipad_core._language.dictionary.search import words_beginning

    if not isinstance(text, str):
        raise TypeError(f"text must be a string, not {type(text).__name__}")
    return words_beginning(text)
