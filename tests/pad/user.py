"""Someone at the pad, with a mouse, a keyboard and a pen."""

from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt
from PySide6.QtGui import (
    QDragEnterEvent,
    QDropEvent,
    QInputDevice,
    QKeySequence,
    QMouseEvent,
    QPointingDevice,
    QTabletEvent,
)
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit

from kanjipad._model.strokes import PAGE
from kanjipad_core import model_ink

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
NO_BUTTON, NO_MODIFIER = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
Type = QEvent.Type
PATIENCE_MS = 10_000


def urls(*addresses):
    data = QMimeData()
    data.setUrls(addresses)
    return data


class Pen:
    def __init__(self, widget, end=QPointingDevice.PointerType.Pen):
        self._widget = widget
        senses = QInputDevice.Capability.Position | QInputDevice.Capability.Pressure
        self._device = QPointingDevice("pen", 7, QInputDevice.DeviceType.Stylus, end, senses, 1, 3)

    def send(self, kind, place=(0, 0), *, pressure=0.5, button=NO_BUTTON, held=NO_BUTTON):
        local = QPointF(*place)
        where = (local, self._widget.mapToGlobal(local))
        tilt_and_height = (0, 0, 0, 0, 0)
        event = QTabletEvent(
            kind, self._device, *where, pressure, *tilt_and_height, NO_MODIFIER, button, held
        )
        proximity = kind in (Type.TabletEnterProximity, Type.TabletLeaveProximity)
        QApplication.sendEvent(QApplication.instance() if proximity else self._widget, event)
        return event

    def press(self, place, pressure=0.5):
        return self.send(Type.TabletPress, place, pressure=pressure, button=LEFT, held=LEFT)

    def move(self, place, pressure=0.5):
        self.send(Type.TabletMove, place, pressure=pressure, held=LEFT)

    def release(self, place):
        self.send(Type.TabletRelease, place, pressure=0, button=LEFT)

    def stroke(self, *places, pressure=0.5):
        self.press(places[0], pressure)
        for place in places[1:]:
            self.move(place, pressure)
        self.release(places[-1])


class User:
    def __init__(self, pad, qtbot):
        self.pad, self.window, self.canvas = pad, pad.window, pad.window.canvas
        self.pen = Pen(self.canvas)
        self._qtbot = qtbot

    @property
    def strokes(self):
        return self.window.drawing.strokes

    @property
    def matches(self):
        self.wait(lambda: self.pad.reading.is_current)
        return self.window.matches.chars

    @property
    def completions(self):
        self.wait(lambda: self.pad.reading.is_current)
        return self.window.completions.chars

    @property
    def text(self):
        return self.window.line.text()

    def wait(self, condition):
        self._qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def mouse(self, kind, place, *, button=LEFT, held=LEFT):
        local = QPointF(*place)
        event = QMouseEvent(kind, local, self.canvas.mapToGlobal(local), button, held, NO_MODIFIER)
        QApplication.sendEvent(self.canvas, event)

    def drag(self, *places, release=True):
        self.mouse(Type.MouseButtonPress, places[0])
        for place in places[1:]:
            self.mouse(Type.MouseMove, place, button=NO_BUTTON)
        if release:
            self.mouse(Type.MouseButtonRelease, places[-1], held=NO_BUTTON)

    def on_page(self, stroke):
        """A stroke in the unit square, as places on the canvas."""
        return [self.canvas.page().map(QPointF(x * PAGE, y * PAGE)).toTuple() for x, y in stroke]

    def write(self, what):
        """A character as it should be written, or strokes in the unit square."""
        for stroke in model_ink(what) if isinstance(what, str) else what:
            self.drag(*self.on_page(stroke))

    def key(self, keys):
        combination = QKeySequence(keys)[0]
        QTest.keyClick(
            QApplication.focusWidget(), combination.key(), combination.keyboardModifiers()
        )

    def click(self, button):
        if isinstance(button, str):
            button = self.window.findChild(QAbstractButton, button)
        QTest.mouseClick(button, LEFT)

    def pick(self, char):
        self.click(self.window.matches.buttons[self.matches.index(char)])

    def enter(self, text):
        for char in text:
            self.write(char)
            self.pick(char)

    def choose(self, menu, label):
        next(action for action in menu.actions() if action.text() == label).trigger()

    def dialog(self, kind):
        def showing():
            return [dialog for dialog in self.window.findChildren(kind) if dialog.isVisible()]

        self.wait(showing)
        return showing()[0]

    def name_file(self, path):
        dialog = self.dialog(QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    def drop(self, data):
        for kind in (QDragEnterEvent, QDropEvent):
            event = kind(QPoint(50, 200), Qt.DropAction.CopyAction, data, LEFT, NO_MODIFIER)
            QApplication.sendEvent(self.window, event)
            if not event.isAccepted():
                return False
        return True

    def return_to_pad(self):
        self.window.activateWindow()
        self.wait(self.window.isActiveWindow)

    def darkness(self):
        """How much ink is on the screen: the canvas's dark pixels."""
        image = self.canvas.grab().toImage()
        grey = image.convertToFormat(image.Format.Format_Grayscale8)
        return sum(value < 100 for value in bytes(grey.constBits()))
