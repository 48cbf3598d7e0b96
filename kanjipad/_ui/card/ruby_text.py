"""A text with furigana, wrapped between its words, each of which can be tapped."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFontMetricsF, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from kanjipad._common.glosses import furigana
from kanjipad._model.reference.forms import as_drawn
from kanjipad._ui import colours
from kanjipad._ui.fonts import japanese_font
from kanjipad._ui.painting import paint_panel
from kanjipad_core import Word, split_characters

_SIZE, _RUBY_SIZE = 22, 11
_RUBY_HEIGHT = 14
ROW_HEIGHT = 44
_BEGINS_NO_ROW = "、。，．！？」』）,.!?)"
_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip


class Run(NamedTuple):
    """A part of the word with the index `word`, and where it lies."""

    word: int
    text: str
    kana: str
    row: int
    left: float
    width: float

    @property
    def box(self) -> QRectF:
        return QRectF(self.left, self.row * ROW_HEIGHT, self.width, ROW_HEIGHT)


class RubyText(QWidget):
    tapped = Signal(int, str)  # the index of a word, and the character of it

    def __init__(self) -> None:
        super().__init__()
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self._font, self._ruby_font = japanese_font(_SIZE), japanese_font(_RUBY_SIZE)
        self.runs: list[Run] = []
        self._chosen: int | None = None

    def lay_out(self, words: Sequence[Word], width: int) -> None:
        self.runs = list(self._runs(words, width))
        self.setFixedSize(width, (self.runs[-1].row + 1) * ROW_HEIGHT if self.runs else 0)
        self.update()

    def mark(self, word: int | None) -> None:
        self._chosen = word
        self.update()

    def box_of(self, word: int) -> QRectF:
        """Of its first part."""
        place = bisect_left(self.runs, word, key=attrgetter("word"))
        return self.runs[place].box if place < len(self.runs) else QRectF()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        place = event.position()
        for run in self._runs_in(QRectF(place, place + QPointF(1, 1))):
            if run.box.contains(place) and (characters := split_characters(run.text)):
                share = (place.x() - run.left) / run.width
                self.tapped.emit(
                    run.word, characters[min(int(share * len(characters)), len(characters) - 1)]
                )
                return

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        tint = colours.blend(palette.window().color(), colours.accent(palette), 0.2)
        runs = self._runs_in(QRectF(event.rect()))
        with QPainter(self) as painter:
            for row in {run.row for run in runs}:
                own = [run.box for run in runs if (run.row, run.word) == (row, self._chosen)]
                if own:
                    paint_panel(painter, own[0].united(own[-1]), tint, Qt.PenStyle.NoPen)
            for run in runs:
                painter.setFont(self._ruby_font)
                painter.setPen(colours.ink(palette, 0.8))
                painter.drawText(
                    run.box.adjusted(0, 1, 0, _RUBY_HEIGHT - ROW_HEIGHT), _CENTRED, run.kana
                )
                painter.setFont(self._font)
                painter.setPen(colours.ink(palette))
                painter.drawText(
                    run.box.adjusted(0, _RUBY_HEIGHT, 0, -2), _CENTRED, as_drawn(run.text)
                )

    def _runs_in(self, area: QRectF) -> list[Run]:
        rows = (area.top() // ROW_HEIGHT, area.bottom() // ROW_HEIGHT + 1)
        first, last = (bisect_left(self.runs, row, key=attrgetter("row")) for row in rows)
        return self.runs[first:last]

    def _runs(self, words: Sequence[Word], room: float) -> Iterator[Run]:
        base, ruby = QFontMetricsF(self._font), QFontMetricsF(self._ruby_font)
        room -= _SIZE  # for a full stop to hang in

        @cache
        def measured(word: Word) -> list[tuple[str, str, float]]:
            return [
                (
                    text,
                    kana,
                    max(base.horizontalAdvance(as_drawn(text)), ruby.horizontalAdvance(kana)),
                )
                for part in furigana(word)
                for text, kana in _in_rows(*part, int(room // _SIZE))
            ]

        row, left = 0, 0.0
        for index, word in enumerate(words):
            if "\n" in word.text:
                row, left = row + 1, 0
                continue
            parts = measured(word)
            needed = sum(width for _, _, width in parts)
            for text, kana, width in parts:
                hangs = text in _BEGINS_NO_ROW and left <= room
                if left and left + max(needed, width) > room and not hangs:
                    row, left = row + 1, 0
                yield Run(index, text, kana, row, left, width)
                left, needed = left + width, 0


def _in_rows(text: str, kana: str, length: int) -> Iterator[tuple[str, str]]:
    """Cuts what would be longer than a row, such as a web address."""
    count = -(-max(len(text), len(kana) // 2) // max(length, 1))
    for place in range(count):
        text_part, kana_part = (
            each[len(each) * place // count : len(each) * (place + 1) // count]
            for each in (text, kana)
        )
        yield text_part, kana_part
