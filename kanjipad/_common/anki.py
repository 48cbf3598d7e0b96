"""Starred words as a text file that Anki imports."""

import errno
import html
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QIODevice, QSaveFile

from kanjipad._common.glosses import furigana
from kanjipad._common.stores.words import StarredWord
from kanjipad_core import Word

# The first two after the id suit Anki's own note type. The rest are for the user's.
_COLUMNS = ("Id", "Front", "Back", "Furigana", "Meanings", "Sentence", "Day")
_HEADER = ("separator:tab", "html:true", "guid column:1", "tags:kanjipad")
_ONE_READING = re.compile("[ぁ-ー]+")


def encode(words: Iterable[StarredWord]) -> bytes:
    header = (f"#{line}" for line in (*_HEADER, "columns:" + "\t".join(_COLUMNS)))
    return "".join(f"{line}\n" for line in (*header, *map(_line, words))).encode()


def save(path: Path, words: Iterable[StarredWord]) -> None:
    """The file is replaced whole or not at all. Raises OSError."""
    file = QSaveFile(str(path))
    file.setDirectWriteFallback(True)  # for a pipe or a device
    is_open = file.open(QIODevice.OpenModeFlag.WriteOnly)
    if not (is_open and file.write(encode(words)) >= 0 and file.commit()):
        raise OSError(errno.EIO, file.errorString(), str(path))


def _line(word: StarredWord) -> str:
    reading, meanings, sentence = map(_field, (word.reading, word.meanings, word.sentence))
    ruby = bracketed = reading  # A kanji has several, which do not fit above it.
    if _ONE_READING.fullmatch(word.reading):
        parts = [(_field(text), kana) for text, kana in furigana(Word(word.word, word.reading))]
        ruby = "".join(
            f"<ruby>{text}<rt>{kana}</rt></ruby>" if kana else text for text, kana in parts
        )
        bracketed = "".join(f" {text}[{kana}]" if kana else text for text, kana in parts).lstrip()
    back = "<br>".join(filter(None, (ruby, meanings, sentence)))
    fields = (_field(word.id), _field(word.word), back, bracketed, meanings, sentence)
    return "\t".join((*fields, _field(word.day)))


def _field(text: str) -> str:
    """HTML in which nothing is left for Anki or a spreadsheet to split at, run or rewrite."""

    def safe(place: int, char: str) -> str:
        is_active = char in "=[{\\" or (place == 0 and char in "+-@")
        is_rewritten = unicodedata.normalize("NFC", char) != char
        if is_active or is_rewritten or not (char.isprintable() or char == "\n"):
            return f"&#{ord(char)};"
        return "<br>" if char == "\n" else html.escape(char)

    return "".join(safe(place, char) for place, char in enumerate(text))
