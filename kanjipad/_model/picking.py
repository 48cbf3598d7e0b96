"""Choosing an offer: by click, by key, by pausing, or by teaching."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QUndoStack

from kanjipad._common.settings import Settings
from kanjipad._common.translation import tr
from kanjipad._model.ink.drawing import Correction, Drawing
from kanjipad._model.ink.strokes import Strokes, to_ink
from kanjipad._model.lessons.learning import Learn, Learning, Lesson
from kanjipad._model.lessons.slips import is_alike, sure_rival
from kanjipad._model.lessons.spellings import RememberSpellings
from kanjipad._model.offers.answer import Answer, Offer, text_of
from kanjipad._model.offers.candidates import Candidates
from kanjipad._model.text.line import TEXT_EDIT
from kanjipad._model.text.output import Output
from kanjipad_core import Recognizer, split_characters


class Picking(QObject):
    def __init__(
        self,
        history: QUndoStack,
        drawing: Drawing,
        candidates: Candidates,
        output: Output,
        learning: Learning,
        settings: Settings,
    ) -> None:
        super().__init__(drawing)
        self._history, self._drawing, self._candidates = history, drawing, candidates
        self._output, self._learning, self._settings = output, learning, settings
        self.last = Offer("")
        self.last_strokes: Strokes = ()
        self.pause_ms = 0
        self.is_user_busy: Callable[[], bool] = lambda: False
        self._just_written = False  # as opposed to restored by undo, or opened from a file
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._pause_ended)
        drawing.changed.connect(lambda: self._set_just_written(False))
        drawing.stroke_added.connect(lambda: self._set_just_written(True))

    def choose(self, offer: Offer) -> None:
        """`offer` is one of those on show, which may be a moment behind the ink."""
        answer = self._candidates.answer
        is_for_this_ink = answer.question.sheet is self._drawing.sheet
        if not offer.is_edit:
            teaches = is_for_this_ink and self._learning.enabled
            recognizer = self._learning.recognizer
            self._pick(offer, lessons_of(offer, answer, recognizer) if teaches else [])
        elif is_for_this_ink and offer.conversion:
            with self._one_edit(""):
                self._drawing.convert(offer.conversion)
                self._remember_spellings(offer)
        elif is_for_this_ink:
            self._drawing.correct(offer.corrections)

    def enter(self) -> None:
        """Accept what is on the canvas. With nothing there, start a new line."""
        best = self._candidates.catch_up().best
        if best:
            self.choose(best)
        elif self._drawing.sheet.is_blank:
            self._output.new_line()

    def strokes_to_teach(self) -> Strokes:
        character, strokes = self._candidates.catch_up().selected, self._drawing.strokes
        return character.own if character else strokes

    def teach(self, text: str) -> None:
        """The selected character, or all the ink, is `text`. Deleting it will not unlearn it."""
        answer, chars = self._candidates.catch_up(), split_characters(text)
        lessons = [Lesson(text, to_ink(self.strokes_to_teach()))]
        if len(chars) > 1:
            lessons = [
                Lesson(char, to_ink(read.own))
                for char, read in zip(chars, answer.characters, strict=False)
                if char != read.text
            ]
        selected = answer.selected if len(answer.characters) > 1 else None
        with self._one_edit("" if selected else TEXT_EDIT):
            for lesson in lessons:
                self._history.push(Learn(self._learning, lesson))
            if selected:
                self._drawing.correct([selected.corrected_to(text)])
                self._output.messages.say(tr("Learnt {char}").format(char=text))
            else:
                self._pick(Offer(text), [], has_taught=bool(lessons))

    def restart_pause(self) -> None:
        if self.pause_ms and self._just_written:
            self._pause.start(self.pause_ms)
        else:
            self._pause.stop()

    def _pick(self, offer: Offer, lessons: Sequence[Lesson], *, has_taught: bool = False) -> None:
        if self._output.is_finished:
            return
        if self._drawing.strokes and (box := self._drawing.sheet.rewritten):
            self._drawing.correct([Correction((), offer.text, box)])
            return
        self.last, self.last_strokes = offer, self._drawing.strokes
        with self._one_edit(TEXT_EDIT):
            self._drawing.clear()
            self._output.pick(offer.text, lessons, has_taught=has_taught)
            self._remember_spellings(offer)

    @contextmanager
    def _one_edit(self, name: str) -> Iterator[None]:
        """One step of undo. If it fails half-way it is taken back, so that no ink is lost."""
        self._history.beginMacro(name)
        try:
            yield
        except Exception:
            self._history.endMacro()
            if self._history.canUndo():  # not inside another edit, which takes both back
                self._history.undo()
            raise
        self._history.endMacro()

    def _remember_spellings(self, offer: Offer) -> None:
        if offer.spellings and self._settings.learning:
            self._history.push(RememberSpellings(self._settings, dict(offer.spellings)))

    def _set_just_written(self, just_written: bool) -> None:
        self._just_written = just_written
        self.restart_pause()

    def _pause_ended(self) -> None:
        answer = self._candidates.catch_up()
        if self.is_user_busy() or answer.selected:
            self.restart_pause()
        elif answer.best and not answer.doubt:
            self.choose(answer.best)


def lessons_of(offer: Offer, answer: Answer, recognizer: Recognizer) -> list[Lesson]:
    """The characters of a picked reading in which the user has overruled the recogniser."""
    sheet = answer.question.sheet
    offered = {character.strokes: character.text for character in answer.characters}
    corrected = {correction.strokes for correction in sheet.corrections if correction.char}
    lessons, end = [], 0
    for character in offer.characters:
        char, strokes = character.text, character.strokes
        place, end = end, end + len(text_of([character]))
        if character.converted is not None:
            continue
        was_offered = strokes in offered and is_alike(char, offered[strokes])
        if not strokes or character.is_unfinished or (was_offered and strokes not in corrected):
            continue
        ink = to_ink(character.own)
        # In a line, it may have been the context that misled, and the ink read rightly.
        was_alone = len(answer.characters) == len(offer.characters) == 1 and not corrected
        misread = was_alone or not is_alike(char, recognizer.recognize(ink, 1)[0].char)
        if misread:
            # A slip onto a reading that is cut otherwise would teach two characters as one.
            is_recut = strokes not in offered
            rival = answer.best.text if is_recut and answer.best else sure_rival(char, ink)
            lessons.append(Lesson(char, ink, place, overturns=rival))
    return lessons
