"""A character or a word to pick."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QPainter, QPaintEvent, QPen

from kanjipad._model.offers.answer import Offer
from kanjipad._model.reference.describe import twin_tag
from kanjipad._model.reference.forms import as_drawn
from kanjipad._model.text.line import shared_length
from kanjipad._ui import colours
from kanjipad._ui.fonts import japanese_font, small_font
from kanjipad._ui.widgets.buttons import FlatButton
from kanjipad_core import lookalikes, split_characters

MARGIN = 13  # above the character for its key, and below it for its tag
KEYLESS_MARGIN = 7
_PADDING = 7
_WORD_SHARE = 0.76  # of a lone character's size
_SMALLEST_TEXT = 15
_LONGEST_IN_FULL = 4
_GAP_LENGTH = 0.5
_LONG_PRESS_MS = 600
_Align = Qt.AlignmentFlag
_split = lru_cache(maxsize=128)(split_characters)  # a row asks about each text many times


class Face(NamedTuple):
    """How an offer is shown."""

    offer: Offer
    text: str = ""
    tag: str = ""
    gaps: tuple[bool, bool] = (False, False)  # whether text is left out before it, and after
    is_first: bool = False  # It is what Enter takes.

    @property
    def length(self) -> float:
        """In full-width characters."""
        return _GAP_LENGTH * sum(self.gaps) + sum(
            0.6 if char.isascii() else 1 for char in _split(self.text)
        )

    def places(self, place_width: float, side: float) -> int:
        """How many places of a row it fills, where a lone character is `side` large."""
        needed = self.length * side * _WORD_SHARE + _PADDING
        return 1 if self.length <= 1 else math.ceil(needed / place_width)


NO_FACE = Face(Offer(""))


def faces_of(offers: Sequence[Offer], best: str = "") -> list[Face]:
    """A long text shows only where it differs from the `best` reading."""
    texts = [offer.text for offer in offers]
    faces = []
    for offer in offers:
        text = offer.text
        if len(_split(text)) == 1:
            faces.append(Face(offer, text, offer.tag or twin_tag(text, texts)))
        elif text != best and best and not offer.is_edit:
            faces.append(_difference(offer, best))
        else:
            faces.append(Face(offer, text, offer.tag))
    return faces


def _difference(offer: Offer, best: str) -> Face:
    ours, theirs = _split(offer.text), _split(best)
    head = shared_length(ours, theirs)
    tail = shared_length(ours[head:][::-1], theirs[head:][::-1])
    changed, replaced = ("".join(chars[head : len(chars) - tail]) for chars in (ours, theirs))
    tag = twin_tag(changed) if replaced in lookalikes(changed) else ""
    if len(ours) <= _LONGEST_IN_FULL:
        return Face(offer, offer.text, tag)
    if not ((changed and replaced) or offer.text.startswith(best)):  # more or less: show where
        head, tail = max(head - 1, 0), max(tail - 1, 0)
    return Face(offer, "".join(ours[head : len(ours) - tail]), tag, (head > 0, tail > 0))


def _look(face: Face) -> tuple[object, ...]:
    return face.offer.text, *face[1:]


class CandidateButton(FlatButton):
    chosen = Signal(object)  # its offer
    attended = Signal()  # the pointer or the focus has come or gone
    menu_requested = Signal(str, QPoint)

    def __init__(self, key: str = "", *, tentative: bool = False) -> None:
        super().__init__()
        self._key, self._tentative = key, tentative
        self.face: Face = NO_FACE
        # Fingers and most pens have no right button.
        self._long_press = QTimer(self, singleShot=True, interval=_LONG_PRESS_MS)
        self._long_press.timeout.connect(self._held)
        self.pressed.connect(self._long_press.start)
        self.released.connect(self._long_press.stop)
        self.clicked.connect(lambda: self.chosen.emit(self.face.offer))
        self.setEnabled(False)

    def present(self, face: Face) -> None:
        looks_the_same = _look(face) == _look(self.face)
        self.face, text = face, face.offer.text
        if looks_the_same:
            return
        self.setText(text)
        self.setAccessibleName(f"{text} {face.tag}".strip())
        self.setEnabled(bool(text))
        self.update()

    def event(self, event: QEvent) -> bool:
        kinds = QEvent.Type
        if event.type() in (kinds.Enter, kinds.FocusIn, kinds.Leave, kinds.FocusOut):
            self.attended.emit()
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.focusNextPrevChild(event.key() == Qt.Key.Key_Right)
        else:
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._request_menu()

    def _held(self) -> None:
        if self.isDown():  # unless it was a palm, and has been let go
            self._request_menu()

    def _request_menu(self) -> None:
        self.setDown(False)
        if self.text():
            self.menu_requested.emit(self.text(), self.mapToGlobal(self.rect().bottomLeft()))

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, area, tag = self.palette(), QRectF(self.rect()), self.face.tag
        fill, accent = palette.window().color(), colours.accent(palette)
        border = QPen(colours.blend(fill, colours.ink(palette), 0.22))
        if self._tentative:
            border.setDashPattern([2, 3])
        elif self.face.is_first:
            fill, border = colours.blend(colours.paper(palette), accent, 0.16), QPen(accent, 1.5)
        else:
            fill = colours.paper(palette)
        with QPainter(self) as painter:
            self.paint_face(painter, fill, border)
            painter.setPen(colours.ink(palette, 0.8 if self._tentative else 1.0))
            top = MARGIN if self._key else KEYLESS_MARGIN
            self._paint_text(painter, area.adjusted(_PADDING / 2, top, -_PADDING / 2, -MARGIN))
            painter.setPen(colours.muted(palette))
            painter.setFont(small_font(10))
            painter.drawText(area.adjusted(4, 1, 0, 0), _Align.AlignTop, self._key)
            if painter.fontMetrics().horizontalAdvance(tag) > area.width() - 3:
                painter.setFont(small_font(9))
            painter.drawText(
                area.adjusted(0, 0, 0, -1), _Align.AlignBottom | _Align.AlignHCenter, tag
            )

    def _paint_text(self, painter: QPainter, area: QRectF) -> None:
        size = min(area.height(), area.width() / max(self.face.length, 1))
        pixels = int(max(size, _SMALLEST_TEXT))
        painter.setFont(japanese_font(pixels))
        text, gap = as_drawn(self.face.text), pixels * _GAP_LENGTH
        before, after = self.face.gaps
        area = area.adjusted(gap * before, 0, -gap * after, 0)
        if size < _SMALLEST_TEXT:
            text = painter.fontMetrics().elidedText(
                text, Qt.TextElideMode.ElideMiddle, int(area.width())
            )
        painter.drawText(area, _Align.AlignCenter | Qt.TextFlag.TextDontClip, text)
        reach = (painter.fontMetrics().horizontalAdvance(text) + gap) / 2
        painter.setFont(japanese_font(int(gap)))
        painter.setPen(colours.muted(self.palette()))
        for shift in compress((-reach, reach), self.face.gaps):
            painter.drawText(area.translated(shift, 0), _Align.AlignCenter, "…")
