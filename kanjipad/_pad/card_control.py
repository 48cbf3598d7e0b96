"""When the card opens, for what, and when it closes."""

from bisect import bisect_right
from contextlib import suppress
from functools import lru_cache, partial
from itertools import accumulate
from typing import TypeGuard

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from kanjipad._common.stores.words import StarredWord, word_id
from kanjipad._common.worker import Worker
from kanjipad._model.model import Model
from kanjipad._model.offers.answer import Offer, text_of
from kanjipad._ui.window import PadWindow
from kanjipad_core import DataError, Word, is_one_character, script_of, split_words

# Long enough that a pointer on its way to a pick does not flash the card.
_OPENING_MS = 250
_CLOSING_MS = 400  # for the pointer to reach it
_MOST_WORDS_SKIPPED = 8

_split = lru_cache(maxsize=1)(split_words)  # A pointer moves along one text.


class CardControl(QObject):
    """Pointing opens it for as long as that lasts. A tap opens it until it is dismissed."""

    def __init__(self, window: PadWindow, model: Model) -> None:
        super().__init__(window)
        self._window, self._model, self._card = window, model, window.card
        self._subject: tuple[str, int | None] | None = None  # a text, and a place in it
        self._is_pinned = self._is_entered = False
        self.in_menu = ""  # the candidate whose menu is open
        self._delay = QTimer(self, singleShot=True)
        self._delay.timeout.connect(self._follow_pointer)
        self._worker = Worker(self)
        for failed in (self._worker.failed, self._card.failed):
            failed.connect(self._failed)
        for part in (window.offers, window.line):
            part.attended.connect(self.attend)
        for widget in (window.canvas, self._card):
            widget.installEventFilter(self)
        for signal in (self._card.dismissed, window.canvas.touched, window.offers.list_placed):
            signal.connect(self.close)
        self._card.details.forms.pressed.connect(self._take_form)
        for changed in (model.drawing.changed, model.practice.changed):
            changed.connect(self.close)
        model.candidates.changed.connect(self._answer_changed)
        window.closing.connect(self._stop)
        window.on("card", self._toggle)
        self._set_use()

    @property
    def subject(self) -> str:
        """The word or the character that the card tells about, if it is open."""
        self._worker.finish()
        return self._card.subject if self._card.isVisible() else ""

    @property
    def is_in_use(self) -> bool:
        return self._card.isVisible() and (self._is_pinned or self._is_entered)

    def open(self, text: str, place: int | None = None) -> None:
        self._set_use(is_pinned=True)
        self._present((text, place))

    def open_starred(self, word: StarredWord) -> None:
        """In its sentence, if it is found there."""
        place = 0
        with suppress(DataError):  # which the card will report
            for each in split_words(word.sentence):
                if word.id in [word_id(one.word, one.readings[0]) for one in each.entries[:1]]:
                    self.open(word.sentence, place)
                    return
                place += len(each.text)
        self.open(word.word)

    def close(self) -> None:
        self._subject = None
        self._set_use()
        self._window.hide_card()

    def attend(self) -> None:
        if self._card.isHidden():
            self._delay.start(_OPENING_MS)
        else:
            self._delay.start(_OPENING_MS if self._pointed_at() else _CLOSING_MS)

    def pointed_word(self) -> str:
        """In the text line, or among the candidates. Raises DataError."""
        text, place = self._pointed_at() or ("", None)
        return text if place is None else _split(text)[_index_at(_split(text), place)].text.strip()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """For the canvas, which gets the pointer's moves while the card lets them through."""
        if self._subject and not self._is_pinned:
            if event.type() == QEvent.Type.Leave:  # for one of the two, which may enter the other
                QTimer.singleShot(0, self, lambda: self._set_entered(self._card.underMouse()))
            elif watched is not self._card and _is_hovering(event):
                place = event.position().toPoint() + self._window.canvas.pos()
                self._set_entered(self._card.geometry().contains(place))
        return False

    def _set_entered(self, is_entered: bool) -> None:
        if is_entered != self._is_entered:
            self._set_use(is_pinned=self._is_pinned, is_entered=is_entered)
            self.attend()

    def _set_use(self, *, is_pinned: bool = False, is_entered: bool = False) -> None:
        """Until the user goes to the card, a pen or a finger that lands on it writes through it."""
        self._is_pinned, self._is_entered = is_pinned, is_entered
        is_transparent = not (is_pinned or is_entered)
        self._card.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, is_transparent)

    def _pointed_at(self) -> tuple[str, int | None] | None:
        line, place = str(self._model.text), self._window.line.pointed_at
        if place is not None and place < len(line):
            return line, place
        text = self.in_menu or self._window.offers.attended_text()
        return (text, None) if text else None

    def _follow_pointer(self) -> None:
        window, subject = self._window, self._pointed_at()
        if self.is_in_use or self._model.practice.is_on or QApplication.activeModalWidget():
            return
        if (
            subject
            and _is_telling(subject[0])
            and not (window.offers.is_listing or window.canvas.in_use)
        ):
            self._present(subject)
        else:
            self.close()

    def _answer_changed(self) -> None:
        # A click on a suggestion leaves the pointer on the next one, which nobody asked about.
        if self._model.candidates.answer.matches:
            self.attend()
        elif not self._is_pinned:
            self.close()

    def _toggle(self) -> None:
        model, answer = self._model, self._model.candidates.catch_up()
        if self._is_pinned:
            self.close()
        elif answer.best:
            place = len(text_of(answer.characters[: answer.question.selected]))
            self.open(answer.best.text, place if answer.selected else None)
        elif text := (model.text.selection or str(model.text)).strip():
            self.open(text)

    def _present(self, subject: tuple[str, int | None]) -> None:
        if subject == self._subject:
            return
        self._subject = subject
        if is_one_character(subject[0]):
            self._card.present_character(subject[0])
        else:
            self._worker.run(partial(_words_and_choice, *subject), partial(self._show, subject))

    def _show(self, subject: tuple[str, int | None], found: tuple[list[Word], int]) -> None:
        if subject == self._subject:
            self._card.present_words(*found)

    def _take_form(self, form: str) -> None:
        """In place of the character that was written, if the card is of that."""
        answer, (text, _) = self._model.candidates.catch_up(), self._subject or ("", None)
        if not (is_one_character(text) and text in [each.text for each in answer.offers]):
            self._model.output.copy(form)
        elif answer.selected:
            self._model.picking.choose(answer.selected.offers([form])[0])
        else:
            self._model.picking.choose(Offer(form))

    def _stop(self) -> None:
        """The filter must not meet widgets that are being destroyed."""
        for widget in (self._window.canvas, self._card):
            widget.removeEventFilter(self)
        self._worker.stop()

    def _failed(self, problem: str) -> None:
        self.close()
        self._model.messages.warn(problem)


def _is_hovering(event: QEvent) -> TypeGuard[QMouseEvent]:
    if not isinstance(event, QMouseEvent):
        return False
    return event.type() == QEvent.Type.MouseMove and not event.buttons()


def _is_telling(text: str) -> bool:
    return not (is_one_character(text) and script_of(text) in ("hiragana", "katakana"))


def _index_at(words: list[Word], place: int) -> int:
    return min(bisect_right([*accumulate(len(word.text) for word in words)], place), len(words) - 1)


def _words_and_choice(text: str, place: int | None) -> tuple[list[Word], int]:
    """With no `place`, the first word that needs furigana is chosen, or else the first."""
    words = _split(text)
    if place is not None:
        return words, _index_at(words, place)
    beginning = enumerate(words[:_MOST_WORDS_SKIPPED])
    return words, next((index for index, word in beginning if word.reading != word.text), 0)
