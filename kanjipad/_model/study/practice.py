"""Practising characters, and checking the stroke order of written ink.

It has ink of its own, and knows nothing of the drawing, the text or the lessons.
"""

from collections.abc import Sequence
from enum import Enum, auto

from PySide6.QtCore import QObject, Signal

from kanjipad._common.translation import tr
from kanjipad._model.ink.strokes import PAGE_BOX, Stroke, Strokes, from_model, to_ink
from kanjipad_core import StrokeFault, StrokeOrderReport, check_stroke_order

_MISSES_BEFORE_HINT = 3
_AREA = PAGE_BOX.as_area()


class Stage(Enum):
    OFF = auto()
    WATCH = auto()
    TRACE = auto()
    RECALL = auto()
    CHECK = auto()  # of ink that was written before


def can_practise(char: str) -> bool:
    return check_stroke_order([], char) is not None


class Practice(QObject):
    changed = Signal()
    refused = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.stage = Stage.OFF
        self._chars: Sequence[str] = ()
        self._report: StrokeOrderReport | None = None
        self.strokes: Strokes = ()  # those that were right, or all that are checked
        self.around: Strokes = ()  # the rest of the line that they are part of
        self.miss: tuple[Stroke, StrokeFault] | None = None
        self._misses = 0

    @property
    def is_on(self) -> bool:
        return self.stage is not Stage.OFF

    @property
    def char(self) -> str:
        return self._chars[0]

    @property
    def report(self) -> StrokeOrderReport:
        assert self._report
        return self._report

    @property
    def model(self) -> Strokes:
        return from_model(self.report.model)

    @property
    def faults(self) -> tuple[StrokeFault, ...]:
        """Those that are to be marked."""
        if self.stage is Stage.CHECK:
            return () if self.report.right_so_far else self.report.faults
        return (self.miss[1],) if self.miss else ()

    @property
    def is_complete(self) -> bool:
        return len(self.strokes) >= len(self.report.model)

    @property
    def shows_next_stroke(self) -> bool:
        is_helped = self.stage is Stage.TRACE or self._misses >= _MISSES_BEFORE_HINT
        return is_helped and not self.is_complete

    @property
    def has_next(self) -> bool:
        return self.stage is not Stage.RECALL or len(self._chars) > 1

    def start(self, chars: Sequence[str]) -> None:
        """Those that have no model are left out."""
        if practised := [char for char in dict.fromkeys(chars) if can_practise(char)]:
            self._chars = practised
            self._begin(Stage.WATCH)
        elif chars:
            self.refused.emit(tr("There is no stroke order for {char}.").format(char=chars[0]))

    def check(self, char: str, strokes: Strokes, line: Strokes) -> None:
        """`char` must have a model. `strokes` are its part of `line`."""
        report = check_stroke_order(to_ink(strokes), char)
        if report and report.right_so_far and strokes == line:
            # Stretched to fill a frame, almost any one stroke is a good beginning.
            in_place = check_stroke_order(to_ink(strokes), char, area=_AREA)
            if in_place and any(fault.kind == "order" for fault in in_place.faults):
                report = in_place
        self._chars, self._report, self.stage, self.miss = [char], report, Stage.CHECK, None
        self.strokes, self.around = strokes, tuple(each for each in line if each not in strokes)
        self.changed.emit()

    def again(self) -> None:
        """With nothing written yet, from watching."""
        is_begun = self.stage in (Stage.TRACE, Stage.RECALL) and (self.strokes or self.miss)
        self._begin(self.stage if is_begun else Stage.WATCH)

    def next(self) -> None:
        if not self.has_next:
            self.leave()
            return
        if self.stage is Stage.RECALL:
            self._chars = self._chars[1:]
        self._begin(
            {Stage.WATCH: Stage.TRACE, Stage.TRACE: Stage.RECALL}.get(self.stage, Stage.WATCH)
        )

    def leave(self) -> None:
        if self.is_on:
            self.stage = Stage.OFF
            self.changed.emit()

    def touch(self) -> None:
        """The pen has come down, which ends watching and checking."""
        if self.stage is Stage.WATCH:
            self._begin(Stage.TRACE)
        elif self.stage is Stage.CHECK:
            self.leave()

    def write(self, stroke: Stroke) -> None:
        """A wrong stroke is marked, and not kept."""
        if not self.is_on or self.is_complete:
            return
        strokes = (*self.strokes, stroke)
        report = check_stroke_order(to_ink(strokes), self.char, area=_AREA)
        assert report
        if faults := [each for each in report.faults if len(self.strokes) in each.written]:
            self.miss, self._misses = (stroke, faults[0]), self._misses + 1
        else:
            self.strokes, self._report, self.miss, self._misses = strokes, report, None, 0
        self.changed.emit()

    def _begin(self, stage: Stage) -> None:
        self.stage, self._report = stage, check_stroke_order([], self.char)
        self.strokes, self.around, self.miss, self._misses = (), (), None, 0
        self.changed.emit()
