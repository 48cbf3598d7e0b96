"""Longer lists of candidates, in as many rows as they need."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QScrollArea, QSizePolicy, QWidget

from kanjipad._common.problems import explain
from kanjipad._model.reference import describe
from kanjipad._ui.widgets.candidate_button import KEYLESS_MARGIN, MARGIN, CandidateButton, Face
from kanjipad._ui.widgets.labels import Caption, plain_tip
from kanjipad_core import DataError

_SIDE = 25
_PITCH = 34


class CandidateList(QScrollArea):
    chosen = Signal(object)  # an offer

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, widgetResizable=True)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.buttons: list[CandidateButton] = []

    def present(self, groups: Sequence[tuple[str, Sequence[Face]]]) -> None:
        """Each group under its title, if it has one."""
        sheet = QWidget()
        grid = QGridLayout(sheet)
        grid.setContentsMargins(4, 4, 4, 4)
        grid.setSpacing(2)
        columns = max((self.width() - self.verticalScrollBar().sizeHint().width()) // _PITCH, 1)
        self.buttons, row = [], 0
        for title, faces in groups:
            if title:
                grid.addWidget(Caption(title, 12), row, 0, 1, columns)
            column = columns
            for face in faces:
                span = min(face.places(_PITCH, _SIDE), columns)
                if column + span > columns:
                    row, column = row + 1, 0
                grid.addWidget(self._button(face), row, column, 1, span)
                column += span
            row += 1
        for column in range(columns):
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(row, 1)
        self.setWidget(sheet)

    def content_height(self) -> int:
        """At which it needs no scrolling."""
        sheet = self.widget()
        return (sheet.sizeHint().height() if sheet else 0) + 2 * self.frameWidth()

    def _button(self, face: Face) -> CandidateButton:
        button = CandidateButton()
        button.present(face)
        button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        button.setFixedHeight(_SIDE + MARGIN + KEYLESS_MARGIN)
        button.attended.connect(self._describe)
        button.chosen.connect(self.chosen)
        self.buttons.append(button)
        return button

    def _describe(self) -> None:
        """Only on demand: looking up a hundred candidates would delay the list."""
        if isinstance(button := self.sender(), CandidateButton) and not button.toolTip():
            try:
                tip = describe.summary(button.text())
            except DataError as error:
                tip = explain(error)
            button.setToolTip(plain_tip(tip))
