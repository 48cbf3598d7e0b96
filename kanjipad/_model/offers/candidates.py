"""Keeps the offers in step with the ink or the picture, and with the text before the caret."""

from collections.abc import Callable, Collection, Mapping
from concurrent.futures import Future
from dataclasses import replace
from functools import cache, partial

from PySide6.QtCore import QObject, QTimer, Signal

from kanjipad._common.worker import LAUNCH_DELAY_MS, Worker
from kanjipad._model.ink.drawing import Drawing
from kanjipad._model.messages import Messages
from kanjipad._model.offers.answer import ROW_LENGTH, Answer, Groups, Offer, OfferKind, Question
from kanjipad._model.offers.ink_reader import InkReader, next_words
from kanjipad._model.offers.picture_reader import PictureReader
from kanjipad._model.text.line import Text
from kanjipad_core import ENGINES, Recognizer

_MORE = 40
_WARMED_STROKES = 30
_PAINT_MS = 10  # Work that began sooner would fight the first row's paint for the interpreter.


class Candidates(QObject):
    """Recognises off the UI thread. Only the answer to the latest question is ever shown."""

    changed = Signal()
    catching_up = Signal()  # the last call for anything that is on its way to the canvas

    def __init__(
        self, recognizer: Recognizer, drawing: Drawing, text: Text, messages: Messages
    ) -> None:
        super().__init__(drawing)
        self._recognizer, self._drawing, self._text = recognizer, drawing, text
        self._messages = messages
        self._by_engine = {ENGINES[0]: recognizer}  # filled on the worker's thread
        self._question = Question(drawing.sheet)
        self.answer = Answer(self._question)
        self._is_whole = True  # whether the answer has its second row yet
        self._matches_read: Future[None] | None = None
        self._read_extras: Callable[[], Answer | None] | None = None
        self._painted = QTimer(self, singleShot=True, interval=_PAINT_MS)
        self._painted.timeout.connect(self._follow_up)
        self._warm_count = 0
        self._worker = Worker(self)
        self._worker.failed.connect(self._failed)
        drawing.changed.connect(self._sheet_changed)
        text.changed.connect(self._text_changed)
        QTimer.singleShot(LAUNCH_DELAY_MS, self, self._warm_up)

    @property
    def is_current(self) -> bool:
        return self.answer.question is self._question and self._is_whole

    @property
    def has_selection(self) -> bool:
        return self._question.selected is not None

    def catch_up(self, *, with_extras: bool = False) -> Answer:
        """The answer for the ink as it is now, waiting for it if need be."""
        self.catching_up.emit()
        if self.answer.question is not self._question:
            self._worker.finish(self._matches_read)
        if with_extras and not self.is_current:
            self._follow_up()
            self._worker.finish()
        return self.answer

    def choose_from(self, engine: str, scripts: Collection[str] | None) -> None:
        self._ask(replace(self._question, engine=engine, scripts=scripts, selected=None))

    def prefer(self, spellings: Mapping[str, str]) -> None:
        if spellings != self._question.chosen_spellings:
            self._ask(replace(self._question, chosen_spellings=spellings))

    def select(self, index: int | None) -> None:
        """Offer the candidates of this character of the best reading, or the readings again."""
        self._ask(replace(self._question, selected=index))

    def select_previous(self) -> None:
        """The last character first, and none after the first."""
        answer = self.catch_up()
        place = answer.question.selected if answer.selected else len(answer.characters)
        self.select(place - 1 if place else None)

    def refresh(self) -> None:
        self._ask(replace(self._question))

    def find_more(self, then: Callable[[Groups], object]) -> None:
        answer = self.catch_up()

        def show(groups: Groups) -> None:
            if answer.question.sheet is self._drawing.sheet and any(groups.values()):
                then({kind: offers for kind, offers in groups.items() if offers})

        if answer.question.sheet.is_blank:
            self._worker.run(
                lambda: {OfferKind.SUGGESTIONS: self._suggestions(answer.question, _MORE)}, show
            )
        elif answer.matches:
            self._worker.run(lambda: self._reader(answer.question).more(answer, _MORE), show)

    def close(self) -> None:
        self._worker.stop()

    def _sheet_changed(self) -> None:
        self._ask(replace(self._question, sheet=self._drawing.sheet, selected=None))

    def _text_changed(self) -> None:
        if self._text.preceding != self._question.preceding:
            self._ask(replace(self._question, preceding=self._text.preceding, selected=None))

    def _warm_up(self) -> None:
        """Completion builds a table for each stroke count. Let it, while the user takes aim."""
        count = len(self._drawing.strokes) + 1
        question = self._question

        def warm_up() -> None:
            if question is self._question:  # or it would keep a later question waiting
                self._recognizer.complete([[(0, 0)]] * count)

        if self._warm_count < count <= _WARMED_STROKES and len(self.answer.characters) < 2:
            self._warm_count = count
            self._worker.run(warm_up)

    def _ask(self, question: Question) -> None:
        """The first row is shown as soon as it is known, and the second follows."""
        self._question, self._read_extras = question, None
        self._painted.stop()
        if question.sheet.is_blank:
            # At once, so that what was just picked cannot be picked again.
            self._show(Answer(question), is_whole=not question.preceding)
            if question.preceding:
                self._worker.run(partial(self._suggest, question), self._show)
            return
        read: list[Answer] = []
        reader = cache(partial(self._reader, question))  # made on the worker, once for both rows

        def read_matches() -> Answer | None:
            if question is self._question:
                read.append(_with_own_candidates(reader().answer()))
            return read[0] if read else None

        def read_extras() -> Answer | None:
            is_wanted = read and question is self._question
            return reader().with_extras(read[0]) if is_wanted else None

        self._worker.run(read_matches, self._show_matches)
        self._matches_read = self._worker.mark()
        self._read_extras = read_extras

    def _follow_up(self) -> None:
        self._painted.stop()
        if job := self._read_extras:
            self._read_extras = None
            self._worker.run(job, self._show)
            self._warm_up()

    def _suggest(self, question: Question) -> Answer:
        suggestions = self._suggestions(question, ROW_LENGTH)
        return Answer(question, extras=suggestions, extras_kind=OfferKind.SUGGESTIONS)

    def _reader(self, question: Question) -> InkReader | PictureReader:
        if (picture := question.sheet.picture_to_read) is not None:
            return PictureReader(question, self._recognizer, picture)
        if question.engine not in self._by_engine:
            self._by_engine[question.engine] = Recognizer(question.engine)
        return InkReader(question, self._recognizer, self._by_engine[question.engine])

    def _suggestions(self, question: Question, limit: int) -> tuple[Offer, ...]:
        return tuple(map(Offer, next_words(self._recognizer, question.preceding, limit)))

    def _show_matches(self, answer: Answer | None) -> None:
        old = self.answer
        if answer and old.matches and not (old.selected or answer.selected):
            # Rather than blink, the second row is a moment late.
            answer = replace(answer, extras=old.extras, extras_kind=old.extras_kind)
        self._show(answer, is_whole=False)
        if answer and answer.question is self._question:
            self._painted.start()

    def _show(self, answer: Answer | None, *, is_whole: bool = True) -> None:
        if answer is None or answer.question is not self._question:
            return
        self.answer = replace(
            answer, matches=answer.matches[:ROW_LENGTH], extras=answer.extras[:ROW_LENGTH]
        )
        self._is_whole = is_whole
        self._messages.stand("doubt", answer.doubt)
        if answer.problem:
            self._messages.warn(answer.problem)
        self.changed.emit()

    def _failed(self, problem: str) -> None:
        """A second row that cannot be had does not take the first away."""
        is_answered = self.answer.question is self._question
        self._show(replace(self.answer if is_answered else Answer(self._question), problem=problem))


def _with_own_candidates(answer: Answer) -> Answer:
    """While a character is being corrected, its candidates take the place of the readings."""
    if not (character := answer.selected):
        return answer
    others = (candidate.char for candidate in character.candidates)
    return replace(answer, matches=character.offers([character.text, *others]))
