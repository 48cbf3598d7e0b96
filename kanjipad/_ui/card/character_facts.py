"""One character, large, with its readings, meanings and stroke order."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from kanjipad._model.ink.strokes import from_model
from kanjipad._model.reference import describe
from kanjipad._model.reference.forms import as_drawn
from kanjipad._ui.fonts import japanese_font, small_font
from kanjipad._ui.widgets.labels import plain_label
from kanjipad._ui.widgets.stroke_animation import StrokeAnimation

_SIDE = 66


class CharacterFacts(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.glyph, self.readings, self.meanings, self.note, self.particulars = (
            plain_label() for _ in range(5)
        )
        self.glyph.setFont(japanese_font(_SIDE - 8))
        self.glyph.setFixedSize(_SIDE, _SIDE)
        self.glyph.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.readings.setFont(japanese_font(14))
        self.meanings.setFont(small_font(13))
        self.animation = StrokeAnimation(_SIDE)
        pictures, words = QVBoxLayout(), QVBoxLayout()
        pictures.setSpacing(4)
        pictures.addWidget(self.glyph)
        pictures.addWidget(self.animation)
        pictures.addStretch()
        words.setSpacing(3)
        for label in (self.readings, self.meanings, self.note, self.particulars):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            if label is self.note:
                words.addStretch()
            words.addWidget(label)
        for label in (self.note, self.particulars):
            label.setFont(small_font(12))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        layout.addLayout(pictures)
        layout.addLayout(words, 1)

    def present(self, char: str) -> None:
        """Raises DataError."""
        for label, tell in (
            (self.glyph, as_drawn),
            (self.readings, describe.readings),
            (self.meanings, describe.meanings),
            (self.note, describe.form_note),
            (self.particulars, describe.particulars),
        ):
            label.setText(tell(char))
            label.setVisible(bool(label.text()))
        model = describe.own_model(char)
        self.animation.setVisible(model is not None)
        if model is not None:
            self.animation.play(from_model(model))
