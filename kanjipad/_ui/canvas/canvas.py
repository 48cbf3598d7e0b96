"""The surface that the user writes on."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QSinglePointEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.ink.drawing import Drawing, Pixels
from kanjipad._model.ink.strokes import Box, Stroke, area_around
from kanjipad._model.offers.answer import Answer
from kanjipad._model.study.practice import Practice, Stage
from kanjipad._ui import colours
from kanjipad._ui.canvas.backdrop import Backdrop, Nib
from kanjipad._ui.canvas.brush import brush_width
from kanjipad._ui.canvas.overlay import Overlay
from kanjipad._ui.canvas.pointer import INTERRUPTIONS, Pointer
from kanjipad._ui.canvas.tools import CroppingTool, ErasingTool, Tool, WritingTool
from kanjipad._ui.canvas.view import View
from kanjipad._ui.practice.surface import PracticeSurface
from kanjipad_core import Painting

_SIDE = 360
_INK_WIDTH = 17.0
_LINE_BRUSH_WIDTH = 30.0
# A line of small characters gets finer ink: sizes on the page, each with its share of the width.
_FINER_INK = ((200, 0.5), (350, 0.7))
_WHEEL_NOTCHES = 4 * 120  # to a step


class Canvas(QWidget):
    """Shows a drawing and edits it."""

    touched = Signal()
    written = Signal(object, object)  # a stroke, and the room that there was to write in
    undo_requested = Signal()
    character_chosen = Signal(object)  # its index in the reading, or None
    tool_changed = Signal()
    menu_requested = Signal(str, QPoint)  # for a label

    def __init__(self, drawing: Drawing, practice: Practice) -> None:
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
        self._drawing, self._practice = drawing, practice
        self.view = View()
        self.overlay = Overlay(self, self.view)
        self.pointer = Pointer(self)
        self._backdrop = Backdrop(self, self.view)
        self.practice_surface = PracticeSurface(self, self.view, practice)
        self._tool: Tool | None = None
        self._is_brush, self._faded = False, frozenset[Stroke]()
        self._switched_for: Pixels | None = None  # the picture whose usual tool the user changed
        self.pointer.began.connect(self.touched)
        self.pointer.began.connect(self._begin)
        self.pointer.moved.connect(self._extend)
        self.pointer.ended.connect(self._end)
        self.pointer.cancelled.connect(self._drop_tool)
        self.pointer.barrel_pressed.connect(self.undo_requested)
        self.overlay.labels.chosen.connect(self._choose_character)
        self.overlay.controls.scrolled.connect(self._scroll)
        self.overlay.controls.tool_switched.connect(self._switch_tool)
        drawing.changed.connect(self._sheet_changed)
        practice.changed.connect(self._lay_out)

    @property
    def in_use(self) -> bool:
        """Whether the pen is down."""
        return self._tool is not None

    @property
    def chooses_part(self) -> bool:
        """Whether a drag chooses a part of the picture. For a lone or selected character, no."""
        sheet, answer = self._drawing.sheet, self.overlay.answer
        is_read = answer.question.sheet.picture is sheet.picture
        if is_read and answer.selected:
            return False
        is_usual = sheet.part is not None or not is_read or len(answer.characters) != 1
        return sheet.picture_to_read is not None and is_usual != (
            self._switched_for is sheet.picture
        )

    @property
    def _is_correcting_ink(self) -> bool:
        """A tap then stops that. Over a picture, it is the first dot of the right character."""
        return bool(
            self.overlay.answer.selected and self._drawing.strokes and not self._practice.is_on
        )

    def use_brush(self, on: bool) -> None:
        self._is_brush = on
        self.update()

    def show_answer(self, answer: Answer) -> None:
        old, self.overlay.answer = self.overlay.answer, answer
        if answer.selected and answer.question.selected != old.question.selected:
            self.view.reveal(self.overlay.on_page(answer.selected.box))
        if answer.question is not old.question or answer.best is not old.best:
            self._faded = answer.faded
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

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        label = self.overlay.button_at(event.pos())
        if label in self.overlay.labels.shown and label and not self.in_use:
            self.menu_requested.emit(label.text(), event.globalPos())

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.overlay.is_line and not (self.in_use or self._practice.is_on):
            self._scroll(-sum(event.angleDelta().toTuple()) / _WHEEL_NOTCHES)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view.resize(QRectF(self.rect()))
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        sheet, tool, nib = self._drawing.sheet, self._tool, self._nib()
        if self._practice.is_on:
            with QPainter(self) as painter:
                self.practice_surface.paint(painter, nib)
                if tool:
                    tool.paint(painter, nib, self.palette())
            return
        if tool and tool.hidden:
            sheet = replace(sheet, strokes=tuple(s for s in sheet.strokes if s not in tool.hidden))
        is_written_on = bool(sheet.strokes or (tool and tool.writes))
        backdrop = self._backdrop.pixmap(sheet, nib, self._faded, is_written_on=is_written_on)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, backdrop)
            accent = colours.accent(self.palette())
            nib.paint(painter, self.overlay.paint(painter), self.page(), accent)
            if tool:
                tool.paint(painter, nib, self.palette())

    def _nib(self) -> Nib:
        if self._practice.stage not in (Stage.OFF, Stage.CHECK):
            return Nib(_INK_WIDTH)
        is_line = self.overlay.is_line and bool(self.overlay.answer.question.sheet.strokes)
        if self._is_brush and not is_line:
            return Nib(brush_width(self._drawing.strokes), is_brush=True)
        size = self.overlay.character_size if is_line else float("inf")
        share = next((share for below, share in _FINER_INK if size < below), 1.0)
        if self._is_brush:
            return Nib(_LINE_BRUSH_WIDTH * share, is_brush=True)
        # Ink grows more slowly than the window, or a large pad would write like a marker.
        return Nib(_INK_WIDTH * share * min(1.0, (_SIDE / min(self.size().toTuple())) ** 0.5))

    def _sheet_changed(self) -> None:
        self.view.show(self._drawing.sheet)
        self.update()

    def _lay_out(self) -> None:
        has_picture = self._drawing.sheet.picture_to_read is not None
        other_tool = "pen" if self.chooses_part else "crop"
        self.overlay.lay_out(other_tool if has_picture else "", is_hidden=self._practice.is_on)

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
        picture = self._drawing.sheet.picture
        self._practice.touch()
        if self._practice.is_on:
            if not erasing:
                view = self.practice_surface.view()
                self._tool = WritingTool(view, lambda stroke, _: self._practice.write(stroke))
        elif erasing:
            self._tool = ErasingTool(self.view, self._drawing)
        elif self.chooses_part and picture is not None:
            choices = self._choose_character, self._choose_part
            self._tool = CroppingTool(self.view, picture, lambda: self.overlay.boxes, *choices)
        else:
            self._tool = WritingTool(self.view, self.written.emit)
        self.update()

    def _extend(self, place: QPointF, pressure: float | None) -> None:
        if self._tool and self._tool.gesture.extend(place, pressure):
            self.update(self._tool.follow(self._nib()).toAlignedRect())

    def _end(self) -> None:
        tool = self._tool
        self._drop_tool()
        if not (tool and tool.gesture.points):
            return
        is_tap = tool.taps_buttons and tool.gesture.is_tap
        if is_tap and (button := self.overlay.button_at(tool.gesture.on_canvas.center().toPoint())):
            button.click()
        elif is_tap and self._is_correcting_ink:
            self.character_chosen.emit(None)
        else:
            tool.finish()

    def _choose_part(self, part: Box | None) -> None:
        if part:
            self._switched_for = None
        self._drawing.read_only(part)

    def _drop_tool(self) -> None:
        self._tool = None
        self.update()
