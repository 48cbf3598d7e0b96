"""Finding out about a character or a word: the web dictionary and the stroke order."""

from PySide6.QtCore import QObject, QPoint, QTimer
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMenu

from kanjipad._common.problems import explain
from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import Strokes, to_ink
from kanjipad._model.model import Model
from kanjipad._model.reference import web_dictionary
from kanjipad._model.reference.describe import code_point
from kanjipad._model.study.practice import can_practise
from kanjipad._pad.card_control import CardControl
from kanjipad._ui.actions import CHARACTER_ACTIONS
from kanjipad._ui.window import PadWindow
from kanjipad_core import DataError, check_stroke_order, is_one_character, split_characters

_LONGEST_IN_MENU = 10


class CharacterTools(QObject):
    def __init__(self, window: PadWindow, model: Model, card: CardControl) -> None:
        super().__init__(window)
        self._window, self._model, self._card = window, model, card
        self._in_menu, self._is_menu_of_a_candidate = "", False
        self._labels = {name: window.commands[name].text() for name in CHARACTER_ACTIONS}
        for part in (window.offers, window.canvas):
            part.menu_requested.connect(self._pop_up_menu)
        window.line.menu_opening.connect(self._extend_menu)
        for menu in (window.menu, window.character_menu):
            menu.aboutToShow.connect(self._menu_opened)
            self._watch(menu)
        window.on("copy_character", lambda: model.output.copy(self.subject()))
        window.on("code_point", lambda: model.output.copy(code_point(self.subject())))
        window.on("look_up", self._look_up)
        window.on("stroke_order", self._check_stroke_order)
        window.on("practise", lambda: model.practice.start(split_characters(self.subject())))
        window.card.practised.connect(lambda char: model.practice.start([char]))

    def subject(self) -> str:
        """What the user means: that pointed at or selected, the best match, or the last pick."""
        model = self._model
        answer = model.candidates.catch_up()
        on_canvas = answer.selected or answer.best
        otherwise = on_canvas.text if on_canvas else model.text.selection or model.picking.last.text
        return self._in_menu or self._attended() or otherwise

    def _attended(self) -> str:
        try:
            return self._card.subject if self._card.is_in_use else self._card.pointed_word()
        except DataError as error:
            self._model.messages.warn(explain(error))
            return ""

    def _watch(self, menu: QMenu) -> None:
        # A menu hides before its action runs.
        menu.aboutToHide.connect(lambda: QTimer.singleShot(0, self, self._menu_closed))

    def _pop_up_menu(self, text: str, place: QPoint) -> None:
        self._in_menu, self._is_menu_of_a_candidate = text, True
        self._card.in_menu = text
        self._window.character_menu.popup(place)

    def _extend_menu(self, menu: QMenu) -> None:
        self._in_menu = self._model.text.selection
        self._menu_opened()
        self._watch(menu)
        menu.addSeparator()
        menu.addAction(self._window.commands["look_up"])

    def _menu_opened(self) -> None:
        self._in_menu = text = self.subject()
        for name, label in self._labels.items():
            shown = self._written()[0] if name == "stroke_order" else text
            shown = f"{shown[:_LONGEST_IN_MENU]}…" if len(shown) > _LONGEST_IN_MENU else shown
            action = self._window.commands[name]
            action.setText(f"{label}: {shown}".replace("&", "&&") if shown else label)
            action.setEnabled(bool(shown))
        action = self._window.commands["code_point"]
        action.setVisible(is_one_character(text))
        action.setText(f"{tr('Copy the code point')}: {code_point(text[:2])}")

    def _menu_closed(self) -> None:
        self._in_menu, self._is_menu_of_a_candidate = "", False
        for name in self._labels:
            self._window.commands[name].setEnabled(not self._model.practice.is_on)
        self._card.in_menu = ""
        self._card.attend()

    def _look_up(self) -> None:
        if text := self.subject():
            address = web_dictionary.chosen(self._model.settings.dictionary)
            url = web_dictionary.entry_url(address, text)
            if not QDesktopServices.openUrl(url):
                message = tr("No browser could open {url}").format(url=url.toString())
                self._model.messages.warn(message)

    def _written(self) -> tuple[str, Strokes]:
        """The character meant, with its ink. Of a word, that is the selected or the last one."""
        text, picking, answer = self.subject(), self._model.picking, self._model.candidates.answer
        sheet = answer.question.sheet
        if is_one_character(text) and answer.selected:
            return text, answer.selected.own
        offers = answer.offers if sheet.strokes else (picking.last,) if sheet.is_blank else ()
        offer = next((each for each in offers if each.text == text and not each.spellings), None)
        if offer and len(offer.characters) > 1:
            return offer.characters[-1].text, offer.characters[-1].own
        if offer and is_one_character(text):
            strokes, is_guess = sheet.strokes, bool(sheet.strokes) and not self._is_pointing()
            char = self._likeliest_meant(text, strokes) if is_guess else text
            return char, strokes or picking.last_strokes
        line = offers[0].characters if offers else ()  # The card may be of one of these.
        return next(((text, one.own) for one in line if one.text == text), ("", ()))

    def _is_pointing(self) -> bool:
        return self._is_menu_of_a_candidate or bool(self._attended())

    def _likeliest_meant(self, best: str, strokes: Strokes) -> str:
        """Unfinished ink is not blamed for differing from whatever it happens to resemble."""
        for char in (best, *self._model.candidates.catch_up(with_extras=True).begun):
            report = check_stroke_order(to_ink(strokes), char)
            if report and (report.right_so_far or (char == best and not report.faults)):
                return char
        return best

    def _check_stroke_order(self) -> None:
        char, strokes = self._written()
        if not strokes:
            self._model.messages.say(tr("Write a character first"))
        elif can_practise(char):
            line = self._model.drawing.strokes or self._model.picking.last_strokes
            self._model.practice.check(char, strokes, line)
        else:
            self._model.messages.warn(tr("There is no stroke order for {char}.").format(char=char))
