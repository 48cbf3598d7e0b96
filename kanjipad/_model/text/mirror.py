"""While the pad types into another window, its line shows what it has typed there, and no more."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from PySide6.QtCore import QObject

from kanjipad._desktop.delivery import Delivery, Key
from kanjipad._model.text.line import Text, shared_length
from kanjipad_core import is_one_character


class _Step(NamedTuple):
    """The last edit of the line, which alone can be taken back."""

    has_arrived: bool = True
    is_undone: bool = False


class Mirror(QObject):
    def __init__(self, text: Text, delivery: Delivery) -> None:
        super().__init__(text)
        self._text, self._delivery = text, delivery
        self._was_typing = delivery.is_typing
        self._target = 0
        self._untyped = 0  # So many code points at the head of the line are not in that window.
        self._last: _Step | None = None
        delivery.typing_changed.connect(self._switched)
        delivery.typed.connect(self._drop_untyped)
        delivery.not_typed.connect(self._failed)

    @contextmanager
    def edit(self, otherwise: Key | None = None) -> Iterator[None]:
        """The window follows the edit inside. It gets the key `otherwise` if there is none."""
        if not self._delivery.is_typing:
            yield
            return
        target, self._target = self._target, self._delivery.target()
        if target != self._target and not self._untyped:
            self._text.drop_head(len(str(self._text)))
        before = str(self._text)
        yield
        self._last = _Step()
        if str(self._text) != before:
            self._follow(before)
        elif otherwise:
            self.press(otherwise)

    def press(self, key: Key) -> None:
        """One that the line does not show."""
        self._last, self._untyped = None, 0
        if self._delivery.is_typing:
            self._delivery.press(key)

    def take_back(self, step: Callable[[], object], *, is_redo: bool) -> bool:
        """Undo or redo by calling `step`, unless that might change the wrong text."""
        last, before = self._last, str(self._text)
        if not self._delivery.is_typing:
            step()
            return True
        if last is None or last.is_undone != is_redo:
            return False
        if last.has_arrived and not 0 != self._target == self._delivery.target():
            return False
        step()
        self._last = _Step(is_undone=not is_redo)
        self._follow(before)
        return True

    def _follow(self, before: str) -> None:
        after = str(self._text)
        kept = shared_length(before, after)
        removed = before[max(kept, self._untyped) :]
        self._untyped = min(self._untyped, kept)
        start = 0
        for end in range(1, len(removed) + 1):
            if end == len(removed) or not is_one_character(removed[start : end + 1]):
                self._delivery.press(Key.BACKSPACE)
                start = end
        if after[kept:] == " ":
            self._delivery.press(Key.SPACE)
        elif after[kept:]:
            self._delivery.type_text(after[kept:])

    def _switched(self, is_typing: bool) -> None:
        if is_typing and not self._was_typing:
            self._text.start_anew()
            self._last, self._untyped = None, 0
        self._was_typing = is_typing

    def _failed(self) -> None:
        self._untyped = len(str(self._text))
        self._last = self._last and self._last._replace(has_arrived=False)

    def _drop_untyped(self) -> None:
        if self._untyped:
            self._text.drop_head(self._untyped)
            self._last, self._untyped = None, 0
