"""The pad's window: its widgets, menus and ink. It knows nothing of recognition or output."""

import os
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QMimeData, QPoint, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QResizeEvent, QUndoStack
from PySide6.QtWidgets import QHBoxLayout, QLayout, QMenu, QVBoxLayout, QWidget

from kanjipad._common.translation import tr
from kanjipad._desktop.clipboard import has_picture
from kanjipad._model.drawing import Drawing
from kanjipad._ui.actions import CHARACTER_ACTIONS, SEPARATOR, create_actions, fill_menu
from kanjipad._ui.canvas.canvas import Canvas
from kanjipad._ui.widgets.buttons import IconButton
from kanjipad._ui.widgets.candidate_row import CandidateRow
from kanjipad._ui.widgets.facts_card import FactsCard
from kanjipad._ui.widgets.labels import Caption, Notice, StatusLine
from kanjipad._ui.widgets.text_line import TextLine

_UNDO_STEPS = 500
_MARGIN = 8
_WIDEST_CARD = 420
_PICTURE_EXPORTS = ("save_picture", "copy_png", "copy_svg")


class PadWindow(QWidget):
    files_dropped = Signal(object)  # a list of paths
    picture_dropped = Signal(QMimeData)
    closing = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle("Kanjipad")
        self.setAcceptDrops(True)
        self.setAttribute(Qt.WidgetAttribute.WA_AlwaysShowToolTips)
        self.commands = create_actions(self)
        self.history = QUndoStack(self)
        self.history.setUndoLimit(_UNDO_STEPS)
        self.drawing = Drawing(self.history, self)
        self.line = TextLine(self.history)
        self.matches = CandidateRow(tr("Matches"), tentative=False)
        self.completions = CandidateRow(tr("Characters that begin like this"), tentative=True)
        self.canvas = Canvas(self.drawing)
        self.status = StatusLine()
        self.notice = Notice(self)
        self.card = FactsCard(self)
        self._lay_out()
        self._create_menus()
        self._connect_ink_edits()
        self.resize(self.sizeHint())  # or Qt would cap it at two thirds of a small screen
        self.canvas.setFocus()

    def on(self, action: str, slot: Callable[[], object]) -> None:
        self.commands[action].triggered.connect(lambda _=False: slot())

    def _connect_ink_edits(self) -> None:
        self.on("undo", self.history.undo)
        self.on("redo", self.history.redo)
        self.on("clear", self.drawing.clear)
        self.canvas.undo_requested.connect(self.history.undo)
        for overlay in (self.notice, self.card):
            self.canvas.touched.connect(overlay.hide)
        for row in (self.matches, self.completions):
            self.canvas.touched.connect(row.forget_pointer)
        self.drawing.refused.connect(self.warn)
        self.history.indexChanged.connect(self._enable_actions)
        self._enable_actions()

    def _enable_actions(self) -> None:
        self.commands["undo"].setEnabled(self.history.canUndo())
        self.commands["redo"].setEnabled(self.history.canRedo())
        has_ink = bool(self.drawing.strokes)
        for name in ("teach", "save", *_PICTURE_EXPORTS):
            self.commands[name].setEnabled(has_ink)
        self.commands["clear"].setEnabled(has_ink or self.drawing.picture is not None)

    def _lay_out(self) -> None:
        # The writing hand covers what lies below the canvas, so candidates go above it.
        layout = QVBoxLayout(self)
        layout.setContentsMargins(_MARGIN, _MARGIN, _MARGIN, _MARGIN // 2)
        layout.setSpacing(0)
        layout.addLayout(self._bar(self.line, "space", "backspace", "new_line"))
        layout.addSpacing(6)
        layout.addWidget(self.matches)
        layout.addSpacing(3)
        layout.addWidget(Caption(self.completions.accessibleName(), 10))
        layout.addWidget(self.completions)
        layout.addSpacing(6)
        layout.addWidget(self.canvas, 1)
        layout.addSpacing(4)
        layout.addLayout(self._bar("undo", "redo", "clear", self.status, "menu"))
        self.notice.raise_()
        self.card.raise_()

    def _bar(self, *items: str | QWidget) -> QLayout:
        bar = QHBoxLayout()
        bar.setSpacing(2)
        for item in items:
            if isinstance(item, str):
                bar.addWidget(IconButton(item, self.commands[item]))
            else:
                bar.addWidget(item, 1)
        return bar

    def _create_menus(self) -> None:
        def menu(title: str, *entries: str | QMenu) -> QMenu:
            return fill_menu(QMenu(title, self), self.commands, *entries)

        self.scripts_menu = menu(tr("Scripts"))
        self.engine_menu = menu(tr("Engine"))
        self.pause_menu = menu(tr("Accept after a pause"))
        self.dictionary_menu = menu(tr("Dictionary"))
        self.character_menu = menu("", *CHARACTER_ACTIONS)
        ink_edits = ("undo", "redo", "clear")
        text_edits = ("space", "backspace", "new_line", "copy_line")
        self.menu = menu(
            tr("Menu"),
            *CHARACTER_ACTIONS,
            SEPARATOR,
            *("teach", "samples", "learning"),
            SEPARATOR,
            menu(tr("Edit"), *ink_edits, SEPARATOR, *text_edits),
            menu(tr("Ink file"), "open", "save", SEPARATOR, "previous_sample", "next_sample"),
            menu(tr("Picture"), "paste_picture", SEPARATOR, *_PICTURE_EXPORTS),
            SEPARATOR,
            *(self.scripts_menu, self.pause_menu, self.dictionary_menu, self.engine_menu),
            *("brush", "always_on_top", "send_to_focus"),
            SEPARATOR,
            *("about", "quit"),
        )
        self.on("menu", self._pop_up_menu)

    def _pop_up_menu(self) -> None:
        under_its_button = QPoint(self.status.geometry().right(), self.height())
        self.menu.popup(self.mapToGlobal(under_its_button))

    def warn(self, problem: str) -> None:
        self.notice.tell(problem)
        self._place_overlays()

    def present(self, char: str) -> None:
        """Show the card for `char`. Raises DataError."""
        self.card.present(char)
        self._place_overlays()

    def _place_overlays(self) -> None:
        area = self.canvas.geometry().adjusted(4, 4, -4, -4)
        for overlay in (self.card, self.notice):
            width = min(area.width(), _WIDEST_CARD)
            height = max(overlay.heightForWidth(width), overlay.minimumSizeHint().height())
            overlay.setFixedSize(width, min(height, area.height()))
            top = area.top() if overlay is self.card else area.bottom() + 1 - overlay.height()
            overlay.move(area.left() + (area.width() - width) // 2, top)

    def set_flag(self, flag: Qt.WindowType, on: bool) -> None:
        """Like setWindowFlag, which on its own would hide the window and lose its place."""
        if bool(self.windowFlags() & flag) == on:
            return
        visible, place = self.isVisible(), self.pos()
        self.setWindowFlag(flag, on)
        if visible:
            self.move(place)
            self.show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        for row in (self.matches, self.completions):
            row.scale_to(min(self.width(), self.height()) - 2 * _MARGIN)
        if layout := self.layout():
            layout.activate()
        self._place_overlays()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(_local_files(event.mimeData())) or has_picture(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        if self.receive(event.mimeData()):
            # Never a move, which would ask the file manager to delete the file.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def receive(self, data: QMimeData | None) -> bool:
        """Pass on what was dropped or pasted. False if it is neither files nor a picture."""
        # Files first: the picture that comes with them may be only their icon.
        files = _local_files(data) if data else []
        if has_picture(data) and not any(map(os.path.exists, files)):
            self.picture_dropped.emit(data)
        elif files:
            self.files_dropped.emit(files)
        else:
            return False
        return True

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closing.emit()


def _local_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
