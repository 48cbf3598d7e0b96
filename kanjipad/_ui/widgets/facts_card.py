"""A card that shows one character large, with what is known about it."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from kanjipad._common.translation import tr
from kanjipad._model import describe
from kanjipad._model.strokes import from_model
from kanjipad._ui import colours
from kanjipad._ui.fonts import japanese_font, small_font
from kanjipad._ui.painting import paint_panel
from kanjipad._ui.widgets.labels import plain_label
from kanjipad._ui.widgets.stroke_animation import StrokeAnimation
from kanjipad_core import model_ink

_SIDE = 80


class FactsCard(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAccessibleName(tr("Character details"))
        # It lies over the canvas, and must never be in the way of the pen.
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.glyph, self.readings, self.meanings, self.particulars = (
            plain_label() for _ in range(4)
        )
        self.glyph.setFont(japanese_font(_SIDE - 8))
        self.glyph.setFixedSize(_SIDE, _SIDE)
        self.glyph.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.readings.setFont(japanese_font(14))
        self.meanings.setFont(small_font(13))
        self.particulars.setFont(small_font(11))
        self.animation = StrokeAnimation(_SIDE)
        pictures, words = QVBoxLayout(), QVBoxLayout()
        pictures.addWidget(self.glyph)
        pictures.addWidget(self.animation)
        pictures.addStretch()
        words.addWidget(self.readings)
        words.addWidget(self.meanings)
        words.addStretch()
        words.addWidget(self.particulars)
        for label in (self.readings, self.meanings, self.particulars):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 8, 10, 8)
        layout.setSpacing(12)
        pictures.setSpacing(4)
        words.setSpacing(6)
        layout.addLayout(pictures)
        layout.addLayout(words, 1)
        self.hide()

    def present(self, char: str) -> None:
        """Raises DataError."""
        if self.isVisible() and char == self.glyph.text():
            return
        for label, text in (
            (self.glyph, char),
            (self.readings, describe.readings(char)),
            (self.meanings, describe.meanings(char)),
            (self.particulars, describe.particulars(char)),
        ):
            label.setText(text)
            label.setVisible(bool(text))
        model = model_ink(char)
        self.animation.setVisible(model is not None)
        self.show()
        if model is not None:
            self.animation.play(from_model(model))

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        with QPainter(self) as painter:
            paint_panel(
                painter, QRectF(self.rect()), palette.window().color(), colours.outline(palette)
            )
