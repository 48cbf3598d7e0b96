"""JMdict's articles, as they are stored."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from kanjipad_core._language.dictionary import rows
from kanjipad_core._language.spelling import key_of

FILE_NAME = "dictionary.bin"


class Spelling(NamedTuple):
    """`frequency` is ten times the Zipf value of the word in this spelling, estimated.

    `oddity` is "irregular", "outdated", "rare" or empty.
    """

    text: str
    frequency: int
    oddity: str


class KanaSpelling(NamedTuple):
    """A spelling in kana. `only` lists the other spellings that it reads, unless it reads all."""

    text: str
    frequency: int
    oddity: str
    only: list[str] | None


class Sense(NamedTuple):
    """The lists are of the spellings and the readings that have it, unless all do."""

    meaning: str
    parts_of_speech: list[str]  # JMdict's codes
    spellings: list[str] | None
    readings: list[str] | None


class Article(NamedTuple):
    spellings: list[Spelling]
    readings: list[KanaSpelling]
    senses: list[Sense]
    classes: list[str]
    is_usually_kana: bool

    def forms(self) -> list[Spelling | KanaSpelling]:
        return [*self.spellings, *self.readings]


def allows(only: list[str] | None, *forms: str) -> bool:
    return only is None or any(form in only for form in forms)


def articles_with(key: str) -> Iterator[tuple[int, Article]]:
    """Each with a spelling or a reading of this key, and its number. Seldom, another too."""
    return ((number, _decoded(row)) for number, row in rows.rows_with(FILE_NAME, key))


def every_article() -> Iterator[Article]:
    return map(_decoded, rows.every_row(FILE_NAME))


def encode(articles: Sequence[Article], date: str) -> bytes:
    # Neighbours then share much of their text, and homophones share a block.
    ordered = sorted(articles, key=lambda article: key_of(article.readings[0].text))
    keys = ([key_of(form.text) for form in article.forms()] for article in ordered)
    return rows.encode(ordered, keys, date)


def _decoded(row: Any) -> Article:
    spellings, readings, senses, *rest = row
    return Article(
        [*map(Spelling._make, spellings)],
        [*map(KanaSpelling._make, readings)],
        [*map(Sense._make, senses)],
        *rest,
    )
