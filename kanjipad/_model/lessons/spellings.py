"""The spellings that the user has chosen for kana, which come first next time."""

from collections.abc import Mapping
from urllib.parse import parse_qsl, urlencode

from PySide6.QtGui import QUndoCommand

from kanjipad._common.settings import Settings

_MOST = 500


def chosen_spellings(settings: Settings) -> dict[str, str]:
    """By what was written. With learning off, they are kept but not used."""
    return dict(parse_qsl(settings.spellings)) if settings.learning else {}


class RememberSpellings(QUndoCommand):
    def __init__(self, settings: Settings, spellings: Mapping[str, str]) -> None:
        super().__init__()
        self._settings, self._spellings = settings, spellings

    def redo(self) -> None:
        """It leaves behind what it replaces, so that it is its own undoing."""
        known = dict(parse_qsl(self._settings.spellings))
        replaced = {written: known.pop(written, "") for written in self._spellings}
        known |= {written: text for written, text in self._spellings.items() if text}
        self._settings.spellings = urlencode([*known.items()][-_MOST:])
        self._spellings = replaced

    undo = redo
