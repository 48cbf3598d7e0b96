"""Flat buttons that take their colours from the palette."""

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QAction, QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QPen
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QToolButton, QWidget

from kanjipad._common.bundle import bundled
from kanjipad._ui import colours
from kanjipad._ui.fonts import small_font
from kanjipad._ui.painting import paint_panel

_PRESS_KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)
_ICON_SIDE = 20


class FlatButton(QToolButton):
    def __init__(self) -> None:
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        # A click leaves the focus on the canvas, so that the keys go on working.
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.is_lit = False  # pointed at, though it takes no pointer events

    def lie_on(self, canvas: QWidget) -> None:
        self.setParent(canvas)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def event(self, event: QEvent) -> bool:
        # Space and Enter press the focused button, though the window has shortcuts for both.
        if isinstance(event, QKeyEvent) and event.key() in _PRESS_KEYS:
            event.accept()
            if event.type() == QEvent.Type.KeyPress:
                self.click()
            return True
        return super().event(event)

    def paint_face(self, painter: QPainter, fill: QColor, border: QPen) -> None:
        accent = colours.accent(self.palette())
        if self.isEnabled() and (self.isDown() or self.underMouse() or self.is_lit):
            fill = colours.blend(fill, accent, 0.35 if self.isDown() else 0.16)
        paint_panel(
            painter, QRectF(self.rect()), fill, QPen(accent, 2) if self.hasFocus() else border
        )


class _ActionButton(FlatButton):
    def __init__(self, action: QAction) -> None:
        super().__init__()
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{action.text()} ({keys})" if keys else action.text())
        self.setDefaultAction(action)
        self.setAccessibleName(action.text())


class LinkButton(_ActionButton):
    """A quiet word."""

    def __init__(self, word: str, action: QAction) -> None:
        super().__init__(action)
        self._word = word
        self.setObjectName(action.objectName())
        self.setFont(small_font(12))
        self.setFixedSize(self.fontMetrics().horizontalAdvance(word) + 16, 20)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.isEnabled():
            with QPainter(self) as painter:
                self.paint_face(painter, self.palette().window().color(), QPen(Qt.PenStyle.NoPen))
                painter.setPen(
                    colours.blend(colours.accent(self.palette()), colours.ink(self.palette()), 0.3)
                )
                area = self.rect().adjusted(0, 3, 0, 0)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, self._word)


class IconButton(_ActionButton):
    def __init__(self, icon: str, action: QAction) -> None:
        super().__init__(action)
        self._svg = bundled(f"icons/{icon}.svg").read_text(encoding="utf-8")
        self.setObjectName(icon)
        self.setFixedSize(34, 34)

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        colour = colours.ink(palette, 0.78 if self.isEnabled() else 0.3)
        fill, border = palette.window().color(), QPen(Qt.PenStyle.NoPen)
        if self.isChecked():
            colour = colours.accent(palette)
            fill, border = colours.blend(fill, colour, 0.16), QPen(colour)
        icon = QRectF(0, 0, _ICON_SIDE, _ICON_SIDE)
        icon.moveCenter(QRectF(self.rect()).center())
        with QPainter(self) as painter:
            self.paint_face(painter, fill, border)
            svg = self._svg.replace("currentColor", colour.name())
            QSvgRenderer(svg.encode()).render(painter, icon)
