"""What the pad's dialogs share."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QVBoxLayout, QWidget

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

    def add_button(self, label: str, action: Callable[[], None]) -> QPushButton:
        button = self.buttons.addButton(label, QDialogButtonBox.ButtonRole.ActionRole)
        button.setAutoDefault(False)
        button.clicked.connect(action)
        return button
