"""The surface that the user writes on."""

import time
from collections.abc import Iterable, Sequence

from PySide6.QtCore import QEvent, QMarginsF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QPixmap, QPolygonF, QResizeEvent, QTransform
from PySide6.QtWidgets import QSizePolicy, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.drawing import Drawing
from kanjipad._model.strokes import BRUSH_REACH, PAGE, Point, Stroke, touches
from kanjipad._ui import colours
from kanjipad._ui.canvas.brush import BrushMarks
from kanjipad._ui.canvas.pointer import INTERRUPTIONS, Pointer
from kanjipad._ui.painting import (
    Trace,
    blank_pixmap,
    page_transform,
    paint_paper,
    paint_picture,
    trace_of,
)

_INK_WIDTH = 17.0
_ERASER_RADIUS = 28.0
_TRACED_PICTURE_OPACITY = 0.2


class Canvas(QWidget):
    """Shows a drawing and edits it. Ink may lie outside the page, where the canvas is wider."""

    touched = Signal()
    undo_requested = Signal()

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
        self._zoom = 1.0
        self._finished: QPixmap | None = None  # the paper and every finished stroke
        self._show_hint = True
        self._points: list[Point] = []
        self._trace = Trace()
        self._brush = False
        self._wet_area = QRectF()  # around the stroke in progress
        self._erasing = self._outside = False
        self._erased: set[int] = set()
        self._pointer = Pointer(self)
        self._pointer.began.connect(self._begin)
        self._pointer.moved.connect(self._extend)
        self._pointer.ended.connect(self._end)
        self._pointer.cancelled.connect(self._drop_gesture)
        self._pointer.began.connect(self.touched)
        self._pointer.barrel_pressed.connect(self.undo_requested)
        drawing.changed.connect(self._refit)

    @property
    def in_use(self) -> bool:
        """Whether a stroke is being written."""
        return bool(self._points)

    def use_brush(self, on: bool) -> None:
        self._brush = on
        self._repaint_all()

    def sizeHint(self) -> QSize:
        return QSize(360, 360)

    def page(self) -> QTransform:
        """From page to widget coordinates."""
        return page_transform(QRectF(self.rect()), self._zoom)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange:
            self._finished = None
        elif event.isInputEvent() or event.type() in INTERRUPTIONS:
            return self._pointer.handle(event) or super().event(event)
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refit()

    def _refit(self) -> None:
        """Zoom out as far as it takes to keep all the ink in view."""
        points = [point for stroke in self._drawing.strokes for point in stroke]
        width = max((abs(2 * point.x - PAGE) for point in points), default=0.0)
        height = max((abs(2 * point.y - PAGE) for point in points), default=0.0)
        scale = page_transform(QRectF(self.rect())).m11()
        self._zoom = 1 / max(1.0, width * scale / self.width(), height * scale / self.height())
        self._show_hint &= not points and self._drawing.picture is None
        self._repaint_all()

    def _repaint_all(self) -> None:
        self._finished = None
        self.update()

    def _begin(self, erasing: bool) -> None:
        self.setFocus()
        self._erasing, self._outside = erasing, False
        if self._show_hint or self._drawing.picture is not None:
            self._show_hint = False
            self._repaint_all()

    def _extend(self, place: QPointF, pressure: float | None) -> None:
        inside = QPointF(
            min(max(place.x(), 0), self.width()), min(max(place.y(), 0), self.height())
        )
        was_outside, self._outside = self._outside, inside != place
        if was_outside and self._outside:
            return  # the stroke waits at the edge until the pen returns or lifts
        spot = self.page().inverted()[0].map(inside)
        last = self._points[-1] if self._points else None
        if pressure is None and last:
            pressure = last.pressure
        now = round(time.monotonic() * 1000)
        point = Point(round(spot.x(), 1), round(spot.y(), 1), pressure, now)
        if last and (last.x, last.y) == (point.x, point.y):
            return
        self._points.append(point)
        if self._erasing:
            self._erase(last or point, point)
        else:
            self._trace.add(point)
            self._repaint_tail()

    def _repaint_tail(self) -> None:
        tail = QPolygonF([QPointF(point.x, point.y) for point in self._points[-3:]])
        changed = tail.boundingRect() + (QMarginsF() + 2 * self.ink_width())
        if self._brush:
            # Where a brush stroke goes next can change the shape of all of it.
            self._wet_area |= tail.boundingRect() + (QMarginsF() + BRUSH_REACH)
            changed = self._wet_area
        self.update(self.page().mapRect(changed).toAlignedRect())

    def _erase(self, start: Point, end: Point) -> None:
        for index, stroke in enumerate(self._drawing.strokes):
            if index not in self._erased and touches(stroke, start, end, _ERASER_RADIUS):
                self._erased.add(index)
                self._repaint_all()

    def _end(self) -> None:
        stroke, erased = tuple(self._points), self._erased
        self._drop_gesture()
        if self._erasing:
            self._drawing.remove(erased)
        else:
            self._drawing.add(stroke)

    def _drop_gesture(self) -> None:
        self._points, self._trace, self._erased = [], Trace(), set()
        self._wet_area = QRectF()
        self._repaint_all()

    def ink_width(self) -> float:
        """Ink grows more slowly than the window, or a large pad would write like a marker."""
        side = self.page().m11() * PAGE
        return float(_INK_WIDTH * min(1.0, (360 / side) ** 0.5))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._finished is None or self._finished.devicePixelRatio() != self.devicePixelRatioF():
            self._finished = self._paint_finished()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._finished)
            if not self._brush:
                self._paint_traces(painter, [self._trace])
            elif self._points and not self._erasing:
                self._paint_brush(painter, [tuple(self._points)])

    def _paint_traces(self, painter: QPainter, traces: Iterable[Trace]) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setTransform(self.page())
        for trace in traces:
            trace.paint(painter, colours.ink(self.palette()), self.ink_width())

    def _paint_brush(self, painter: QPainter, strokes: Sequence[Stroke]) -> None:
        marks = BrushMarks(strokes, self._drawing.strokes)
        marks.paint(painter, self.page(), colours.ink(self.palette()), self.rect())

    def _paint_finished(self) -> QPixmap:
        pixmap = blank_pixmap(self.size(), self)
        area, palette = QRectF(self.rect()), self.palette()
        with QPainter(pixmap) as painter:
            paint_paper(painter, area, self.page(), palette)
            if self._show_hint:
                painter.setPen(colours.ink(palette, 0.5))
                upper_half = area.adjusted(0, 0, 0, -area.height() / 2 - 8)
                where = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
                painter.drawText(upper_half, where, tr("Write a character here"))
            strokes = [s for at, s in enumerate(self._drawing.strokes) if at not in self._erased]
            if self._drawing.picture is not None:
                opacity = _TRACED_PICTURE_OPACITY if strokes or self.in_use else 1
                paint_picture(painter, self._drawing.picture, self.page(), opacity)
            if self._brush:
                self._paint_brush(painter, strokes)
            else:
                self._paint_traces(painter, map(trace_of, strokes))
        return pixmap
