"""The pad: what the user does in the window, joined to the model."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QMimeData, Qt, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from kanjipad._common.problems import explain
from kanjipad._common.settings import Settings
from kanjipad._common.translation import tr
from kanjipad._desktop.delivery import TYPING_FLAGS, Delivery
from kanjipad._model.ink import pictures
from kanjipad._model.ink.strokes import to_ink
from kanjipad._model.lessons.naming import Namer
from kanjipad._model.model import Model
from kanjipad._model.offers.answer import ROW_LENGTH, Groups, Offer
from kanjipad._pad.card_control import CardControl
from kanjipad._pad.character_tools import CharacterTools
from kanjipad._ui.dialogs.files import ask_to_open, ask_to_save, ask_to_save_picture
from kanjipad._ui.dialogs.samples import SamplesDialog
from kanjipad._ui.dialogs.settings import SettingsDialog
from kanjipad._ui.dialogs.teach import TeachDialog
from kanjipad._ui.dialogs.words import WordsDialog
from kanjipad._ui.widgets.candidate_row import CandidateRow
from kanjipad._ui.window import PadWindow
from kanjipad_core import DataError, Recognizer

_DIALOG_POLL_MS = 50
_MOST_AWAITED_PIXELS = 250 * 250


class Pad:
    def __init__(
        self,
        recognizer: Recognizer,
        settings: Settings,
        store_path: Path,
        *,
        stdout: bool = False,
        once: bool = False,
    ) -> None:
        self.model = model = Model(
            recognizer, settings, store_path, Delivery(), stdout=stdout, once=once
        )
        self.window = window = PadWindow(model)
        model.setParent(window)
        self.card = CardControl(window, model)
        self.tools = CharacterTools(window, model, self.card)
        self._after_dialog = QTimer(window, singleShot=True, interval=_DIALOG_POLL_MS)
        self._after_dialog.timeout.connect(self._apply_settings)
        self._connect_writing()
        self._connect_picking()
        self._connect_files()
        self._connect_dialogs()
        self._connect_settings()
        window.on("quit", window.close)
        # Queued, so that the pick is complete before the window goes.
        model.output.finished.connect(window.close, Qt.ConnectionType.QueuedConnection)
        window.closing.connect(self._close, Qt.ConnectionType.SingleShotConnection)
        # Last: a change of window flags after it would shift the window by its frame.
        window.restoreGeometry(QByteArray.fromHex(settings.geometry.encode()))

    def _connect_writing(self) -> None:
        window, model = self.window, self.model
        window.on("undo", model.editing.undo)
        window.on("redo", model.editing.redo)
        window.on("cancel", self._cancel)
        window.on("clear", self._clear)
        window.on("correct", model.candidates.select_previous)
        window.canvas.written.connect(model.editing.write)
        window.canvas.undo_requested.connect(window.commands["undo"].trigger)
        window.canvas.character_chosen.connect(model.candidates.select)
        window.canvas.pointer.about_to_begin.connect(self._settle_picture)

    def _connect_picking(self) -> None:
        window, model = self.window, self.model
        window.offers.chosen.connect(self._choose)
        window.offers.attended.connect(model.picking.restart_pause)
        model.picking.is_user_busy = self._is_user_busy
        for place in range(ROW_LENGTH):
            window.on(f"match_{place}", partial(self._press, window.offers.matches, place))
            window.on(f"extra_{place}", partial(self._press, window.offers.extras, place))
        window.on("more", lambda: model.candidates.find_more(self._list_more))
        window.on("space", model.editing.space)
        window.on("backspace", model.editing.backspace)
        window.on("new_line", self._enter)
        window.line.returnPressed.connect(self._enter)
        window.on("copy_line", model.output.copy_line)

    def _connect_files(self) -> None:
        window, files, settings = self.window, self.model.files, self.model.settings
        window.dropped.connect(self._receive)
        window.on("paste", self.model.delivery.paste)
        self.model.delivery.pasted.connect(self._paste)
        self.model.delivery.not_pasted.connect(self.model.messages.warn)
        window.on("open", lambda: ask_to_open(window, settings, lambda path: files.open([path])))
        window.on("save", lambda: ask_to_save(window, settings, "ink.json", files.save))
        window.on("previous_sample", partial(files.leaf, -1))
        window.on("next_sample", partial(files.leaf, 1))
        window.on("save_picture", lambda: ask_to_save_picture(window, settings, self.save_picture))
        for kind in pictures.FILE_TYPES:
            window.on(f"copy_{kind}", partial(self._copy_picture, kind))

    def _connect_dialogs(self) -> None:
        window = self.window
        window.on("teach", self._teach)
        window.on("samples", partial(self._open_samples, window))
        window.on("words", self._open_words)
        window.on("settings", self._open_settings)
        window.on("about", self._about)

    def _connect_settings(self) -> None:
        settings = self.model.settings
        for name in ("brush", "always_on_top"):
            self.window.on(name, partial(self._toggle, name))
        self.window.on("typing", self._switch_typing)
        settings.changed.connect(self._apply_settings)
        self.model.delivery.typing_changed.connect(self._apply_settings)
        self._apply_settings()

    def save_picture(self, path: Path) -> None:
        self.model.pictures.save(self.window.canvas.painting(), path)

    def _copy_picture(self, kind: str) -> None:
        content = self.window.canvas.painting().encode(kind, pictures.SIZE)
        self.model.output.copy_picture(kind, content)

    def _paste(self, contents: dict[str, bytes]) -> None:
        data, line = QMimeData(), self.window.line
        for kind, content in contents.items():
            data.setData(kind, content)
        if line.hasFocus() and data.text() and not line.isReadOnly():
            line.insert(data.text())
        else:
            self._receive(data)

    def _receive(self, data: QMimeData) -> None:
        if pictures.holds_picture(data):
            self.model.pictures.take(data)
        elif files := pictures.files_in(data):
            self.model.files.open(files)
        elif text := data.text().strip():
            self.card.open(text)
        else:
            self.model.messages.say(tr("There is no picture or text on the clipboard"))
        self.window.canvas.setFocus()

    def _cancel(self) -> None:
        if self.model.practice.is_on:
            self.model.practice.leave()
        elif self.card.is_in_use:
            self.card.close()
        else:
            self.model.editing.cancel()

    def _clear(self) -> None:
        self.model.practice.again() if self.model.practice.is_on else self.model.editing.erase()

    def _settle_picture(self) -> None:
        """What a drag does depends on how a picture that has just been pasted is read.

        A large one takes too long to wait for, and until it is read a drag chooses a part.
        """
        self.model.delivery.await_paste()
        self.model.pictures.finish()
        picture = self.model.drawing.sheet.picture_to_read
        if picture is not None and len(picture) * picture.shape[1] <= _MOST_AWAITED_PIXELS:
            self.model.candidates.catch_up()

    def _choose(self, offer: Offer) -> None:
        self.window.canvas.setFocus()
        self.model.picking.choose(offer)

    def _press(self, row: CandidateRow, place: int) -> None:
        """A key pressed just after a stroke means a candidate for the ink with that stroke."""
        self.model.candidates.catch_up(with_extras=row is self.window.offers.extras)
        row.buttons[place].click()

    def _enter(self) -> None:
        self.window.canvas.setFocus()
        self.model.practice.next() if self.model.practice.is_on else self.model.picking.enter()

    def _is_user_busy(self) -> bool:
        window = self.window
        has_popup = QApplication.activePopupWidget() or QApplication.activeModalWidget()
        is_pointing = (
            window.offers.attended_text() or window.canvas.overlay.lit or self.card.is_in_use
        )
        return bool(has_popup or is_pointing or window.canvas.in_use or self.model.practice.is_on)

    def _list_more(self, groups: Groups) -> None:
        if not self.window.canvas.in_use:  # the list would take the pen from its stroke
            self.window.offers.list_more(groups)

    def _teach(self) -> None:
        model = self.model
        if not model.learning.enabled:
            model.messages.warn(
                tr("Learning is off. Switch on “Learn my handwriting” in Settings.")
            )
            return
        ink, answer = to_ink(model.picking.strokes_to_teach()), model.candidates.answer
        count = 1 if answer.selected else len(answer.characters)
        dialog = TeachDialog(self.window, ink, Namer(ink, count, model.learning.recognizer))
        dialog.answered.connect(model.picking.teach)
        dialog.open()

    def _open_settings(self) -> None:
        dialog = SettingsDialog(self.window, self.model)
        dialog.samples_requested.connect(partial(self._open_samples, dialog))
        dialog.open()

    def _open_words(self) -> None:
        dialog = WordsDialog(self.window, self.model.vocabulary, self.model.settings)
        dialog.opened.connect(self.card.open_starred)
        dialog.practised.connect(self.model.practice.start)
        dialog.open()

    def _open_samples(self, parent: QWidget) -> None:
        SamplesDialog(parent, self.model.learning, self.model.settings).open()

    def _about(self) -> None:
        from kanjipad._ui.dialogs.about import AboutDialog  # its imports would slow every launch

        try:
            AboutDialog(self.window).open()
        except DataError as error:
            self.model.messages.warn(explain(error))

    def _toggle(self, name: str) -> None:
        setattr(self.model.settings, name, not getattr(self.model.settings, name))

    def _switch_typing(self) -> None:
        self.model.settings.send_to_focus = not self.model.delivery.is_typing

    def _apply_settings(self) -> None:
        window, settings, delivery = self.window, self.model.settings, self.model.delivery
        window.canvas.use_brush(settings.brush)
        window.canvas.pointer.held_key.name = settings.writing_key
        window.commands["typing"].setChecked(delivery.is_typing)
        window.line.setReadOnly(delivery.is_typing)
        if QApplication.activeModalWidget():
            # Shown anew, the pad would cover the dialog that blocks it.
            self._after_dialog.start()
            return
        flags = window.windowFlags() & ~TYPING_FLAGS | delivery.window_flags
        if settings.always_on_top and delivery.can_stay_on_top:
            flags |= Qt.WindowType.WindowStaysOnTopHint
        window.set_flags(flags)

    def _close(self) -> None:
        self.model.settings.geometry = bytes(self.window.saveGeometry().data()).hex()
        self.model.close()
