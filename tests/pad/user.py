"""Someone at the pad, with a mouse, a keyboard and a pen."""

import numpy as np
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
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit, QWidget

from kanjipad._model.ink.strokes import PAGE, box_of
from kanjipad._ui.dialogs.settings import SettingsDialog
from kanjipad._ui.painting import rect_of
from kanjipad_core import model_ink

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
NO_BUTTON, NO_MODIFIER = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
Type = QEvent.Type
PATIENCE_MS = 60_000


def urls(*addresses):
    data = QMimeData()
    data.setUrls(addresses)
    return data


def greys(image):
    grey = image.convertToFormat(image.Format.Format_Grayscale8)
    return np.array(grey.constBits()).reshape(grey.height(), -1)[:, : grey.width()]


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
        self.model, self.pen = pad.model, Pen(self.canvas)
        self._qtbot = qtbot

    @property
    def strokes(self):
        return self.model.drawing.strokes

    @property
    def matches(self):
        self.wait(lambda: self.model.candidates.is_current)
        return self.window.offers.matches.texts

    @property
    def extras(self):
        self.wait(lambda: self.model.candidates.is_current)
        return self.window.offers.extras.texts

    @property
    def text(self):
        return self.window.line.text()

    def wait(self, condition):
        self._qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def mouse(self, kind, place, *, button=LEFT, held=LEFT, keys=NO_MODIFIER, device=None):
        local, device = QPointF(*place), device or QPointingDevice.primaryPointingDevice()
        where = local, self.canvas.mapToGlobal(local)
        event = QMouseEvent(kind, *where, button, held, keys, device)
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
        self.click(self.window.offers.matches.buttons[self.matches.index(char)])

    def enter(self, text):
        for char in text:
            self.write(char)
            self.pick(char)

    def set(self, name, choice=None):
        """In the settings, tick or untick a box, or choose from a list."""
        self.key("Ctrl+,")
        dialog = self.dialog(SettingsDialog)
        self.wait(dialog.isActiveWindow)
        control = dialog.findChild(QWidget, name)
        control.click() if choice is None else control.setCurrentText(choice)
        dialog.close()
        self.return_to_pad()

    def tap(self, button):
        """Through the canvas, as a real pointer reaches the buttons that lie on it."""
        if isinstance(button, str):
            button = self.canvas.findChild(QAbstractButton, button)
        assert button.isVisible()
        self.drag(button.geometry().center().toTuple())

    @property
    def labels(self):
        self.wait(lambda: self.model.candidates.is_current)
        return self.canvas.overlay.labels.shown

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

    def ink_on_screen(self):
        box = self.canvas.page().mapRect(rect_of(box_of(self.strokes))).toRect()
        return box.translated(self.canvas.mapToGlobal(QPoint()))

    def darkness(self):
        """How much ink is on the screen: the canvas's dark pixels."""
        return int((greys(self.canvas.grab().toImage()) < 100).sum())
