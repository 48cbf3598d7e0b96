"""The user's choices, kept in an INI file."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, QSettings, Signal

from kanjipad_core import ENGINES, SCRIPTS

FORMAT_VERSION = 1
_Value = TypeVar("_Value", bool, int, str)


class _Setting(Generic[_Value]):
    """One key. A value of the wrong kind reads as the default."""

    def __init__(self, default: _Value) -> None:
        self._default: _Value = default

    def __set_name__(self, owner: type, name: str) -> None:
        self._key = name

    def __get__(self, settings: "Settings", owner: type) -> _Value:
        text = settings.values.get(self._key)
        if text is None:
            return self._default
        if isinstance(self._default, bool):
            return {"true": True, "false": False}.get(text.lower(), self._default)
        if isinstance(self._default, int):
            return int(text) if text.isdecimal() and len(text) < 10 else self._default
        return text

    def __set__(self, settings: "Settings", value: _Value) -> None:
        settings.write(self._key, str(value).lower() if isinstance(value, bool) else str(value))


class Settings(QObject):
    changed = Signal(str)  # the name of the setting
    not_saved = Signal()

    always_on_top = _Setting(False)
    send_to_focus = _Setting(False)
    brush = _Setting(False)
    learning = _Setting(True)
    accept_after_ms = _Setting(0)
    engine = _Setting("")  # none means the default
    scripts = _Setting("")  # names separated by spaces; none means all
    dictionary = _Setting("")  # an address with {} for the word; none means the first preset
    writing_key = _Setting("Shift")  # held down, it writes without a button
    portal_token = _Setting("")  # the desktop's record of consent to typing
    spellings = _Setting("")  # those chosen for kana, as a URL's query, the latest last
    folder = _Setting("")
    geometry = _Setting("")

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        file = self._open()
        self._unsaved = _edited_by_hand(path)
        stored = {key: file.value(key) for key in file.allKeys()} | self._unsaved
        # A file from a later release is neither trusted nor changed.
        self.understood = str(stored.get("version", FORMAT_VERSION)) == str(FORMAT_VERSION)
        self.values = {k: v for k, v in stored.items() if isinstance(v, str) and self.understood}

    @property
    def chosen_engine(self) -> str:
        return self.engine if self.engine in ENGINES else ENGINES[0]

    @property
    def chosen_scripts(self) -> list[str]:
        """Those that the candidates are restricted to; none for no restriction."""
        return [script for script in SCRIPTS if script in re.findall(r"\w+", self.scripts)]

    def write(self, key: str, text: str) -> None:
        self.values[key] = self._unsaved[key] = text
        is_saved = self.understood and self._save()
        self.changed.emit(key)
        if not is_saved:
            self.not_saved.emit()

    def _open(self) -> QSettings:
        return QSettings(str(self.path), QSettings.Format.IniFormat)

    def _save(self) -> bool:
        file = self._open()  # anew, because a QSettings reports its first error for ever
        for key, text in {"version": str(FORMAT_VERSION), **self._unsaved}.items():
            file.setValue(key, text)
        file.sync()
        if file.status() == QSettings.Status.AccessError or not file.isWritable():
            return False
        self._unsaved = {}
        return True


def _edited_by_hand(path: Path) -> dict[str, str]:
    """Values without the quotes that Qt wants around a comma, or a semicolon inside a word."""
    with suppress(OSError):
        text = path.read_text(encoding="utf-8", errors="replace")
        lines = re.findall(
            r'^(\w+)[ \t]*=[ \t]*([^"\n]*?)(?:[ \t]+;.*)?[ \t]*$', text, re.MULTILINE
        )
        return {key: value for key, value in lines if re.search("[,;]", value)}
    return {}
