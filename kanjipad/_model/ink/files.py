"""Opening, leafing through and saving ink files."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path

from PySide6.QtCore import QObject

from kanjipad._common.problems import EXPECTED, explain
from kanjipad._common.translation import tr
from kanjipad._common.worker import Worker
from kanjipad._model.ink.drawing import Drawing, Pixels
from kanjipad._model.ink.strokes import Strokes, from_ink
from kanjipad._model.messages import Messages
from kanjipad_core import Sample, is_picture, read_picture, read_samples, write_samples

MOST_SAMPLES = 10_000
_PROBLEMS_SHOWN = 3


class InkFiles(QObject):
    def __init__(self, drawing: Drawing, messages: Messages) -> None:
        super().__init__(drawing)
        self._drawing, self._messages = drawing, messages
        self._samples: list[Sample] = []
        self._index = 0
        self._shown: Strokes = ()
        self._worker = Worker(self)
        self._worker.failed.connect(messages.warn)

    def can_leaf(self, step: int) -> bool:
        return self._index + step in range(len(self._samples))

    def leaf(self, step: int) -> None:
        if self.can_leaf(step):
            self._show(self._index + step)

    def open(self, paths: Sequence[Path]) -> None:
        """Ink files are joined. Failing ink, the first picture is shown."""
        self.read(paths, lambda show: show())

    def read(self, paths: Sequence[Path], then: Callable[[Callable[[], None]], object]) -> None:
        """Like `open`, but the canvas changes only when `then` calls what it is given."""
        problems: list[str] = []
        pictures: list[Pixels] = []

        def readable() -> Iterator[Sample]:
            for path in paths:
                try:
                    with path.open("rb") as file:
                        if not is_picture(file, path.name):
                            yield from read_samples(file)
                        elif pictures:
                            problems.append(f"{path}: {tr('one picture is read at a time')}")
                        else:
                            pictures.append(read_picture(file, whole=True))
                except EXPECTED as error:
                    problems.append(explain(error, path))

        self._worker.run(
            lambda: list(islice(readable(), MOST_SAMPLES + 1)),
            lambda samples: then(partial(self._opened, samples, pictures, problems)),
        )

    def after_reading(self, action: Callable[[], object]) -> None:
        self._worker.run(lambda: None, lambda _: action())

    def _opened(self, samples: list[Sample], pictures: list[Pixels], problems: list[str]) -> None:
        if len(samples) > MOST_SAMPLES:
            message = tr("Only the first {count} samples were opened.")
            problems.insert(0, message.format(count=MOST_SAMPLES))
        if any(sample.ink for sample in samples):
            self._messages.dismiss()
            self._samples = samples[:MOST_SAMPLES]
            self._show(0)
            problems += [tr("The ink was opened, and the picture left out.")] * len(pictures)
        elif pictures:
            self._drawing.show_picture(pictures[0])
        elif not problems:
            problems.append(tr("There is no ink in that file."))
        if problems:
            shown = problems[:_PROBLEMS_SHOWN] + ["…"] * (len(problems) > _PROBLEMS_SHOWN)
            self._messages.warn("\n".join(shown))

    def _show(self, index: int) -> None:
        self._index, sample = index, self._samples[index]
        self._shown = from_ink(sample.ink)
        self._drawing.replace(self._shown)
        place = tr("Sample {number} of {count}").format(number=index + 1, count=len(self._samples))
        self._messages.say(f"{place}: {sample.char}" if sample.char else place)

    def save(self, path: Path) -> None:
        drawing = self._drawing
        sample = Sample(drawing.ink())
        if self._samples and drawing.strokes == self._shown:
            sample = self._samples[self._index]  # unchanged, so it keeps its label and coordinates
        saved = tr("Saved {name}").format(name=path.name)
        self._worker.run(lambda: write_samples(path, [sample]), lambda _: self._messages.say(saved))

    def close(self) -> None:
        self._worker.stop()
