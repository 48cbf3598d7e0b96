"""The buttons in the canvas's corners, each there only when it is of use."""

from PySide6.QtCore import QObject, QPoint, Signal, SignalInstance
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from kanjipad._common.translation import tr
from kanjipad._ui.widgets.buttons import IconButton

_INSET = 5


class Controls(QObject):
    scrolled = Signal(int)  # -1 for back, 1 for on
    tool_switched = Signal()

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._buttons: dict[str, IconButton] = {}
        for name in ("left", "up"):
            self._add(name, tr("Back along the line")).connect(lambda: self.scrolled.emit(-1))
        for name in ("right", "down"):
            self._add(name, tr("More room")).connect(lambda: self.scrolled.emit(1))
        self._add("pen", tr("Write over the picture")).connect(self.tool_switched)
        self._add("crop", tr("Choose a part of the picture")).connect(self.tool_switched)

    def show_only(self, names: set[str]) -> None:
        for name, button in self._buttons.items():
            right = self._canvas.width() - button.width() - _INSET
            bottom = self._canvas.height() - button.height() - _INSET
            x = _INSET if name == "left" else right
            y = bottom if name in ("left", "right", "down") else _INSET
            is_beside_tool = name == "up" and not names.isdisjoint({"pen", "crop"})
            button.move(QPoint(x, y + is_beside_tool * (button.height() + _INSET)))
            button.setVisible(name in names)

    def _add(self, name: str, label: str) -> SignalInstance:
        action = QAction(label, self)
        self._buttons[name] = IconButton(name, action)
        self._buttons[name].lie_on(self._canvas)
        return action.triggered
