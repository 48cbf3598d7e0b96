"""A card that shows what is known about a character, or about the words of a text."""

from itertools import chain, zip_longest

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import from_model
from kanjipad._model.reference import describe
from kanjipad._model.reference.words import glossary
from kanjipad._ui import colours
from kanjipad._ui.fonts import japanese_font, small_font
from kanjipad._ui.painting import paint_panel
from kanjipad._ui.widgets.labels import plain_label
from kanjipad._ui.widgets.stroke_animation import StrokeAnimation
from kanjipad_core import is_one_character, model_ink, script_of

_SIDE = 66
_MOST_ENTRIES = 4
_MOST_MEANINGS = 3


class FactsCard(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAccessibleName(tr("Character details"))
        # It lies over the canvas, and must never be in the way of the pen.
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.glyph, self.readings, self.meanings, self.note, self.particulars = (
            plain_label() for _ in range(5)
        )
        self.glyph.setFont(japanese_font(_SIDE - 8))
        self.glyph.setFixedSize(_SIDE, _SIDE)
        self.glyph.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.readings.setFont(japanese_font(14))
        self.meanings.setFont(small_font(13))
        self.particulars.setFont(small_font(12))
        self.note.setFont(small_font(12))
        self.entries = [(plain_label(), plain_label()) for _ in range(_MOST_ENTRIES)]
        self.subject = ""
        self.animation = StrokeAnimation(_SIDE)
        pictures = QVBoxLayout()
        self._words = words = QVBoxLayout()
        pictures.addWidget(self.glyph)
        pictures.addWidget(self.animation)
        pictures.addStretch()
        words.addWidget(self.readings)
        words.addWidget(self.meanings)
        for word, meaning in self.entries:
            word.setFont(japanese_font(17))
            meaning.setFont(small_font(12))
            words.addWidget(word)
            words.addWidget(meaning)
        words.addStretch()
        words.addWidget(self.note)
        words.addWidget(self.particulars)
        for label in (
            self.readings,
            self.meanings,
            self.note,
            self.particulars,
            *chain(*self.entries),
        ):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 8, 10, 8)
        layout.setSpacing(12)
        pictures.setSpacing(4)
        words.setSpacing(3)
        layout.addLayout(pictures)
        layout.addLayout(words, 1)
        self.hide()

    def present(self, text: str) -> None:
        """It hides if there is nothing to tell. Raises DataError."""
        if text == self.subject:
            return
        is_lone = is_one_character(text)
        char = text if is_lone and script_of(text) not in ("hiragana", "katakana") else ""
        entries = glossary(text)[:_MOST_ENTRIES] if text and not is_lone else []
        texts = {self.glyph: char}
        for label, tell in (
            (self.readings, describe.readings),
            (self.meanings, describe.meanings),
            (self.note, describe.form_note),
            (self.particulars, describe.particulars),
        ):
            texts[label] = tell(char) if char else ""
        for (word, meaning), entry in zip_longest(self.entries, entries):
            texts[word] = describe.headword(entry) if entry else ""
            texts[meaning] = (
                describe.abridged(entry.meanings, "; ", _MOST_MEANINGS) if entry else ""
            )
        for label, words in texts.items():
            label.setText(words)
            label.setVisible(bool(words))
        model = model_ink(char) if char else None
        self.animation.setVisible(model is not None)
        self.setVisible(bool(char or entries))
        self.subject = text
        if model is not None:
            self.animation.play(from_model(model))

    def abridge_to(self, width: int, height: int) -> None:
        """Leave out the last words rather than cut their lines."""
        for word, meaning in reversed(self.entries[1:]):
            if self.heightForWidth(width) > height:
                word.hide()
                meaning.hide()
                self._words.invalidate()  # Qt keeps the height that it has worked out

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        with QPainter(self) as painter:
            paint_panel(
                painter, QRectF(self.rect()), palette.window().color(), colours.outline(palette)
            )
