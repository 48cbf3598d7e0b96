"""The surface that the user writes on."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QEvent, QMarginsF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QSinglePointEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.ink.drawing import Drawing, Pixels
from kanjipad._model.ink.strokes import BRUSH_REACH, Stroke, area_around
from kanjipad._model.offers.answer import Answer
from kanjipad._ui import colours
from kanjipad._ui.canvas.backdrop import Backdrop, Nib
from kanjipad._ui.canvas.brush import brush_width
from kanjipad._ui.canvas.gesture import Gesture, Purpose
from kanjipad._ui.canvas.overlay import Overlay
from kanjipad._ui.canvas.pointer import INTERRUPTIONS, Pointer
from kanjipad._ui.canvas.view import View, mirrored
from kanjipad._ui.painting import box_from
from kanjipad_core import Painting

_SIDE = 360
_INK_WIDTH = 17.0
_LINE_BRUSH_WIDTH = 30.0
# A line of small characters gets finer ink: sizes on the page, each with its share of the width.
_FINER_INK = ((200, 0.5), (350, 0.7))
_THINNEST_PART = 12  # in pixels. A thinner drag runs along the text, not around it.
_WHEEL_NOTCHES = 4 * 120  # to a step


class Canvas(QWidget):
    """Shows a drawing and edits it."""

    touched = Signal()
    undo_requested = Signal()
    character_chosen = Signal(object)  # its index in the reading, or None
    tool_changed = Signal()

    def __init__(self, drawing: Drawing) -> None:
        super().__init__()
        self.setObjectName("canvas")
        self.setAccessibleName(tr("Writing area"))
        self.setAttribute(Qt.WidgetAttribute.WA_AcceptTouchEvents)
        self.setTabletTracking(True)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(200, 200)
        self._drawing = drawing
        self.view = View()
        self.overlay = Overlay(self, self.view)
        self.pointer = Pointer(self)
        self._backdrop = Backdrop(self, self.view)
        self._gesture: Gesture | None = None
        self._has_hint, self._is_brush = True, False
        self._switched_for: Pixels | None = None  # the picture whose usual tool the user changed
        self.pointer.began.connect(self.touched)
        self.pointer.began.connect(self._begin)
        self.pointer.moved.connect(self._extend)
        self.pointer.ended.connect(self._end)
        self.pointer.cancelled.connect(self._drop_gesture)
        self.pointer.barrel_pressed.connect(self.undo_requested)
        self.overlay.labels.chosen.connect(self._choose_character)
        self.overlay.controls.scrolled.connect(self._scroll)
        self.overlay.controls.tool_switched.connect(self._switch_tool)
        drawing.changed.connect(self._sheet_changed)

    @property
    def in_use(self) -> bool:
        """Whether the pen is down."""
        return self._gesture is not None

    @property
    def chooses_part(self) -> bool:
        """Whether a drag chooses a part of the picture. Over a lone character, it writes."""
        sheet = self._drawing.sheet
        is_usual = sheet.part is not None or len(self.overlay.answer.characters) != 1
        return sheet.picture_to_read is not None and is_usual != (
            self._switched_for is sheet.picture
        )

    def use_brush(self, on: bool) -> None:
        self._is_brush = on
        self.update()

    def show_answer(self, answer: Answer) -> None:
        old, self.overlay.answer = self.overlay.answer, answer
        if answer.selected and answer.question.selected != old.question.selected:
            self.view.reveal(self.overlay.on_page(answer.selected))
        if answer.question is not old.question or answer.best is not old.best:
            self._lay_out()

    def make_way(self, cover: QRectF) -> None:
        """Show the ink beside `cover`, smaller if need be. An empty one puts it back."""
        if cover != self.view.cover:
            self.view.cover = cover
            self._lay_out()

    def page(self) -> QTransform:
        """From page to widget coordinates."""
        return self.view.transform()

    def painting(self) -> Painting:
        """The writing as the canvas shows it."""
        ink, area, nib = self._drawing.ink(), area_around(self._drawing.strokes), self._nib()
        if nib.is_brush:
            return Painting(ink, area=area, stroke_width=nib.width)
        mode = "proportional" if ink.pressures else "constant"
        return Painting(ink, mode, area=area, stroke_width=nib.width)

    def sizeHint(self) -> QSize:
        return QSize(_SIDE, _SIDE)

    def event(self, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Leave:
            self.overlay.point_at(None)
        elif kind == QEvent.Type.MouseMove and isinstance(event, QSinglePointEvent):
            self.overlay.point_at(None if self.in_use else event.position().toPoint())
        if event.isInputEvent() or kind in INTERRUPTIONS or kind == QEvent.Type.Leave:
            return self.pointer.handle(event) or super().event(event)
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.overlay.is_line and not self.in_use:
            self._scroll(-sum(event.angleDelta().toTuple()) / _WHEEL_NOTCHES)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view.resize(QRectF(self.rect()))
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        sheet, gesture, nib, page = self._drawing.sheet, self._gesture, self._nib(), self.page()
        is_writing = gesture is not None and gesture.purpose is Purpose.WRITE
        if gesture and gesture.erased:
            kept = (s for index, s in enumerate(sheet.strokes) if index not in gesture.erased)
            sheet = replace(sheet, strokes=tuple(kept))
        backdrop = self._backdrop.pixmap(
            sheet, nib, is_written_on=is_writing or bool(sheet.strokes), has_hint=self._has_hint
        )
        ink, accent = colours.ink(self.palette()), colours.accent(self.palette())
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, backdrop)
            nib.paint(painter, self.overlay.paint(painter), page, accent)
            if gesture and gesture.purpose is Purpose.CHOOSE_PART:
                painter.setPen(QPen(accent, 1.5, Qt.PenStyle.DashLine))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(gesture.on_canvas)
            elif gesture and gesture.points and is_writing and nib.is_brush:
                nib.paint(painter, [Stroke(gesture.points)], page, ink)
            elif gesture:
                painter.setTransform(page)
                gesture.trace.paint(painter, ink, nib.width)

    def _nib(self) -> Nib:
        is_line = self.overlay.is_line and bool(self.overlay.answer.question.sheet.strokes)
        if self._is_brush and not is_line:
            return Nib(brush_width(self._drawing.strokes), is_brush=True)
        size = self.overlay.character_size() if is_line else float("inf")
        share = next((share for below, share in _FINER_INK if size < below), 1.0)
        if self._is_brush:
            return Nib(_LINE_BRUSH_WIDTH * share, is_brush=True)
        # Ink grows more slowly than the window, or a large pad would write like a marker.
        return Nib(_INK_WIDTH * share * min(1.0, (_SIDE / min(self.size().toTuple())) ** 0.5))

    def _sheet_changed(self) -> None:
        self.view.show(self._drawing.sheet)
        self._has_hint &= self._drawing.sheet.is_blank
        self.update()

    def _lay_out(self) -> None:
        has_picture = self._drawing.sheet.picture_to_read is not None
        self.overlay.lay_out(("pen" if self.chooses_part else "crop") * has_picture)

    def _scroll(self, steps: float) -> None:
        self.view.scroll(steps, self.overlay.answer.is_down)
        self._lay_out()

    def _switch_tool(self) -> None:
        picture = self._drawing.sheet.picture
        self._switched_for = None if self._switched_for is picture else picture
        self._lay_out()
        self.tool_changed.emit()

    def _choose_character(self, index: int) -> None:
        is_selected = index == self.overlay.answer.question.selected
        self.character_chosen.emit(None if is_selected else index)

    def _begin(self, erasing: bool) -> None:
        self.setFocus()
        writes = Purpose.CHOOSE_PART if self.chooses_part else Purpose.WRITE
        purpose = Purpose.ERASE if erasing else writes
        self._gesture, self._has_hint = Gesture(purpose, self.view, self._drawing.strokes), False
        self.update()

    def _extend(self, place: QPointF, pressure: float | None) -> None:
        gesture = self._gesture
        if not (gesture and gesture.extend(place, pressure)):
            return
        if gesture.purpose is not Purpose.WRITE:
            self.update()
        elif self._is_brush:
            # Where a brush stroke goes next can change the shape of all of it.
            reach = QMarginsF() + BRUSH_REACH * self.page().m11()
            self.update((gesture.on_canvas + reach).toAlignedRect())
        else:
            changed = gesture.tail() + (QMarginsF() + 2 * _INK_WIDTH)
            self.update(self.page().mapRect(changed).toAlignedRect())

    def _end(self) -> None:
        gesture = self._gesture
        self._drop_gesture()
        if not (gesture and gesture.points):
            return
        place = gesture.on_canvas.center()
        if gesture.purpose is Purpose.ERASE:
            self._drawing.remove(gesture.erased)
        elif gesture.is_tap and (button := self.overlay.button_at(place.toPoint())):
            button.click()
        elif gesture.is_tap and self.overlay.answer.selected:
            self.character_chosen.emit(None)
        elif gesture.purpose is Purpose.WRITE:
            self._drawing.add(Stroke(gesture.points), self.view.area())
        elif not gesture.is_tap:
            self._choose_part(gesture.on_canvas)
        elif hits := [index for index, box in enumerate(self.overlay.boxes) if box.contains(place)]:
            self._choose_character(hits[0])
        else:
            self._drawing.read_only(None)

    def _choose_part(self, dragged: QRectF) -> None:
        picture = self._drawing.sheet.picture
        if picture is None:
            return
        to_canvas = self.view.picture_transform(picture) * self.page()
        if min(dragged.size().toTuple()) < _THINNEST_PART:
            whole = to_canvas.mapRect(QRectF(0, 0, picture.shape[1], picture.shape[0]))
            dragged = _part_along(dragged, self.overlay.boxes, whole)
        self._switched_for = None
        self._drawing.read_only(box_from(to_canvas.inverted()[0].mapRect(dragged)))

    def _drop_gesture(self) -> None:
        self._gesture = None
        self.update()


def _part_along(dragged: QRectF, characters: Sequence[QRectF], picture: QRectF) -> QRectF:
    """The characters whose middle a drag passes, whole; or else that stretch of the picture."""
    if dragged.height() > dragged.width():
        turned = [mirrored(box) for box in characters]
        return mirrored(_part_along(mirrored(dragged), turned, mirrored(picture)))
    part = QRectF()
    for box in characters:
        if box.intersects(dragged) and dragged.left() <= box.center().x() <= dragged.right():
            part |= box + (QMarginsF() + 1)
    return part or QRectF(dragged.x(), picture.y(), dragged.width(), picture.height())
