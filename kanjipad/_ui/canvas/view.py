"""Which part of the page is on the canvas, and how large."""

from PySide6.QtCore import QMarginsF, QPointF, QRectF
from PySide6.QtGui import QTransform

from kanjipad._model.ink.drawing import Pixels, Sheet
from kanjipad._model.ink.strokes import FEWEST_LINE_STROKES, PAGE, Box, box_of
from kanjipad._ui.painting import box_from, page_transform, rect_of

_MIDDLE = QPointF(PAGE, PAGE) / 2
_SHOWN_SHARE = 0.9
# In pixels. Rather than shrink a line further, the view scrolls.
_THINNEST_LINE = 56
_THINNEST_PICTURE = 24
_LEAST_LEGIBLE_SCALE = 0.5
_NEARLY = 1.1
_MARGIN = 8
_SCROLL_STEP = 0.7  # of the view
_KEPT_IN_VIEW = 0.2  # The end of the line stays, to write on from.


class View:
    """The page is a square as large as the canvas's shorter side. Ink may lie outside it."""

    def __init__(self) -> None:
        self.canvas = QRectF(0, 0, 1, 1)
        self.cover = QRectF()  # what lies over the canvas, and must not hide the ink
        self._sheet = Sheet()
        self._content = QRectF()
        self._zoom, self._centre = 1.0, _MIDDLE

    def transform(self) -> QTransform:
        """From the page to the canvas."""
        plain = self._plain()
        room = self.room_beside(self.cover)
        return plain if room is None else plain * _fitting(self._shown_content(), room)

    def picture_transform(self, picture: Pixels) -> QTransform:
        """From the picture's pixels to the page."""
        shown, pixel = self._shown_of(picture), 1 / page_transform(self.canvas).m11()
        least = _THINNEST_PICTURE / min(shown.size().toTuple())
        scale = pixel * _shown_scale(self._fitting_scale(shown), least)
        corner = _MIDDLE - shown.center() * scale
        return QTransform(scale, 0, 0, scale, corner.x(), corner.y())

    def visible(self) -> QRectF:
        return self._plain().inverted()[0].mapRect(self.canvas)

    def area(self) -> Box:
        return Box(*(round(edge, 1) for edge in box_from(self.visible())))

    def resize(self, canvas: QRectF) -> None:
        self.canvas = canvas
        self._content = self._content_of(self._sheet)
        self._fit()

    def show(self, sheet: Sheet) -> None:
        """Ink that is being written or mended never moves."""
        old, self._sheet = self._sheet, sheet
        self._content = self._content_of(sheet)
        is_first_stroke = not old.strokes and len(sheet.strokes) == 1
        is_same_ink = sheet.strokes[:1] == old.strokes[:1] or sheet.strokes[-1:] == old.strokes[-1:]
        is_edit = sheet.picture is old.picture and (is_first_stroke or is_same_ink)
        if sheet.is_blank or not (is_edit and self.visible().intersects(self._content)):
            self._fit()

    def scroll_range(self, is_down: bool) -> tuple[float, float]:
        """How far the view can go back (zero or less) and on, in page units."""
        view, content = self.visible(), self._content
        if is_down:
            view, content = mirrored(view), mirrored(content)
        past_end = (1 - _KEPT_IN_VIEW) * view.width() * bool(self._sheet.strokes)
        back, on = content.left() - view.left(), content.right() + past_end - view.right()
        margin = _MARGIN / self._plain().m11()
        return back - margin if back < -margin else 0.0, on + margin if on > margin else 0.0

    def scroll(self, steps: float, is_down: bool) -> None:
        back, on = self.scroll_range(is_down)
        length = self.visible().height() if is_down else self.visible().width()
        distance = min(max(steps * _SCROLL_STEP * length, back), on)
        self._centre = self._centre + (QPointF(0, distance) if is_down else QPointF(distance, 0))

    def reveal(self, box: QRectF) -> None:
        """Move just far enough to show `box`, which is on the page."""
        view = self.visible() - (QMarginsF() + _MARGIN / self._plain().m11())
        if not self.visible().contains(box):
            x = min(box.left() - view.left(), 0) or max(box.right() - view.right(), 0)
            y = min(box.top() - view.top(), 0) or max(box.bottom() - view.bottom(), 0)
            self._centre = self._centre + QPointF(x, y)

    def room_beside(self, cover: QRectF) -> QRectF | None:
        """The best place for the ink, or None if `cover` leaves it clear where it is."""
        shown = self._shown_content()
        if not shown.intersects(cover):
            return None
        left, top, right, bottom = box_from(self.canvas)
        sides = (
            Box(left, cover.bottom(), right, bottom),
            Box(left, top, right, cover.top()),
            Box(cover.right(), top, right, bottom),
            Box(left, top, cover.left(), bottom),
        )
        rooms = (rect_of(side) - (QMarginsF() + _MARGIN) for side in sides)
        return max(rooms, key=lambda room: _scale(shown, room))

    def share_left_by(self, cover: QRectF) -> float:
        """How large the ink can be shown beside `cover`; more than 1 if it need not move."""
        room = self.room_beside(cover)
        return 2.0 if room is None else _scale(self._shown_content(), room)

    def _shown_of(self, picture: Pixels) -> QRectF:
        """In its pixels. Of one that is shown much reduced, the chosen part is enlarged."""
        whole, part = QRectF(0, 0, picture.shape[1], picture.shape[0]), self._sheet.part
        scale = max(self._fitting_scale(whole), _THINNEST_PICTURE / min(whole.size().toTuple()))
        if not part or scale > _LEAST_LEGIBLE_SCALE:
            return whole
        return rect_of(part) + (QMarginsF() + _THINNEST_PICTURE)

    def _fitting_scale(self, shown: QRectF) -> float:
        return min(self.canvas.width() / shown.width(), self.canvas.height() / shown.height())

    def _plain(self) -> QTransform:
        shift = _MIDDLE - self._centre
        moved = QTransform.fromTranslate(shift.x(), shift.y())
        return moved * page_transform(self.canvas, self._zoom)

    def _shown_content(self) -> QRectF:
        if self._sheet.is_blank:
            return QRectF()
        shown = self._plain().mapRect(self._content) + (QMarginsF() + _MARGIN / 2)
        return shown & self.canvas

    def _content_of(self, sheet: Sheet) -> QRectF:
        if sheet.strokes:
            return rect_of(box_of(sheet.strokes)) + (QMarginsF() + 0.01)  # never empty
        if sheet.picture is None:
            return QRectF()
        return self.picture_transform(sheet.picture).mapRect(self._shown_of(sheet.picture))

    def _fit(self) -> None:
        """Zoom out to keep all the ink in view, or show the start of a long line."""
        self._zoom, self._centre = 1.0, _MIDDLE
        content, view = self._content, self.visible()
        if self._sheet.is_blank or (view + (QMarginsF() + 1)).contains(content):
            return
        self._centre = content.center()
        if strokes := self._sheet.strokes:
            thickness = min(content.size().toTuple()) * self._plain().m11()
            least = _THINNEST_LINE / thickness if len(strokes) >= FEWEST_LINE_STROKES else 0.0
            self._zoom = min(_shown_scale(_scale(content, view), least), 1.0)
        for is_down in (False, True):
            self.scroll(-float("inf"), is_down)


def mirrored(rect: QRectF) -> QRectF:
    """Along the diagonal, which makes a row of a column."""
    return QRectF(rect.y(), rect.x(), rect.height(), rect.width())


def _shown_scale(fitting: float, least: float) -> float:
    """What nearly fits at its `least` scale is shrunk a little more, rather than scrolled."""
    return _SHOWN_SHARE * fitting if least <= _NEARLY * fitting else least


def _scale(content: QRectF, room: QRectF) -> float:
    return min(room.width() / content.width(), room.height() / content.height(), 1.0)


def _fitting(content: QRectF, room: QRectF) -> QTransform:
    scale = max(_scale(content, room), 0.1)
    shift = room.center() - content.center() * scale
    return QTransform(scale, 0, 0, scale, shift.x(), shift.y())
