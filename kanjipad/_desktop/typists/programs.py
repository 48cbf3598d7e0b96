"""How a program takes text, by its window's class or application id."""

import re
from contextlib import suppress
from functools import cache
from pathlib import Path

from PySide6.QtCore import QStandardPaths

_EDITORS = {"TextEditor", "Office", "WordProcessor", "Email", "WebBrowser"}
_WITH_TERMINAL = {"TerminalEmulator", "IDE"}


def needs_keys(program: str) -> bool:
    """Until a key begins to edit a cell, each paste replaces it."""
    return program == "libreoffice-calc"


@cache
def may_paste_primary(program: str) -> bool:
    """Terminals do on Shift+Insert. An editor drops its own selection if the pad takes that one."""
    for folder in QStandardPaths.standardLocations(
        QStandardPaths.StandardLocation.ApplicationsLocation
    ):
        for path in Path(folder).glob("*.desktop"):
            if program.casefold() in (path.stem.casefold(), path.stem.split(".")[-1].casefold()):
                with suppress(OSError):
                    found = re.search("(?m)^Categories=(.*)", path.read_text("utf-8", "replace"))
                    categories = set(found[1].split(";") if found else ())
                    return not categories & _EDITORS or bool(categories & _WITH_TERMINAL)
    return True
