"""Labels that show their text as it is, never as markup."""

import html
import re

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QAction, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.reference.forms import as_drawn
from kanjipad._ui import colours
from kanjipad._ui.fonts import small_font
from kanjipad._ui.painting import paint_panel
from kanjipad._ui.widgets.buttons import IconButton

_STATUS_SIZES = (12, 11, 10, 9, 8)
_WRAPPED = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap


def plain_label(text: str = "") -> QLabel:
    return QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)


def plain_tip(text: str) -> str:
    """Tool tips are taken as markup."""
    return f"<p style='white-space: pre-wrap'>{html.escape(text)}</p>" if text else ""


class Caption(QLabel):
    """One quiet line, shortened to fit."""

    def __init__(self, text: str, pixel_size: int) -> None:
        super().__init__(text, textFormat=Qt.TextFormat.PlainText)
        self.setFont(small_font(pixel_size))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(pixel_size + 5)

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.rect().adjusted(2, 0, -2, 0)
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, area.width())
        with QPainter(self) as painter:
            painter.setPen(colours.muted(self.palette()))
            painter.drawText(area, self.alignment(), text)


class StatusLine(QLabel):
    """Takes a second line, and then smaller letters, so that nothing is cut off."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setObjectName("status")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def say(self, text: str) -> None:
        self.setText(text)
        self.setToolTip(plain_tip(text))

    def fitting_size(self) -> int | None:
        """The size of the largest letters in which all the text shows."""
        area = self.rect().adjusted(2, 0, -2, 0)
        for size in _STATUS_SIZES:
            needed = QFontMetrics(small_font(size)).boundingRect(area, _WRAPPED, self.text())
            if needed.width() <= area.width() and needed.height() <= area.height():
                return size
        return None

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(colours.muted(self.palette()))
            painter.setFont(small_font(self.fitting_size() or _STATUS_SIZES[-1]))
            painter.drawText(self.rect().adjusted(2, 0, -2, 0), _WRAPPED, as_drawn(self.text()))


class Notice(QWidget):
    """A problem, shown without blocking the pad, until it is dismissed."""

    dismissed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.label = plain_label()
        self.label.setFont(small_font(12))
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        dismiss = QAction(tr("Dismiss"), self)
        dismiss.triggered.connect(self.dismissed)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 5, 5, 5)
        layout.addWidget(self.label, 1)
        layout.addWidget(IconButton("dismiss", dismiss), 0, Qt.AlignmentFlag.AlignTop)
        self.hide()

    def tell(self, text: str) -> None:
        # A long path has no spaces to wrap at.
        self.label.setText(re.sub(r"(?<=[/\\])", "\N{ZERO WIDTH SPACE}", text))
        self.setVisible(bool(text))

    def text(self) -> str:
        """What is being shown, if anything."""
        return "" if self.isHidden() else self.label.text().replace("\N{ZERO WIDTH SPACE}", "")

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        with QPainter(self) as painter:
            paint_panel(
                painter, QRectF(self.rect()), palette.window().color(), colours.warning(palette)
            )
