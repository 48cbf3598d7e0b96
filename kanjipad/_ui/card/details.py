"""The card's lower part: a word's senses, or a character's facts and other forms."""

from collections.abc import Iterator, Sequence
from html import escape

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from kanjipad._common import glosses
from kanjipad._common.bundle import FONT_FILES
from kanjipad._common.translation import tr
from kanjipad._model.offers.answer import Offer
from kanjipad._model.reference.forms import other_forms
from kanjipad._ui import colours
from kanjipad._ui.card.character_facts import CharacterFacts
from kanjipad._ui.fonts import small_font
from kanjipad._ui.widgets.candidate_button import KEYLESS_MARGIN, MARGIN, CandidateButton, faces_of
from kanjipad._ui.widgets.labels import Caption
from kanjipad_core import Entry, Word, script_of, split_characters

_MOST_ENTRIES = 6
_BUTTON_SIDE = 26
_BUTTONS_A_ROW = 7


class _Buttons(QWidget):
    """Characters under a title."""

    pressed = Signal(str)

    def __init__(self, title: str) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(2)
        self._grid.addWidget(Caption(title, 12), 0, 0, 1, _BUTTONS_A_ROW + 1)
        self._grid.setColumnStretch(_BUTTONS_A_ROW, 1)
        self.buttons: list[CandidateButton] = []

    def present(self, chars: Sequence[str]) -> None:
        for place in range(len(self.buttons), len(chars)):
            self.buttons.append(button := CandidateButton())
            button.setFixedSize(_BUTTON_SIDE + 10, _BUTTON_SIDE + MARGIN + KEYLESS_MARGIN)
            button.chosen.connect(lambda offer: self.pressed.emit(offer.text))
            self._grid.addWidget(button, 1 + place // _BUTTONS_A_ROW, place % _BUTTONS_A_ROW)
        for button, face in zip(self.buttons, faces_of([*map(Offer, chars)]), strict=False):
            button.present(face)
        for place, button in enumerate(self.buttons):
            button.setVisible(place < len(chars))
        self.setVisible(bool(chars))


class Details(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.facts, self.senses = CharacterFacts(), QLabel(wordWrap=True)
        self.kanji, self.forms = _Buttons(tr("Its kanji")), _Buttons(tr("Other forms"))
        self.senses.setTextFormat(Qt.TextFormat.RichText)
        self.senses.setFont(small_font(13))
        self.senses.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.facts, self.forms, self.senses, self.kanji):
            layout.addWidget(part)
        layout.addStretch()

    def show_character(self, char: str) -> None:
        """Raises DataError, as the next does."""
        self.senses.hide()
        self.kanji.hide()
        self.facts.show()
        self.facts.present(char)
        self.forms.present(other_forms(char))

    def show_word(self, word: Word) -> None:
        self.facts.hide()
        self.forms.hide()
        lines = [line for entry in word.entries[:_MOST_ENTRIES] for line in self._lines(entry)]
        self.senses.setText("".join(lines) or escape(tr("This is not in the dictionary.")))
        self.senses.show()
        chars = dict.fromkeys(split_characters(word.text))
        self.kanji.present([char for char in chars if script_of(char) == "kanji" and char != "々"])

    def _lines(self, entry: Entry) -> Iterator[str]:
        muted = f"color: {colours.muted(self.palette()).name()}"
        japanese = f"font-family: '{next(iter(FONT_FILES))}'; font-size: 17px; margin-top: 6px"
        yield f'<div style="{japanese}">{escape(glosses.headword(entry))}</div>'
        if remarks := glosses.remarks(entry):
            yield f"<div><i>{escape(remarks)}</i></div>"
        for part, meaning in glosses.senses(entry):
            if part:
                yield f'<div style="{muted}">{escape(part)}</div>'
            yield f"<div>{escape(meaning)}</div>"
