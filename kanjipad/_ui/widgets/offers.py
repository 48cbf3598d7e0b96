"""The two rows of candidates, and the longer list that opens from them."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, QRect, Qt, Signal
from PySide6.QtGui import QAction, QHideEvent, QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.offers.answer import Answer, Groups, Offer, OfferKind
from kanjipad._ui.widgets.buttons import LinkButton
from kanjipad._ui.widgets.candidate_button import Face, faces_of
from kanjipad._ui.widgets.candidate_list import CandidateList
from kanjipad._ui.widgets.candidate_row import CandidateRow
from kanjipad._ui.widgets.labels import Caption

_LIST_SHARE = 0.58  # of the window's height
_LONGEST_CONVERSION = 16  # that is shown in full


def _titles() -> dict[OfferKind, str]:
    return {
        OfferKind.MATCHES: tr("Matches"),
        OfferKind.WORDS: tr("As several characters"),
        OfferKind.BEGINNINGS: tr("Characters that begin like this"),
        OfferKind.CONTAINING: tr("Characters that contain this"),
        OfferKind.LARGER: tr("Characters that have this in them"),
        OfferKind.SUGGESTIONS: tr("What may follow"),
        OfferKind.STRETCHES: tr("Other readings of this part"),
        OfferKind.CONVERSIONS: tr("In kanji"),
        OfferKind.FORMS: tr("Other forms"),
    }


class _Popup(CandidateList):
    closed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlags(Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMouseReplay)  # a click outside leaves no dot
        self.setAccessibleName(tr("More candidates"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.hide()
        else:
            super().keyPressEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.closed.emit()


class Offers(QWidget):
    chosen = Signal(object)  # an offer
    attended = Signal()
    menu_requested = Signal(str, QPoint)
    list_placed = Signal(QRect)  # on the screen; empty when it closes

    def __init__(self, card: QAction, more: QAction) -> None:
        super().__init__()
        self.matches = CandidateRow(tr("Matches"), keyed=True)
        self.extras = CandidateRow(tr("Other candidates"), tentative=True)
        self.caption, self._more = Caption("", 12), LinkButton(tr("More"), more)
        self.longer_list = _Popup(self)
        self._best = ""
        between = QHBoxLayout()
        between.addWidget(self.caption, 1, Qt.AlignmentFlag.AlignBottom)
        between.addWidget(LinkButton(tr("Meaning"), card))
        between.addWidget(self._more)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.matches)
        layout.addLayout(between)
        layout.addSpacing(2)
        layout.addWidget(self.extras)
        for row in (self.matches, self.extras):
            row.chosen.connect(self.chosen)
            row.attended.connect(self.attended)
            row.menu_requested.connect(self.menu_requested)
        self.longer_list.chosen.connect(self._chosen_from_list)
        self.longer_list.closed.connect(lambda: self.list_placed.emit(QRect()))

    @property
    def is_listing(self) -> bool:
        return self.longer_list.isVisible()

    def present(self, answer: Answer, *, chooses_part: bool) -> None:
        self._best = answer.best.text if answer.best and len(answer.characters) > 1 else ""
        faces = faces_of(answer.matches, self._best)
        self.matches.present([face._replace(is_first=True) for face in faces[:1]] + faces[1:])
        self.extras.present(self._faces(answer.extras_kind, answer.extras))
        self._more.setEnabled(bool(answer.matches or answer.extras))
        self.caption.setText(_caption(answer, chooses_part))

    def list_more(self, groups: Groups) -> None:
        corner = self.mapToGlobal(self.matches.geometry().bottomLeft() + QPoint(0, 3))
        popup, height = self.longer_list, round(self.window().height() * _LIST_SHARE)
        popup.setGeometry(corner.x(), corner.y(), self.width(), height)
        popup.present([(_titles()[k], self._faces(k, offers)) for k, offers in groups.items()])
        popup.resize(self.width(), min(height, popup.content_height()))
        popup.show()
        popup.buttons[0].setFocus()
        self.list_placed.emit(popup.geometry())

    def scale_to(self, width: int) -> None:
        for row in (self.matches, self.extras):
            row.scale_to(width)
        if layout := self.layout():
            layout.activate()  # at once, or the canvas would change its size a second time

    def focus_first(self) -> bool:
        rows = [row for row in (self.matches, self.extras) if row.texts]
        if rows:
            rows[0].buttons[0].setFocus(Qt.FocusReason.TabFocusReason)
        return bool(rows)

    def attended_text(self) -> str:
        return self.matches.attended_text() or self.extras.attended_text()

    def forget_pointer(self) -> None:
        for row in (self.matches, self.extras):
            row.forget_pointer()

    def _faces(self, kind: OfferKind, offers: Sequence[Offer]) -> list[Face]:
        is_in_full = kind is OfferKind.CONVERSIONS and len(self._best) <= _LONGEST_CONVERSION
        return faces_of(offers, "" if is_in_full else self._best)

    def _chosen_from_list(self, offer: Offer) -> None:
        self.longer_list.hide()
        self.chosen.emit(offer)


def _caption(answer: Answer, chooses_part: bool) -> str:
    if answer.question.sheet.picture_to_read is not None:
        if answer.selected:
            return tr("Choose the right character, or write it")
        if chooses_part:
            return tr("Drag over a part to read only that")
        return tr("Write over it to have your ink read")
    is_converting = answer.extras and answer.extras_kind is OfferKind.CONVERSIONS
    if len(answer.characters) > 1 and not (answer.selected or is_converting):
        return tr("Tap a label to correct it")
    return _titles()[answer.extras_kind] if answer.extras else ""
