"""Someone who uses the model, with no window."""

from kanjipad._common.stores.samples import SampleStore
from kanjipad._common.worker import Worker
from kanjipad._model.ink.strokes import PAGE, Point, Stroke
from kanjipad_core import Ink, model_ink

# It is no character.
SCRAWL = Ink(
    [[(0.1, 0.4), (0.9, 0.1), (0.25, 0.9), (0.8, 0.5), (0.1, 0.1), (0.9, 0.9), (0.5, 0.2)]]
)


class Writer:
    def __init__(self, model, qtbot, store_path):
        self.model, self._qtbot, self._store_path = model, qtbot, store_path

    @property
    def answer(self):
        return self.model.candidates.catch_up(with_extras=True)

    @property
    def matches(self):
        return [offer.text for offer in self.answer.matches]

    @property
    def extras(self):
        return [offer.text for offer in self.answer.extras]

    @property
    def text(self):
        return str(self.model.text)

    def stored(self):
        """The labels in the store, once the lessons in hand have reached it."""
        self.model.learning.refresh()
        self.model.learning.findChild(Worker).finish()
        return [sample.char for sample in SampleStore(self._store_path).samples()]

    def write(self, what):
        for stroke in model_ink(what) if isinstance(what, str) else what:
            self.model.editing.write(Stroke(Point(x * PAGE, y * PAGE) for x, y in stroke))

    def more(self):
        found = []
        self.model.candidates.find_more(found.append)
        self.wait(lambda: found)
        return found[0]

    def pick(self, text):
        offers = self.answer.matches + self.answer.extras
        self.model.picking.choose(next(offer for offer in offers if offer.text == text))

    def enter(self, text):
        for char in text:
            self.write(char)
            self.pick(char)

    def correct(self, index, text):
        self.model.candidates.select(index)
        self.pick(text)

    def wait(self, condition):
        self._qtbot.waitUntil(lambda: bool(condition()), timeout=60_000)
