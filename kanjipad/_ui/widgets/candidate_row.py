"""A row of ten characters to pick from."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPoint, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.describe import twin_tag
from kanjipad._ui import colours
from kanjipad._ui.fonts import japanese_font, small_font
from kanjipad._ui.widgets.buttons import FlatButton

KEYS = "1234567890"
_LONG_PRESS_MS = 600
_MARGIN = 12  # above the character for its key, and below it for its tag
_KEYLESS_MARGIN = 7
_Align = Qt.AlignmentFlag


class CandidateButton(FlatButton):
    attended = Signal(str)  # the character under the pointer or in focus, or "" when it is left
    menu_requested = Signal(str, QPoint)

    def __init__(self, key: str, *, tentative: bool) -> None:
        super().__init__()
        self._key, self._tentative = key, tentative
        self.tag = ""
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        # Fingers and most pens have no right button.
        self._long_press = QTimer(self, singleShot=True, interval=_LONG_PRESS_MS)
        self._long_press.timeout.connect(self._request_menu)
        self.pressed.connect(self._long_press.start)
        self.released.connect(self._long_press.stop)
        self.offer("")

    def offer(self, char: str) -> None:
        self.tag = twin_tag(char) if char else ""
        self.setText(char)
        self.setAccessibleName(f"{char} {self.tag}".strip() or tr("No candidate"))
        self.setEnabled(bool(char))

    def sizeHint(self) -> QSize:
        return QSize(34, 40)

    def minimumSizeHint(self) -> QSize:
        return QSize(28, 40)

    def event(self, event: QEvent) -> bool:
        kind = event.type()
        if kind in (QEvent.Type.Enter, QEvent.Type.FocusIn):
            self.attended.emit(self.text())
        elif kind in (QEvent.Type.Leave, QEvent.Type.FocusOut):
            self.attended.emit("")
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.focusNextPrevChild(event.key() == Qt.Key.Key_Right)
        else:
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._request_menu()

    def _request_menu(self) -> None:
        self.setDown(False)
        if self.text():
            self.menu_requested.emit(self.text(), self.mapToGlobal(self.rect().bottomLeft()))

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, area, char = self.palette(), QRectF(self.rect()), self.text()
        fill = palette.window().color()
        border = QPen(colours.blend(fill, colours.ink(palette), 0.22 if char else 0.09))
        if self._tentative:
            border.setDashPattern([2, 3])
        elif char:
            fill = colours.paper(palette)
        with QPainter(self) as painter:
            self.paint_face(painter, fill, border)
            if not char:
                return
            top = _MARGIN if self._key else _KEYLESS_MARGIN
            face = area.adjusted(0, top, 0, -_MARGIN)
            painter.setPen(colours.ink(palette, 0.8 if self._tentative else 1.0))
            painter.setFont(japanese_font(int(min(face.height(), face.width() - 7))))
            painter.drawText(face, _Align.AlignCenter | Qt.TextFlag.TextDontClip, char)
            painter.setPen(colours.muted(palette))
            painter.setFont(small_font(9))
            painter.drawText(area.adjusted(4, 1, 0, 0), _Align.AlignTop, self._key)
            if painter.fontMetrics().horizontalAdvance(self.tag) > area.width() - 3:
                painter.setFont(small_font(8))
            painter.drawText(
                area.adjusted(0, 0, 0, -1), _Align.AlignBottom | _Align.AlignHCenter, self.tag
            )


class CandidateRow(QWidget):
    """Always ten places, so that nothing moves as candidates come and go."""

    picked = Signal(int)
    attended = Signal(str)
    menu_requested = Signal(str, QPoint)

    def __init__(self, name: str, *, tentative: bool) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.chars: tuple[str, ...] = ()
        self._tentative = tentative
        self.buttons = [
            CandidateButton("" if tentative else key, tentative=tentative) for key in KEYS
        ]
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for place, button in enumerate(self.buttons):
            layout.addWidget(button)
            button.clicked.connect(lambda _=False, place=place: self.picked.emit(place))
            button.attended.connect(self.attended)
            button.menu_requested.connect(self.menu_requested)
        self.scale_to(360)

    def scale_to(self, width: int) -> None:
        """Characters grow with the window, up to a point."""
        side = min(max(width // len(KEYS) - 9, 22), 40)
        self.setFixedHeight(side + _MARGIN + (_KEYLESS_MARGIN if self._tentative else _MARGIN))

    def offer(self, chars: Sequence[str]) -> None:
        self.chars = tuple(chars[: len(KEYS)])
        for place, button in enumerate(self.buttons):
            button.offer(self.chars[place] if place < len(self.chars) else "")

    def forget_pointer(self) -> None:
        """After a finger's tap, Qt goes on believing that a mouse rests on that button."""
        for button in self.buttons:
            if button.underMouse():
                button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
                button.update()
                self.attended.emit("")

    def attended_char(self) -> str:
        return next((b.text() for b in self.buttons if b.underMouse() or b.hasFocus()), "")
