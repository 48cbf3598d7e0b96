"""Asking for the name of a file."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from kanjipad._common.settings import Settings
from kanjipad._common.translation import tr

_WRITABLE = {
    "JSON (*.json)": "json",
    "JSON Lines (*.jsonl)": "jsonl",
    "InkML (*.inkml)": "inkml",
    "Tegaki (*.xml)": "xml",
    "Tegaki collection (*.charcol)": "charcol",
    "Tomoe (*.tdic)": "tdic",
    "Zinnia (*.sexp)": "sexp",
}
_PICTURES = {"PNG (*.png)": "png", "SVG (*.svg)": "svg"}


def ask_to_open(parent: QWidget, settings: Settings, then: Callable[[Path], None]) -> None:
    # No filter: a file's format is found from its content, whatever its name.
    dialog = _dialog(parent, tr("Open an ink file or a picture"), settings, then)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.open()


def ask_to_save(
    parent: QWidget, settings: Settings, name: str, then: Callable[[Path], None]
) -> None:
    _ask_for_new_name(_dialog(parent, tr("Save an ink file"), settings, then), name, _WRITABLE)


def ask_to_save_picture(parent: QWidget, settings: Settings, then: Callable[[Path], None]) -> None:
    dialog = _dialog(parent, tr("Save a picture"), settings, then)
    _ask_for_new_name(dialog, "writing.png", _PICTURES)


def ask_to_export_words(parent: QWidget, settings: Settings, then: Callable[[Path], None]) -> None:
    dialog = _dialog(parent, tr("Export for Anki…").rstrip("…"), settings, then)
    _ask_for_new_name(dialog, "words.txt", {"Anki (*.txt)": "txt"})


def _ask_for_new_name(dialog: QFileDialog, name: str, kinds: dict[str, str]) -> None:
    ending = Path(name).suffix[1:]
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(sorted(kinds, key=lambda kind: kinds[kind] != ending))
    dialog.setDefaultSuffix(ending)
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kinds.get(kind, ending)))
    dialog.selectFile(name)
    dialog.open()


def _dialog(
    parent: QWidget, title: str, settings: Settings, then: Callable[[Path], None]
) -> QFileDialog:
    def chosen(name: str) -> None:
        settings.folder = str(Path(name).parent)
        then(Path(name))

    dialog = QFileDialog(parent, title, settings.folder)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.fileSelected.connect(chosen)
    return dialog
