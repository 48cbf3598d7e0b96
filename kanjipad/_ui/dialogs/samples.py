"""The user's samples, to see, delete, export and import."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QListView, QMessageBox, QWidget

from kanjipad._common.settings import Settings
from kanjipad._common.stores.samples import StoredSample
from kanjipad._common.translation import tr
from kanjipad._model.lessons.learning import Learning
from kanjipad._model.reference.describe import code_point
from kanjipad._ui.dialogs.dialog import Dialog
from kanjipad._ui.dialogs.files import ask_to_open, ask_to_save
from kanjipad._ui.fonts import japanese_font
from kanjipad._ui.painting import thumbnail
from kanjipad._ui.widgets.labels import plain_label

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_THUMBNAIL_SIDE = 60


class _SampleList(QAbstractListModel):
    """Newest first. Only the thumbnails in view are ever painted."""

    def __init__(self, view: QWidget) -> None:
        super().__init__(view)
        self._view = view
        self.samples: list[StoredSample] = []

    def replace(self, samples: list[StoredSample]) -> None:
        self.beginResetModel()
        self.samples = sorted(samples, key=lambda sample: -sample.id)
        self.endResetModel()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.samples)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        sample = self.samples[index.row()]
        if role == _Role.ToolTipRole:
            return f"{code_point(sample.char)}, {sample.created.astimezone():%Y-%m-%d %H:%M}"
        if role == _Role.DecorationRole:
            return thumbnail(sample.ink, _THUMBNAIL_SIDE, self._view)
        return sample.char if role == _Role.DisplayRole else None


class SamplesDialog(Dialog):
    def __init__(self, parent: QWidget, learning: Learning, settings: Settings) -> None:
        super().__init__(parent, tr("My samples"))
        self._learning = learning
        self.summary, self.message = plain_label(), plain_label()
        self.message.hide()
        self.view = QListView(viewMode=QListView.ViewMode.IconMode, uniformItemSizes=True)
        self.view.setAccessibleName(tr("My samples"))
        self.view.setFont(japanese_font(16))
        self.view.setSpacing(5)
        self.view.setMovement(QListView.Movement.Static)
        self.view.setResizeMode(QListView.ResizeMode.Adjust)
        self.view.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self._list = _SampleList(self.view)
        self.view.setModel(self._list)
        for widget in (self.summary, self.view, self.message):
            self.column.addWidget(widget)
        self.delete_button = self.add_button(tr("Delete"), self._confirm_deletion)
        self.delete_button.setShortcut(QKeySequence.StandardKey.Delete)
        self.import_button = self.add_button(
            tr("Import…"), lambda: ask_to_open(self, settings, learning.import_file)
        )
        self.export_button = self.add_button(
            tr("Export…"),
            lambda: ask_to_save(self, settings, "samples.jsonl", learning.export_file),
        )
        self.view.selectionModel().selectionChanged.connect(self._enable_buttons)
        self._enable_buttons()
        self.resize(480, 400)
        learning.refreshed.connect(self._reload)
        learning.listed.connect(self._show)
        learning.reported.connect(self._say)
        learning.failed.connect(self._say)
        learning.refresh()

    def _reload(self) -> None:
        self._learning.list_samples()

    def _show(self, samples: list[StoredSample]) -> None:
        self._list.replace(samples)
        self._enable_buttons()
        if not samples:
            summary = tr("No samples yet. Pick a match other than the first, or teach some ink.")
        elif self._learning.enabled:
            summary = tr("Samples: {count}. They stay on this computer.")
        else:
            summary = tr("Samples: {count}. Learning is off, so they are not used.")
        self.summary.setText(summary.format(count=len(samples)))

    def _say(self, message: str) -> None:
        self.message.setText(message)
        self.message.show()

    def _enable_buttons(self) -> None:
        self.delete_button.setEnabled(self.view.selectionModel().hasSelection())
        self.export_button.setEnabled(bool(self._list.samples))

    def _confirm_deletion(self) -> None:
        ids = [self._list.samples[index.row()].id for index in self.view.selectedIndexes()]
        question = tr("Delete the selected samples ({count}) for good?").format(count=len(ids))
        answers = QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.Cancel
        box = QMessageBox(QMessageBox.Icon.Question, tr("Delete"), question, answers, self)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.accepted.connect(lambda: self._learning.delete(ids))
        box.open()
