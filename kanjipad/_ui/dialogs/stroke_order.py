"""The user's ink beside the model, with what went differently."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QPolygonF, QTransform
from PySide6.QtWidgets import QGridLayout, QListWidget, QSizePolicy, QWidget

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import Stroke, Strokes, fitted
from kanjipad._ui import colours
from kanjipad._ui.dialogs.dialog import Dialog
from kanjipad._ui.fonts import small_font
from kanjipad._ui.painting import page_transform, paint_paper, trace_of
from kanjipad._ui.widgets.labels import plain_label
from kanjipad_core import Ink, StrokeFault, StrokeOrderReport

_INK_WIDTH = 20.0
_BADGE_RADIUS = 7.5
_SPACING = 3


def sentence(fault: StrokeFault) -> str:
    text = {
        "order": tr("Your stroke {written} is out of order: it is stroke {model} of the model."),
        "backwards": tr("Your stroke {written} was written backwards."),
        "joined": tr("Your stroke {written} joins strokes {model}. Lift the pen between them."),
        "broken": tr("Your strokes {written} are one stroke, number {model} of the model."),
        "missing": tr("Stroke {model} of the model is missing."),
        "extra": tr("Your stroke {written} is extra."),
    }[fault.kind]
    written, model = (", ".join(str(i + 1) for i in side) for side in (fault.written, fault.model))
    return text.format(written=written, model=model)


def _verdict(report: StrokeOrderReport) -> str:
    """For ink that has no fault to point at."""
    if report.assembled:
        return tr(
            "This model was assembled from its parts. Its order is a guess, so yours is not judged."
        )
    if report.right_so_far:
        message = tr("Right so far: {written} of {all} strokes.")
        return message.format(written=len(report.links), all=len(report.model))
    return tr("Every stroke is there, in the right order and direction.")


class NumberedInk(QWidget):
    """Strokes with a number where each one starts. Marked ones stand out."""

    def __init__(self, name: str, strokes: Strokes) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setMinimumSize(200, 200)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._strokes = strokes
        self.marked: Collection[int] = ()

    def sizeHint(self) -> QSize:
        return QSize(270, 270)

    def mark(self, indices: Collection[int]) -> None:
        self.marked = indices
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, area = self.palette(), QRectF(self.rect())
        page = page_transform(area)
        shades = [
            colours.warning(palette) if index in self.marked else colours.ink(palette, 0.7)
            for index in range(len(self._strokes))
        ]
        with QPainter(self) as painter:
            paint_paper(painter, area, palette)
            painter.setTransform(page)
            for stroke, shade in zip(self._strokes, shades, strict=True):
                trace_of(stroke).paint(painter, shade, _INK_WIDTH)
            painter.resetTransform()
            painter.setFont(small_font(9))
            taken: list[QPointF] = []
            for index, (stroke, shade) in enumerate(zip(self._strokes, shades, strict=True)):
                taken.append(_badge_place(stroke, page, taken))
                self._paint_badge(painter, taken[-1], index + 1, shade)

    def _paint_badge(self, painter: QPainter, centre: QPointF, number: int, shade: QColor) -> None:
        corner = QPointF(_BADGE_RADIUS, _BADGE_RADIUS)
        disc = QRectF(centre - corner, centre + corner)
        painter.setPen(QPen(shade, 1))
        painter.setBrush(colours.paper(self.palette()))
        painter.drawEllipse(disc)
        painter.setPen(colours.ink(self.palette()))
        painter.drawText(disc, Qt.AlignmentFlag.AlignCenter, str(number))


def _badge_place(stroke: Stroke, page: QTransform, taken: Sequence[QPointF]) -> QPointF:
    """The stroke's start or, where another stroke starts too, a little way along it."""
    path = QPainterPath()
    path.addPolygon(page.map(QPolygonF([QPointF(point.x, point.y) for point in stroke])))
    start = page.map(QPointF(stroke[0].x, stroke[0].y))
    along = (path.pointAtPercent(path.percentAtLength(d)) for d in range(0, int(path.length()), 3))
    free = (p for p in along if all(QLineF(p, q).length() > 2 * _BADGE_RADIUS for q in taken))
    return next(free, start)


class StrokeOrderDialog(Dialog):
    def __init__(self, parent: QWidget, char: str, ink: Ink, report: StrokeOrderReport) -> None:
        super().__init__(parent, tr("Stroke order of {char}").format(char=char))
        self._faults = () if report.right_so_far else report.faults
        title = tr("Assembled model") if report.assembled else tr("Model")
        self.written = NumberedInk(tr("Your ink"), fitted(ink))
        self.model = NumberedInk(title, fitted(report.model))
        pictures = QGridLayout()
        for column, picture in enumerate((self.written, self.model)):
            pictures.addWidget(plain_label(picture.accessibleName()), 0, column)
            pictures.addWidget(picture, 1, column)
        self.column.addLayout(pictures, 1)
        self.sentences = QListWidget()
        self.sentences.setWordWrap(True)
        self.sentences.setSpacing(_SPACING)
        self.sentences.setAccessibleName(tr("Differences"))
        self.sentences.addItems([sentence(fault) for fault in self._faults] or [_verdict(report)])
        rows = min(max(self.sentences.count(), 2), 6)
        self.sentences.setFixedHeight(rows * (self.sentences.sizeHintForRow(0) + 2 * _SPACING) + 4)
        self.sentences.itemSelectionChanged.connect(self._mark)
        self.column.addWidget(self.sentences)
        self.buttons.setFocus()
        self._mark()

    def _mark(self) -> None:
        """Mark the strokes of the selected sentence, or of all of them."""
        rows = [index.row() for index in self.sentences.selectedIndexes()]
        faults = [fault for row, fault in enumerate(self._faults) if row in rows or not rows]
        self.written.mark({index for fault in faults for index in fault.written})
        self.model.mark({index for fault in faults for index in fault.model})
