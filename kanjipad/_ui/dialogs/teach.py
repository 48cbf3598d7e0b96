"""Asks which character some ink is."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialogButtonBox, QGridLayout, QLabel, QLineEdit, QWidget

from kanjipad._common.problems import explain
from kanjipad._common.translation import tr
from kanjipad._model.lessons.naming import Namer
from kanjipad._model.offers.answer import Offer
from kanjipad._ui.dialogs.dialog import Dialog
from kanjipad._ui.fonts import japanese_font
from kanjipad._ui.painting import thumbnail
from kanjipad._ui.widgets.candidate_button import faces_of
from kanjipad._ui.widgets.candidate_list import CandidateList
from kanjipad._ui.widgets.labels import plain_label
from kanjipad_core import DataError, Ink

_Button = QDialogButtonBox.StandardButton
_INK_SIDE = 120
_MOST_CHOICES = 120


class TeachDialog(Dialog):
    answered = Signal(str)

    def __init__(self, parent: QWidget, ink: Ink, namer: Namer) -> None:
        super().__init__(parent, tr("Teach this ink"), _Button.Ok | _Button.Cancel)
        self._namer = namer
        self.ink = QLabel(pixmap=thumbnail(ink, _INK_SIDE, self))
        self.ink.setAccessibleName(tr("Your ink"))
        self.field = QLineEdit()
        self.field.setFont(japanese_font(16))
        self.field.setAccessibleName(self.windowTitle())
        self.refusal, self.choices = plain_label(), CandidateList()
        question = tr(
            "Which character is this? Give its reading (yama, やま), the character itself, "
            "or its code point (U+5C71)."
        )
        grid = QGridLayout()
        grid.addWidget(self.ink, 0, 0, 3, 1)
        for row, widget in enumerate((plain_label(question), self.field, self.refusal)):
            grid.addWidget(widget, row, 1)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(2, 1)
        self.column.addLayout(grid)
        self.column.addWidget(self.choices, 1)
        self.resize(420, 320)
        self.field.textChanged.connect(self._search)
        self.choices.chosen.connect(self._choose)
        self.accepted.connect(lambda: self.answered.emit(self._answer))
        self._search("")
        self.field.setFocus()

    def _search(self, typed: str) -> None:
        try:
            choices, refusal = self._namer.named(typed)
            self.choices.present([("", faces_of([Offer(c) for c in choices[:_MOST_CHOICES]]))])
        except DataError as error:
            choices, refusal = [], explain(error)
        self._answer = choices[0] if choices else ""
        self.refusal.setText(refusal)
        for before, button in zip(
            [self.field, *self.choices.buttons], self.choices.buttons, strict=False
        ):
            self.setTabOrder(before, button)
        ok = self.buttons.button(_Button.Ok)
        ok.setEnabled(bool(choices))
        ok.setText(tr("Teach {char}").format(char=self._answer.replace("&", "&&")).strip())

    def _choose(self, offer: Offer) -> None:
        self._answer = offer.text
        self.accept()
