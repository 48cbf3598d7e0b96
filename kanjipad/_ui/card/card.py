"""A text with furigana above, and below what is known of the word or the kanji that was tapped."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QAction, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QScroller, QWidget

from kanjipad._common.problems import explain
from kanjipad._common.stores.words import StarredWord
from kanjipad._common.translation import tr
from kanjipad._model.study.practice import can_practise
from kanjipad._model.study.vocabulary import (
    Vocabulary,
    sentence_around,
    starred_entry,
    starred_kanji,
)
from kanjipad._ui import colours
from kanjipad._ui.card.details import Details
from kanjipad._ui.card.ruby_text import ROW_HEIGHT, RubyText
from kanjipad._ui.painting import paint_panel
from kanjipad._ui.widgets.buttons import IconButton
from kanjipad_core import DataError, Word, is_one_character, script_of

_MARGIN = 8
_TEXT_SHARE = 0.45  # of the height, where the details want more than the rest


class Card(QWidget):
    dismissed = Signal()
    changed = Signal()  # what it shows, and so its size
    failed = Signal(str)
    practised = Signal(str)

    def __init__(self, parent: QWidget, vocabulary: Vocabulary) -> None:
        super().__init__(parent)
        self._vocabulary = vocabulary
        self.setAccessibleName(tr("Readings and meanings"))
        self.text, self.details = RubyText(), Details()
        self.text_area, self.details_area = (
            self._scrolling(self.text),
            self._scrolling(self.details),
        )
        self.dismiss_button = self._button("dismiss", tr("Dismiss"), self.dismissed.emit)
        self.star = self._button("star", tr("Keep in My words"), self._toggle_star)
        self.star.defaultAction().setCheckable(True)
        self.practise = self._button(
            "pen", tr("Practise"), lambda: self.practised.emit(self.subject)
        )
        self._starred: StarredWord | None = None  # what the star would keep
        vocabulary.changed.connect(self._show_star)
        vocabulary.failed.connect(self._show_star)
        self.subject = ""  # the word or the character that the details are of
        self._words: Sequence[Word] = ()
        self._chosen: int | None = None
        self._laid_out_for = 0
        self.text.tapped.connect(self._tap)
        self.details.kanji.pressed.connect(self._show_character)
        self.hide()

    def present_character(self, char: str) -> None:
        self._words, self._chosen = (), None
        self._show_character(char)

    def present_words(self, words: Sequence[Word], chosen: int) -> None:
        if words is not self._words:
            self._words, self._laid_out_for = words, 0
            self.text.setAccessibleName("".join(word.reading for word in words))
        self._show_word(chosen)
        middle = self.text.box_of(chosen).center().toPoint()
        self.text_area.ensureVisible(middle.x(), middle.y(), 0, ROW_HEIGHT // 2)

    def fit(self, room: QSize) -> None:
        """As wide as `room`, and no taller than it needs to be."""
        width, height = room.width() - 2 * _MARGIN, room.height() - 2 * _MARGIN
        bar = self.details_area.verticalScrollBar().sizeHint().width()
        beside_button = width - self.dismiss_button.width() + _MARGIN
        if self._words and self._laid_out_for != width:
            self._laid_out_for = width
            self.text.lay_out(self._words, beside_button - bar)
        self.details.setFixedWidth(beside_button - bar)
        self.details.setFixedHeight(self.details.heightForWidth(beside_button - bar))
        most = max(height * _TEXT_SHARE, height - self.details.height() - _MARGIN, ROW_HEIGHT)
        text_height = min(self.text.height(), int(most // ROW_HEIGHT) * ROW_HEIGHT)
        self.text_area.setGeometry(_MARGIN, _MARGIN, beside_button, text_height)
        self.text_area.setVisible(bool(self._words))
        top = text_height + _MARGIN if self._words else 0
        beside = [each for each in (self.star, self.practise) if not each.isHidden()]
        side = self.dismiss_button.height()
        first = max(_MARGIN + top - 2, 2 + side)
        needed = max(self.details.height(), first + side * len(beside) - top - _MARGIN)
        bottom = min(needed, height - top)
        self.details_area.setGeometry(_MARGIN, _MARGIN + top, beside_button, bottom)
        self.setFixedSize(room.width(), top + bottom + 2 * _MARGIN)
        self.dismiss_button.move(room.width() - side - 2, 2)
        for place, button in enumerate(beside):
            button.move(self.dismiss_button.x(), first + place * side)

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        with QPainter(self) as painter:
            paint_panel(
                painter, QRectF(self.rect()), palette.window().color(), colours.outline(palette)
            )
            if self._words:
                y = self.details_area.y() - _MARGIN // 2
                painter.fillRect(
                    _MARGIN, y, self.width() - 2 * _MARGIN, 1, colours.outline(palette)
                )

    def _button(self, icon: str, label: str, slot: Callable[[], object]) -> IconButton:
        action = QAction(label, self)
        action.triggered.connect(lambda _=False: slot())
        button = IconButton(icon, action)
        button.setParent(self)
        return button

    def _toggle_star(self) -> None:
        if self._starred:
            self._vocabulary.toggle(self._starred)

    def _show_star(self) -> None:
        is_kept = self._starred is not None and self._starred.id in self._vocabulary.words
        self.star.defaultAction().setChecked(is_kept)

    def _scrolling(self, content: QWidget) -> QScrollArea:
        area = QScrollArea(self)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setWidget(content)
        QScroller.grabGesture(area.viewport())
        return area

    def _tap(self, word: int, char: str) -> None:
        """The first tap is for the word, and the next for its kanji."""
        if word == self._chosen and script_of(char) == "kanji" and not self._shows(char):
            self._show_character(char)
        else:
            self._show_word(word)

    def _shows(self, char: str) -> bool:
        return self.subject == char and not self.details.facts.isHidden()

    def _show_word(self, index: int) -> None:
        self._chosen = index
        self.text.mark(index)
        self._show(self._words[index].text, self._words[index])

    def _show_character(self, char: str) -> None:
        self._show(char, None)

    def _show(self, subject: str, word: Word | None) -> None:
        self.subject = subject
        sentence = "" if self._chosen is None else sentence_around(self._words, self._chosen)
        try:
            if word:
                self.details.show_word(word)
                self._starred = starred_entry(word.entries[0], sentence) if word.entries else None
            else:
                self.details.show_character(subject)
                is_kanji = script_of(subject) == "kanji"
                self._starred = starred_kanji(subject, sentence) if is_kanji else None
        except DataError as error:
            self.failed.emit(explain(error))
            return
        self._vocabulary.read_once()
        self._show_star()
        self.star.setVisible(self._starred is not None)
        self.practise.setVisible(is_one_character(subject) and can_practise(subject))
        self.details_area.verticalScrollBar().setValue(0)
        self.show()
        self.changed.emit()
