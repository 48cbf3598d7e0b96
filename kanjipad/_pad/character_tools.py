"""Finding out about a character: its card, the dictionary and the stroke order."""

from PySide6.QtCore import QObject, QPoint, QTimer
from PySide6.QtGui import QDesktopServices

from kanjipad._common.settings import Settings
from kanjipad._common.translation import tr
from kanjipad._model import dictionary
from kanjipad._model.strokes import to_ink
from kanjipad._pad.output import Output
from kanjipad._pad.picking import Picking
from kanjipad._pad.reading import Reading
from kanjipad._ui.actions import CHARACTER_ACTIONS
from kanjipad._ui.dialogs.stroke_order import StrokeOrderDialog
from kanjipad._ui.window import PadWindow
from kanjipad_core import DataError, check_stroke_order

# Long enough that a pointer on its way to a pick does not flash the card.
_CARD_DELAY_MS = 250


class CharacterTools(QObject):
    def __init__(
        self,
        window: PadWindow,
        settings: Settings,
        reading: Reading,
        picking: Picking,
        output: Output,
    ) -> None:
        super().__init__(window)
        self._window, self._settings, self._picking = window, settings, picking
        self._reading = reading
        self._attended = ""
        self._in_menu = ""
        self._card_delay = QTimer(self, singleShot=True, interval=_CARD_DELAY_MS)
        self._card_delay.timeout.connect(self._update_card)
        self._labels = {name: window.commands[name].text() for name in CHARACTER_ACTIONS}
        for row in (window.matches, window.completions):
            row.attended.connect(self._attend)
            row.menu_requested.connect(self._pop_up_menu)
        reading.shown.connect(self._candidates_changed)
        for menu in (window.menu, window.character_menu):
            menu.aboutToShow.connect(self._menu_opened)
            # A menu hides before its action runs.
            menu.aboutToHide.connect(lambda: QTimer.singleShot(0, self, self._menu_closed))
        window.on("copy_character", lambda: output.copy(self.subject()))
        window.on("look_up", self._look_up)
        window.on("stroke_order", self._check_stroke_order)

    def subject(self) -> str:
        """The character that the user means: one pointed at, the best match, or the last pick."""
        self._reading.catch_up()
        best = self._window.matches.chars[:1]
        return self._in_menu or self._attended or "".join(best) or self._picking.last_char

    def _attend(self, char: str) -> None:
        self._attended = char
        if char and self._window.card.isVisible():
            self._update_card()
        else:
            self._card_delay.start()

    def _candidates_changed(self) -> None:
        window = self._window
        self._attended = window.matches.attended_char() or window.completions.attended_char()
        self._update_card()

    def _update_card(self) -> None:
        char = self._in_menu if self._window.character_menu.isVisible() else self._attended
        try:
            if char:
                self._window.present(char)
            else:
                self._window.card.hide()
        except DataError as error:
            self._window.warn(str(error))

    def _pop_up_menu(self, char: str, place: QPoint) -> None:
        self._in_menu = char
        self._window.character_menu.popup(place)

    def _menu_opened(self) -> None:
        self._in_menu = char = self.subject()
        for name, label in self._labels.items():
            action = self._window.commands[name]
            action.setText(f"{label}: {char}".replace("&", "&&") if char else label)
            action.setEnabled(bool(char))

    def _menu_closed(self) -> None:
        self._in_menu = ""
        for name in self._labels:
            self._window.commands[name].setEnabled(True)
        self._candidates_changed()

    def _look_up(self) -> None:
        if char := self.subject():
            url = dictionary.entry_url(dictionary.chosen(self._settings.dictionary), char)
            if not QDesktopServices.openUrl(url):
                self._window.warn(tr("No browser could open {url}").format(url=url.toString()))

    def _check_stroke_order(self) -> None:
        char = self.subject()
        ink = to_ink(self._window.drawing.strokes or self._picking.last_strokes)
        if not (char and ink):
            self._window.status.say(tr("Write a character first"))
        elif report := check_stroke_order(ink, char):
            StrokeOrderDialog(self._window, char, ink, report).open()
        else:
            self._window.warn(tr("There is no stroke order for {char}.").format(char=char))
