"""The starred words by day, to search, open, practise, remove and export."""

from itertools import groupby
from typing import Any

from PySide6.QtCore import (
    QAbstractListModel,
    QDate,
    QLocale,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QListView, QWidget

from kanjipad._common.settings import Settings
from kanjipad._common.stores.words import StarredWord
from kanjipad._common.translation import is_english, tr
from kanjipad._model.reference.by_reading import is_read_with, to_hiragana
from kanjipad._model.reference.forms import as_drawn
from kanjipad._model.study.vocabulary import Vocabulary
from kanjipad._ui.dialogs.dialog import Dialog
from kanjipad._ui.dialogs.files import ask_to_export_words
from kanjipad._ui.fonts import japanese_font, small_font
from kanjipad._ui.widgets.labels import plain_label, plain_tip
from kanjipad_core import script_of, split_characters

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole


class _WordList(QAbstractListModel):
    """A row is a word, or the day of those under it."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.rows: list[StarredWord | str] = []

    def replace(self, words: list[StarredWord]) -> None:
        self.beginResetModel()
        days = groupby(words, key=lambda word: word.day)
        self.rows = [row for day, own in days for row in (day, *own)]
        self.endResetModel()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.rows)

    def flags(self, index: _Index) -> Qt.ItemFlag:
        is_day = index.isValid() and isinstance(self.rows[index.row()], str)
        return Qt.ItemFlag.ItemIsEnabled if is_day else super().flags(index)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        row = self.rows[index.row()]
        if isinstance(row, str):
            locale = QLocale("en_GB" if is_english() else "ja")
            day = locale.toString(QDate.fromString(row, Qt.DateFormat.ISODate))
            return {_Role.DisplayRole: day, _Role.FontRole: small_font(13)}.get(_Role(role))
        if role == _Role.ToolTipRole:
            return plain_tip(f"{row.meanings}\n{row.sentence}".strip())
        reading = f"【{row.reading}】" if row.reading not in ("", row.word) else " "
        meaning = row.meanings.partition("\n")[0].removeprefix("1. ")
        return f"{as_drawn(row.word)}{reading}{meaning}" if role == _Role.DisplayRole else None


class WordsDialog(Dialog):
    opened = Signal(object)  # a word, for its card
    practised = Signal(list)  # kanji

    def __init__(self, parent: QWidget, vocabulary: Vocabulary, settings: Settings) -> None:
        super().__init__(parent, tr("My words"))
        self._vocabulary = vocabulary
        self._removed: list[list[StarredWord]] = []
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search"))
        self.view, self.message = QListView(uniformItemSizes=True), plain_label()
        self.view.setAccessibleName(tr("My words"))
        self.view.setFont(japanese_font(16))
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self._list = _WordList(self)
        self.view.setModel(self._list)
        self.open_button = self.add_button(tr("Open"), self._open)
        self.practise_button = self.add_button(tr("Practise"), self._practise)
        self.remove_button = self.add_button(tr("Remove"), self._remove)
        self.undo_button = self.add_button(tr("Undo"), self._undo)
        self.export_button = self.add_button(
            tr("Export for Anki…"), lambda: ask_to_export_words(self, settings, vocabulary.export)
        )
        self.remove_button.setShortcut(QKeySequence.StandardKey.Delete)
        self.undo_button.setShortcut(QKeySequence.StandardKey.Undo)
        row = QHBoxLayout()
        for button in (
            self.open_button,
            self.practise_button,
            self.remove_button,
            self.undo_button,
        ):
            self.buttons.removeButton(button)
            row.addWidget(button)
        for widget in (self.search, self.view):
            self.column.addWidget(widget)
        self.column.addLayout(row)
        self.column.addWidget(self.message)
        self.resize(460, 460)
        self.search.textChanged.connect(self._show)
        self.view.doubleClicked.connect(self._open)
        self.view.selectionModel().selectionChanged.connect(self._enable_buttons)
        vocabulary.changed.connect(self._show)
        for signal in (vocabulary.reported, vocabulary.failed):
            signal.connect(self.message.setText)
        self._show()
        vocabulary.refresh()

    def shown(self) -> list[StarredWord]:
        return [row for row in self._list.rows if not isinstance(row, str)]

    def _selected(self) -> list[StarredWord]:
        places = sorted(index.row() for index in self.view.selectedIndexes())
        return [row for place in places if not isinstance(row := self._list.rows[place], str)]

    def _show(self) -> None:
        wanted, words = self.search.text().strip().casefold(), self._vocabulary.words.values()
        kana = to_hiragana(wanted)
        found = [
            w
            for w in words
            if wanted in "\n".join(w[1:]).casefold() or is_read_with(kana, w.reading)
        ]
        self._list.replace(found)
        count = tr("Words: {count}").format(count=len(found))
        self.message.setText(count if words else tr("Tap the star on a word's card to keep it."))
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        for button in (self.open_button, self.remove_button):
            button.setEnabled(self.view.selectionModel().hasSelection())
        self.practise_button.setEnabled(bool(self._list.rows))
        self.export_button.setEnabled(bool(self._vocabulary.words))
        self.undo_button.setEnabled(bool(self._removed))

    def _open(self) -> None:
        for word in self._selected()[:1]:
            self.opened.emit(word)
            self.close()

    def _practise(self) -> None:
        """The kanji of the selected words, or else of all that are listed."""
        text = "".join(word.word for word in self._selected() or self.shown()).replace("々", "")
        if kanji := [
            char for char in dict.fromkeys(split_characters(text)) if script_of(char) == "kanji"
        ]:
            self.practised.emit(kanji)
            self.close()
        else:
            self.message.setText(tr("These words have no kanji."))

    def _remove(self) -> None:
        self._removed.append(self._selected())
        self._vocabulary.change(removed=self._removed[-1])

    def _undo(self) -> None:
        self._vocabulary.change(added=self._removed.pop())
        self._enable_buttons()
