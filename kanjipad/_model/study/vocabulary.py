"""The starred words. The store is read and written off the UI thread, and only when needed."""

import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from kanjipad._common import anki
from kanjipad._common.stores.words import StarredWord, WordStore, word_id
from kanjipad._common.translation import tr
from kanjipad._common.worker import Worker
from kanjipad._model.reference import describe
from kanjipad_core import Entry, Word

_ENDS_SENTENCE = re.compile(r"[。！？!?\n]")
_MOST_WORDS_AROUND = 40


def starred_entry(entry: Entry, sentence: str) -> StarredWord:
    lines = (f"{number}. {each}" for number, each in enumerate(entry.meanings, 1))
    meanings = "\n".join(lines) if entry.meanings[1:] else entry.meanings[0]
    return _starred(entry.word, entry.readings[0], meanings, sentence)


def starred_kanji(char: str, sentence: str) -> StarredWord:
    """Raises DataError."""
    readings = describe.readings(char).replace("\n", "、")
    # Its id must not change with the dictionary's list of readings.
    return _starred(char, readings, describe.meanings(char), sentence)._replace(
        id=word_id(char, "")
    )


def sentence_around(words: Sequence[Word], index: int) -> str:
    """Empty if the word stands alone."""
    start, end = index, index + 1
    while start > max(index - _MOST_WORDS_AROUND, 0) and not _ends_sentence(words[start - 1]):
        start -= 1
    while end < min(index + _MOST_WORDS_AROUND, len(words)) and not _ends_sentence(words[end - 1]):
        end += 1
    text = "".join(word.text for word in words[start:end]).strip()
    return "" if text == words[index].text else text.encode(errors="replace").decode()


def _ends_sentence(word: Word) -> bool:
    return bool(_ENDS_SENTENCE.search(word.text))


def _starred(word: str, reading: str, meanings: str, sentence: str) -> StarredWord:
    day = date.today().isoformat()
    return StarredWord(word_id(word, reading), word, reading, meanings, sentence, day)


class Vocabulary(QObject):
    """`words` are what the store held when it was last read, so a failed write never shows."""

    changed = Signal()
    failed = Signal(str)
    reported = Signal(str)

    def __init__(self, path: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._store = WordStore(path)
        self.words: dict[str, StarredWord] = {}  # by id, the latest first
        self._is_read = False
        self._worker = Worker(self)
        self._worker.failed.connect(self.failed)

    @property
    def is_in_use(self) -> bool:
        """Whether a word has ever been starred."""
        return self._store.path.exists()

    def read_once(self) -> None:
        if not self._is_read:
            self.refresh()

    def refresh(self) -> None:
        self._is_read = True
        self._worker.run(self._store.words, self._show)

    def toggle(self, word: StarredWord) -> None:
        self._worker.finish()
        if word.id in self.words:
            self.change(removed=[word])
        else:
            self.change(added=[word])

    def change(
        self, added: Sequence[StarredWord] = (), removed: Sequence[StarredWord] = ()
    ) -> None:
        def write() -> list[StarredWord]:
            self._store.change(reversed(added), [word.id for word in removed])
            return self._store.words()

        self._worker.run(write, self._show)

    def export(self, path: Path) -> None:
        done = tr("Saved {name}").format(name=path.name)
        self._worker.run(
            lambda: anki.save(path, self._store.words()), lambda _: self.reported.emit(done)
        )

    def close(self) -> None:
        self._worker.stop()

    def _show(self, words: list[StarredWord]) -> None:
        self.words = {word.id: word for word in words}
        self.changed.emit()
