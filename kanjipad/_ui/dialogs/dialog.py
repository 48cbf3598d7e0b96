"""What the pad's dialogs share."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QVBoxLayout, QWidget

from kanjipad._ui.fonts import japanese_font
from kanjipad._ui.widgets.labels import plain_label

_Button = QDialogButtonBox.StandardButton


class Dialog(QDialog):
    """A column of widgets above a row of buttons. It is deleted when it closes."""

    def __init__(
        self, parent: QWidget, title: str, buttons: QDialogButtonBox.StandardButton = _Button.Close
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.buttons = QDialogButtonBox(buttons)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.column = QVBoxLayout()
        layout = QVBoxLayout(self)
        layout.addLayout(self.column, 1)
        layout.addWidget(self.buttons)


class TextQuestion(Dialog):
    """Asks for one line of text, and takes only a valid answer."""

    def __init__(
        self, parent: QWidget, title: str, question: str, is_valid: Callable[[str], bool]
    ) -> None:
        super().__init__(parent, title, _Button.Ok | _Button.Cancel)
        self.field = QLineEdit()
        self.field.setFont(japanese_font(16))
        self.field.setAccessibleName(title)
        self.column.addWidget(plain_label(question))
        self.column.addWidget(self.field)
        self.setMinimumWidth(340)
        ok = self.buttons.button(_Button.Ok)
        ok.setEnabled(False)
        self.field.textChanged.connect(lambda text: ok.setEnabled(is_valid(text.strip())))

    def ask(self, suggestion: str, then: Callable[[str], None]) -> None:
        self.field.setText(suggestion)
        self.field.selectAll()
        self.field.setFocus()
        self.accepted.connect(lambda: then(self.field.text().strip()))
        self.open()
