"""In place of the candidates: what to do, how it went, and the way on."""

from contextlib import suppress

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import from_model
from kanjipad._model.study import feedback
from kanjipad._model.study.practice import Practice, Stage
from kanjipad._ui.fonts import small_font
from kanjipad._ui.widgets.labels import plain_label
from kanjipad._ui.widgets.stroke_animation import StrokeAnimation
from kanjipad_core import DataError, model_ink

_MODEL_SIDE = 104


class PracticeBar(QWidget):
    def __init__(self, practice: Practice, parent: QWidget) -> None:
        super().__init__(parent)
        self._practice = practice
        self.setAutoFillBackground(True)
        self.standard, self.heading, self.verdict = (
            StrokeAnimation(_MODEL_SIDE),
            plain_label(),
            plain_label(),
        )
        self.heading.setFont(small_font(15))
        self.heading.setWordWrap(False)
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.verdict.setFont(small_font(12))
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        scrolled = QScrollArea(widgetResizable=True)
        scrolled.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scrolled.setFrameShape(QFrame.Shape.NoFrame)
        scrolled.setWidget(self.verdict)
        scrolled.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.again, self.next, self.done = (QPushButton() for _ in range(3))
        buttons = QHBoxLayout()
        for button, label, action in (
            (self.again, tr("Again"), practice.again),
            (self.next, tr("Next"), practice.next),
            (self.done, tr("Done"), practice.leave),
        ):
            button.setText(label)
            button.setAccessibleName(label)
            button.setMinimumWidth(1)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.clicked.connect(action)
            buttons.addWidget(button)
        words = QVBoxLayout()
        words.setSpacing(3)
        words.addWidget(self.heading)
        words.addWidget(scrolled, 1)
        words.addLayout(buttons)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.standard)
        layout.addLayout(words, 1)
        self.hide()

    def present(self) -> None:
        practice, is_check = self._practice, self._practice.stage is Stage.CHECK
        self.heading.setText(tr("Now from memory"))
        with suppress(DataError):  # It only lacks its clue.
            self.heading.setText(feedback.heading(practice))
        self.verdict.setText("\n".join(feedback.sentences(practice)))
        self.again.setVisible(not is_check)
        self.next.setText(tr("Practise") if is_check else tr("Next"))
        self.next.setAccessibleName(self.next.text())
        self.next.setVisible(practice.has_next)
        self.standard.setVisible(is_check or practice.report.variant)
        if not self.standard.isHidden() and (model := model_ink(practice.char)):
            self.standard.play(from_model(model))
