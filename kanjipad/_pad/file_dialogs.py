"""Asking for the name of an ink file."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from kanjipad._pad.language import tr
from kanjipad._pad.settings import Settings

_WRITABLE = {
    "JSON (*.json)": "json",
    "JSON Lines (*.jsonl)": "jsonl",
    "InkML (*.inkml)": "inkml",
    "Tegaki (*.xml)": "xml",
    "Tegaki collection (*.charcol)": "charcol",
    "Tomoe (*.tdic)": "tdic",
    "Zinnia (*.sexp)": "sexp",
}


def ask_to_open(parent: QWidget, settings: Settings, then: Callable[[Path], None]) -> None:
    # No filter: a file's format is found from its content, whatever its name.
    dialog = _dialog(parent, tr("Open an ink file"), settings, then)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.open()


def ask_to_save(
    parent: QWidget, settings: Settings, name: str, then: Callable[[Path], None]
) -> None:
    dialog = _dialog(parent, tr("Save an ink file"), settings, then)
    ending = Path(name).suffix[1:]
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(sorted(_WRITABLE, key=lambda kind: _WRITABLE[kind] != ending))
    dialog.setDefaultSuffix(ending)
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(_WRITABLE.get(kind, ending)))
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
