"""Puts the pad in the desktop's application menu."""

import os
import re
import sys
from pathlib import Path

from kanjipad._common.bundle import APP_ICON_FILE, APP_ID, bundled

_STRING_ESCAPES = str.maketrans({"\\": r"\\", "\n": r"\n", "\r": r"\r", "\t": r"\t"})


def install_desktop_entry() -> Path:
    """Install the entry and its icon for this user, and return the entry's path."""
    if sys.platform == "win32":
        from kanjipad._desktop.start_menu import install_shortcut

        return install_shortcut()
    if sys.platform == "darwin":
        raise OSError("there is none for macOS")
    configured = Path(os.environ.get("XDG_DATA_HOME", ""))
    data_home = configured if configured.is_absolute() else Path.home() / ".local" / "share"
    entry = data_home / "applications" / f"{APP_ID}.desktop"
    icon = data_home / "icons" / "hicolor" / "scalable" / "apps" / f"{APP_ID}.svg"
    text = bundled("kanjipad.desktop").read_text(encoding="utf-8")
    text = text.replace("Exec=kanjipad", f"Exec={_command()}")
    for path, content in ((icon, bundled(APP_ICON_FILE).read_bytes()), (entry, text.encode())):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return entry


def _command() -> str:
    # The interpreter by its full path, because a virtual environment is not on the desktop's PATH.
    words = [sys.executable]
    if re.search(r"[\ud800-\udfff]", sys.executable):
        raise OSError("Python's path is not valid UTF-8, which an entry must be")
    if "%" in sys.executable:
        # GLib looks for the program before it turns %% into %, and hides the entry if it fails.
        words = ["/bin/sh", "-c", 'exec "$0" "$@"', *words]
    # -P keeps a checkout in the working folder from being imported in place of the installed one.
    return " ".join(map(_quoted, words)) + " -P -m kanjipad"


def _quoted(argument: str) -> str:
    """Quoted for Exec, then escaped again as every string value of a desktop entry is."""
    escaped = re.sub(r'(["`$\\])', r"\\\1", argument).replace("%", "%%")
    return '"' + escaped.translate(_STRING_ESCAPES) + '"'
