"""The user's own samples: kept in the store, and taught to the recogniser."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand

from kanjipad._common.problems import explain
from kanjipad._common.stores.database import StoreError
from kanjipad._common.stores.samples import SampleStore
from kanjipad._common.translation import tr
from kanjipad._common.worker import LAUNCH_DELAY_MS, Worker
from kanjipad_core import (
    FormatError,
    Ink,
    Recognizer,
    Sample,
    is_one_character,
    read_samples,
    write_samples,
)


@dataclass(eq=False)
class Lesson:
    char: str
    ink: Ink
    place: int = 0  # of the character in the text that was picked
    overturns: str = ""  # a sure reading of the ink, which makes the pick look like a slip
    is_learnt: bool = False
    stored_id: int | None = None


class Learning(QObject):
    """Its keys and its store belong to the worker's thread, which may wait on the disk."""

    changed = Signal()  # the recogniser may answer differently now
    refreshed = Signal()  # it has caught up with the store
    listed = Signal(object)  # every stored sample, in answer to `list_samples`
    reported = Signal(str)
    failed = Signal(str)

    def __init__(self, recognizer: Recognizer, path: Path, parent: QObject) -> None:
        super().__init__(parent)
        self.enabled = False
        self._doubted: set[Lesson] = set()
        self.recognizer, self._path = recognizer, path
        self._opened: SampleStore | None = None
        # The recogniser's key for each stored sample by its id, and for each unsaved lesson.
        self._keys: dict[int | Lesson, int] = {}
        self._worker = Worker(self)
        self._worker.failed.connect(self.failed)
        self._worker.failed.connect(self.changed)
        self.refreshed.connect(self.changed)

    def set_enabled(self, enabled: bool) -> None:
        """While it is off, the samples are kept but not used."""
        self.enabled = enabled
        if enabled:
            QTimer.singleShot(LAUNCH_DELAY_MS, self, self.refresh)
        else:
            self._change(lambda: self._forget(list(self._keys)))

    def learn(self, lesson: Lesson) -> None:
        """One pick does not overturn a sure reading. The same pick a second time does."""
        if lesson.is_learnt:
            return
        alike = (
            o for o in self._doubted if (o.char, o.overturns) == (lesson.char, lesson.overturns)
        )
        if lesson.overturns and all(other is lesson for other in alike):
            self._doubted.add(lesson)
            return
        lesson.is_learnt = True

        def job() -> None:
            # Taught first, so that it holds until the pad is closed even if it cannot be saved.
            if self.enabled:
                self._keys[lesson] = self.recognizer.teach(lesson.char, lesson.ink)
            lesson.stored_id = self._store().add(lesson.char, lesson.ink)
            if lesson in self._keys:
                self._keys[lesson.stored_id] = self._keys.pop(lesson)

        self._change(job)

    def unlearn(self, lesson: Lesson) -> None:
        self._doubted.discard(lesson)
        if not lesson.is_learnt:
            return
        lesson.is_learnt = False

        def job() -> None:
            stored = [] if lesson.stored_id is None else [lesson.stored_id]
            self._forget([lesson, *stored])
            if stored:
                self._store().delete(stored)
                lesson.stored_id = None

        self._change(job)

    def refresh(self) -> None:
        """Catch up with the store, which another pad may have changed."""
        self._worker.run(self._synchronise, lambda _: self.refreshed.emit())

    def list_samples(self) -> None:
        self._worker.run(lambda: self._store().samples(), self.listed.emit)

    def delete(self, ids: Collection[int]) -> None:
        self._worker.run(lambda: self._store().delete(list(ids)), lambda _: self.refresh())

    def import_file(self, path: Path) -> None:
        self._worker.run(lambda: self._import(path), self._report)

    def export_file(self, path: Path) -> None:
        def job() -> str:
            samples = [Sample(stored.ink, stored.char) for stored in self._store().samples()]
            write_samples(path, samples)
            return tr("Samples exported: {count}.").format(count=len(samples))

        self._worker.run(job, self.reported.emit)

    def close(self) -> None:
        self._worker.stop()
        if self._opened:
            self._opened.close()

    def _change(self, job: Callable[[], None]) -> None:
        self._worker.run(job, lambda _: self.changed.emit())

    def _report(self, message: str) -> None:
        self.reported.emit(message)
        self.refresh()

    def _store(self) -> SampleStore:
        self._opened = self._opened or SampleStore(self._path)
        return self._opened

    def _forget(self, samples: Collection[int | Lesson]) -> None:
        for sample in samples:
            if sample in self._keys:
                self.recognizer.forget(self._keys.pop(sample))

    def _synchronise(self) -> None:
        stored_ids = set()
        for sample in self._store().each_sample():
            stored_ids.add(sample.id)
            # An earlier release took a lone mark as a label. Such a sample is kept, but not used.
            is_wanted = (
                self.enabled and sample.id not in self._keys and is_one_character(sample.char)
            )
            if is_wanted and not self._worker.stopping:
                self._keys[sample.id] = self.recognizer.teach(sample.char, sample.ink)
        self._forget([key for key in self._keys if isinstance(key, int) and key not in stored_ids])

    def _import(self, path: Path) -> str:
        """All of the file or none of it. Importing the same file twice adds nothing."""
        try:
            found = list(read_samples(path))
        except FormatError as error:
            raise StoreError(explain(error, path)) from error
        usable = [Sample(s.ink, s.char) for s in found if s.ink and is_one_character(s.char)]
        known = {Sample(stored.ink, stored.char) for stored in self._store().samples()}
        new = [sample for sample in dict.fromkeys(usable) if sample not in known]
        self._store().add_many(new)
        counts = (
            (tr("Already there: {count}."), len(usable) - len(new)),
            (tr("Left out, with no ink or no single label: {count}."), len(found) - len(usable)),
        )
        notes = [text.format(count=count) for text, count in counts if count]
        return " ".join([tr("Samples imported: {count}.").format(count=len(new)), *notes])


class Learn(QUndoCommand):
    """Undoing a wrong pick must not leave the recogniser taught wrong."""

    def __init__(self, learning: Learning, lesson: Lesson) -> None:
        super().__init__()
        self._learning, self._lesson = learning, lesson

    def redo(self) -> None:
        self._learning.learn(self._lesson)

    def undo(self) -> None:
        self._learning.unlearn(self._lesson)
