"""The user's choices, kept in an INI file."""

from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import QSettings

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


class Settings:
    always_on_top = _Setting(False)
    send_to_focus = _Setting(False)
    brush = _Setting(False)
    learning = _Setting(True)
    accept_after_ms = _Setting(0)
    engine = _Setting("")  # none means the default
    scripts = _Setting("")  # names separated by spaces; none means all
    dictionary = _Setting("")  # an address with {} for the character; none means the first preset
    folder = _Setting("")
    geometry = _Setting("")

    def __init__(self, path: Path) -> None:
        self.path = path
        self._file = QSettings(str(path), QSettings.Format.IniFormat)
        stored = {key: self._file.value(key) for key in self._file.allKeys()}
        # A file from a later release is neither trusted nor changed.
        self.understood = str(stored.get("version", FORMAT_VERSION)) == str(FORMAT_VERSION)
        self.values = {k: v for k, v in stored.items() if isinstance(v, str) and self.understood}

    def write(self, key: str, text: str) -> None:
        self.values[key] = text
        if self.understood:
            self._file.setValue("version", str(FORMAT_VERSION))
            self._file.setValue(key, text)
            self._file.sync()

    def is_saved(self) -> bool:
        return self.understood and self._file.status() != QSettings.Status.AccessError
