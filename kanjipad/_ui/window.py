"""The pad's window. It shows the model, and its signals and commands say what the user does."""

from collections.abc import Callable

from PySide6.QtCore import QMimeData, QPoint, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLayout, QVBoxLayout, QWidget

from kanjipad._model.ink.pictures import files_in, holds_picture
from kanjipad._model.model import Model
from kanjipad._ui.actions import PICTURE_EXPORTS, PRACTICE_ACTIONS, create_actions, create_menus
from kanjipad._ui.canvas.canvas import Canvas
from kanjipad._ui.card.card import Card
from kanjipad._ui.keys import number_row_place
from kanjipad._ui.practice.bar import PracticeBar
from kanjipad._ui.widgets.buttons import IconButton
from kanjipad._ui.widgets.labels import Notice, StatusLine
from kanjipad._ui.widgets.offers import Offers
from kanjipad._ui.widgets.text_line import TextLine

_MARGIN = 8
_INSET = 4  # of what lies over the canvas
_WIDEST_CARD = 420
_CARD_SHARE = 0.66  # of the canvas's height, where the ink needs the rest
_MENU_INSET = 42
_REPEAT_DELAY_MS = 500
_FRAME = QSize(8, 40)  # room for the desktop's title bar and border


class PadWindow(QWidget):
    dropped = Signal(QMimeData)
    about_to_close = Signal()
    closing = Signal()  # Its slots may wait for the desktop, and handle events meanwhile.

    def __init__(self, model: Model) -> None:
        super().__init__()
        self._model = model
        self.setWindowTitle("Kanjipad")
        self.setAcceptDrops(True)
        self.setAttribute(Qt.WidgetAttribute.WA_AlwaysShowToolTips)
        self.commands = create_actions(self)
        self.menu, self.character_menu = create_menus(self, self.commands)
        self.line = TextLine(model.text)
        self.offers = Offers(self.commands["card"], self.commands["more"])
        self.canvas = Canvas(model.drawing, model.practice)
        self.status = StatusLine()
        self.notice = Notice(self)
        self.card = Card(self, model.vocabulary)
        self.practice_bar = PracticeBar(model.practice, self)
        self._lay_out()
        self._connect()
        # Qt itself would cap it at two thirds of a small screen.
        self.resize(self.sizeHint().boundedTo(self.screen().availableSize() - _FRAME))
        self.canvas.setFocus()

    def on(self, action: str, slot: Callable[[], object]) -> None:
        self.commands[action].triggered.connect(lambda _=False: slot())

    def hide_card(self) -> None:
        if not self.card.isHidden():
            self.card.hide()
            self._place_overlays()

    def set_flags(self, flags: Qt.WindowType) -> None:
        """Like setWindowFlags, which on its own would hide the window and lose its place."""
        if flags == self.windowFlags():
            return
        visible, place = self.isVisible(), self.pos()
        self.setWindowFlags(flags)
        if flags & Qt.WindowType.WindowDoesNotAcceptFocus:
            self._model.delivery.adapt(self.winId())
        if visible:
            self.move(place)
            self.show()

    def show_anew(self) -> None:
        place = self.pos()
        self.hide()
        self.move(place)
        self.show()

    def _connect(self) -> None:
        model = self._model
        self.on("menu", self._pop_up_menu)
        self.canvas.touched.connect(self._make_way_for_the_pen)
        self.line.paste_requested.connect(self.commands["paste"].trigger)
        self.canvas.tool_changed.connect(self._show_answer)
        self.offers.list_placed.connect(self._make_way_for)
        self.card.changed.connect(self._place_overlays)
        self.notice.dismissed.connect(model.messages.dismiss)
        model.messages.changed.connect(self._show_messages)
        model.candidates.changed.connect(self._show_answer)
        model.practice.changed.connect(self._show_practice)
        self.menu.aboutToShow.connect(self._offer_words)
        model.text.changed.connect(self._enable_actions)
        model.history.indexChanged.connect(self._enable_actions)
        self._show_messages()
        self._show_answer()

    def _lay_out(self) -> None:
        # The writing hand covers what lies below the canvas, so candidates go above it.
        layout = QVBoxLayout(self)
        layout.setContentsMargins(_MARGIN, _MARGIN, _MARGIN, _MARGIN // 2)
        layout.setSpacing(0)
        layout.addLayout(self._bar(self.line, "space", "backspace", "new_line"))
        layout.addSpacing(6)
        layout.addWidget(self.offers)
        layout.addSpacing(6)
        layout.addWidget(self.canvas, 1)
        layout.addSpacing(4)
        layout.addLayout(self._bar("undo", "redo", "clear", self.status, "typing", "menu"))
        for overlay in (self.practice_bar, self.notice, self.card):
            overlay.raise_()

    def _bar(self, *items: str | QWidget) -> QLayout:
        bar = QHBoxLayout()
        bar.setSpacing(2)
        for item in items:
            if isinstance(item, str):
                bar.addWidget(button := IconButton(item, self.commands[item]))
                button.setAutoRepeat(item == "backspace")
                button.setAutoRepeatDelay(_REPEAT_DELAY_MS)
            else:
                bar.addWidget(item, 1)
        return bar

    def _show_answer(self) -> None:
        answer = self._model.candidates.answer
        focused = self.focusWidget()
        self.canvas.show_answer(answer)
        self.offers.present(answer, chooses_part=self.canvas.chooses_part)
        if self.offers.isAncestorOf(focused) and not (answer.matches and focused.isVisible()):
            self.canvas.setFocus()  # A button that is hidden passes its focus on to some other.
        self._enable_actions()

    def _show_practice(self) -> None:
        is_on = self._model.practice.is_on
        if is_on:
            self.practice_bar.present()
        self.practice_bar.setVisible(is_on)
        for widget in (self.line, self.offers):
            widget.setEnabled(not is_on)
        self.canvas.setFocus()
        self._place_overlays()
        self._enable_actions()

    def _offer_words(self) -> None:
        """Only to those who have starred one."""
        action, is_listed = self.commands["words"], self.commands["words"] in self.menu.actions()
        if self._model.vocabulary.is_in_use and not is_listed:
            self.menu.insertAction(self.commands["teach"], action)

    def _show_messages(self) -> None:
        self.status.say(self._model.messages.status)
        self.notice.tell(self._model.messages.problem)
        self._place_overlays()

    def _enable_actions(self) -> None:
        model = self._model
        enabled = {
            **dict.fromkeys(("teach", "save", *PICTURE_EXPORTS), bool(model.drawing.strokes)),
            **dict.fromkeys(("clear", "correct"), not model.drawing.sheet.is_blank),
            "card": not model.drawing.sheet.is_blank or bool(str(model.text).strip()),
            "undo": model.history.canUndo(),
            "redo": model.history.canRedo(),
            "previous_sample": model.files.can_leaf(-1),
            "next_sample": model.files.can_leaf(1),
        }
        for name, action in self.commands.items():
            is_enabled = (
                name in PRACTICE_ACTIONS if model.practice.is_on else enabled.get(name, True)
            )
            action.setEnabled(is_enabled)

    def _make_way_for_the_pen(self) -> None:
        self._model.messages.dismiss()
        self.line.point_at(None)
        self.offers.forget_pointer()

    def _make_way_for(self, on_screen: QRect) -> None:
        corner = self.canvas.mapFromGlobal(on_screen.topLeft())
        self.canvas.make_way(QRectF(QRect(corner, on_screen.size())))

    def _pop_up_menu(self) -> None:
        under_its_button = QPoint(self.width() - _MENU_INSET, self.height())
        self.menu.popup(self.mapToGlobal(under_its_button))

    def _place_overlays(self) -> None:
        """The card goes wherever it leaves the ink most room, and the ink moves aside."""
        self.practice_bar.setGeometry(self.offers.geometry())
        area = self.canvas.rect().adjusted(_INSET, _INSET, -_INSET, -_INSET)
        width = min(area.width(), _WIDEST_CARD)
        height = max(self.notice.heightForWidth(width), self.notice.minimumSizeHint().height())
        self.notice.setFixedSize(width, min(height, area.height()))
        if not self.card.isHidden():
            has_room = self._model.drawing.sheet.is_blank or area.width() >= 2 * width
            self.card.fit(QSize(width, round(area.height() * (1 if has_room else _CARD_SHARE))))
        spare_x, spare_y = (area.size() - self.card.size()).toTuple()
        places = [
            QRectF(QRect(area.topLeft() + QPoint(x, y), self.card.size()))
            for y in (0, spare_y)
            for x in (spare_x // 2, 0, spare_x)
        ]
        place = max(places, key=self.canvas.view.share_left_by)
        self.card.move(self.canvas.pos() + place.topLeft().toPoint())
        if not self.offers.is_listing:
            self.canvas.make_way(QRectF() if self.card.isHidden() else place)
        top = area.bottom() + 1 - self.notice.height()
        self.notice.move(self.canvas.pos() + QPoint(area.center().x() - width // 2, top))

    def _focus_first_candidate(self) -> bool:
        self._model.candidates.catch_up(with_extras=self._model.drawing.sheet.is_blank)
        return self.offers.focus_first()

    def focusNextPrevChild(self, forward: bool) -> bool:
        from_canvas = forward and self.focusWidget() is self.canvas and self.offers.isEnabled()
        return (from_canvas and self._focus_first_candidate()) or super().focusNextPrevChild(
            forward
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (place := number_row_place(event)) is not None:
            self.commands[f"{'extra' if event.modifiers() else 'match'}_{place}"].trigger()
        elif event.key() == Qt.Key.Key_Right and self.focusWidget() is self.canvas:
            self._focus_first_candidate()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.offers.scale_to(min(self.width(), self.height()) - 2 * _MARGIN)
        if layout := self.layout():
            layout.activate()
        self._place_overlays()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(files_in(event.mimeData())) or holds_picture(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        self.dropped.emit(event.mimeData())
        # Never a move, which would ask the file manager to delete the file.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.about_to_close.emit()
        self.closing.emit()
