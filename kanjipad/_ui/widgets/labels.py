"""Labels that show their text as it is, never as markup."""

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QAction, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QWidget

from kanjipad._common.translation import tr
from kanjipad._ui import colours
from kanjipad._ui.fonts import small_font
from kanjipad._ui.painting import paint_panel
from kanjipad._ui.widgets.buttons import IconButton

_STATUS_MS = 5000


def plain_label(text: str = "") -> QLabel:
    return QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)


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


class StatusLine(Caption):
    """Says what just happened, then goes back to its standing text."""

    def __init__(self) -> None:
        super().__init__("", 12)
        self.setObjectName("status")
        self._standing = ""
        self._expiry = QTimer(self, singleShot=True, interval=_STATUS_MS)
        self._expiry.timeout.connect(self.settle)

    def say(self, text: str) -> None:
        self.setText(text)
        self._expiry.start()

    def settle(self) -> None:
        self.setText(self._standing)

    def stand(self, text: str) -> None:
        self._standing = text
        self.setText(text)


class Notice(QWidget):
    """A problem, shown without blocking the pad, until it is dismissed."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.label = plain_label()
        self.label.setFont(small_font(12))
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        dismiss = QAction(tr("Dismiss"), self)
        dismiss.triggered.connect(self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 5, 5, 5)
        layout.addWidget(self.label, 1)
        layout.addWidget(IconButton("dismiss", dismiss), 0, Qt.AlignmentFlag.AlignTop)
        self.hide()

    def tell(self, text: str) -> None:
        # A long path has no spaces to wrap at.
        self.label.setText(text.replace("/", "/\N{ZERO WIDTH SPACE}"))
        self.show()

    def text(self) -> str:
        """What is being shown, if anything."""
        return "" if self.isHidden() else self.label.text().replace("\N{ZERO WIDTH SPACE}", "")

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        with QPainter(self) as painter:
            paint_panel(
                painter, QRectF(self.rect()), palette.window().color(), colours.warning(palette)
            )
