"""A row of characters or words to pick from."""

from collections.abc import Sequence
from itertools import accumulate, cycle, islice, pairwise

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from kanjipad._ui.widgets.candidate_button import (
    KEYLESS_MARGIN,
    MARGIN,
    NO_FACE,
    CandidateButton,
    Face,
)

KEYS = "1234567890"
_SPACING = 2
_NARROWEST_PLACE = 30


class CandidateRow(QWidget):
    """Ten places, so that nothing moves as candidates come and go. A word fills several."""

    chosen = Signal(object)  # an offer
    attended = Signal()
    menu_requested = Signal(str, QPoint)

    def __init__(self, name: str, *, keyed: bool = False, tentative: bool = False) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._faces: Sequence[Face] = ()
        self._margins = MARGIN + (MARGIN if keyed else KEYLESS_MARGIN)
        self.buttons = [CandidateButton(key if keyed else "", tentative=tentative) for key in KEYS]
        for button in self.buttons:
            button.setParent(self)
            button.chosen.connect(self.chosen)
            button.attended.connect(self.attended)
            button.menu_requested.connect(self.menu_requested)
        self.setMinimumWidth(len(KEYS) * _NARROWEST_PLACE - _SPACING)
        self.scale_to(360)

    @property
    def texts(self) -> tuple[str, ...]:
        """Of the offers that there is room for."""
        return tuple(filter(None, (button.text() for button in self.buttons)))

    def scale_to(self, width: int) -> None:
        """Characters grow with the window, up to a point."""
        self.setFixedHeight(min(max(width // len(KEYS) - 9, 22), 40) + self._margins)

    def sizeHint(self) -> QSize:
        return QSize(len(KEYS) * 36 - _SPACING, self.height())

    def present(self, faces: Sequence[Face]) -> None:
        self._faces = faces
        pitch = (self.width() + _SPACING) / len(KEYS)
        spans = self._spans(pitch)
        for button in self.buttons[len(spans) :]:
            button.present(NO_FACE)
            button.hide()
        edges = pairwise(round(place * pitch) for place in accumulate(spans, initial=0))
        for button, face, (left, right) in zip(self.buttons, faces, edges, strict=False):
            button.present(face)
            button.setGeometry(left, 0, right - left - _SPACING, self.height())
            button.show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.present(self._faces)

    def forget_pointer(self) -> None:
        """After a finger's tap, Qt goes on believing that a mouse rests on that button."""
        for button in self.buttons:
            if button.underMouse():
                button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
                button.update()
                self.attended.emit()

    def attended_text(self) -> str:
        shown = filter(CandidateButton.isVisible, self.buttons)
        return next((b.text() for b in shown if b.underMouse() or b.hasFocus()), "")

    def _spans(self, pitch: float) -> list[int]:
        spans: list[int] = []
        for face in self._faces:
            span = min(face.places(pitch, self.height() - self._margins), len(KEYS))
            if sum(spans) + span > len(KEYS):
                words = [index for index, taken in enumerate(spans) if taken > 1]
                for index in islice(cycle(words), len(KEYS) - sum(spans)):
                    spans[index] += 1  # the spare places, to the best first
                break
            spans.append(span)
        return spans
