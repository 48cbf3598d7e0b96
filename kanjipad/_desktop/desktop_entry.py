"""Puts the pad in the desktop's application menu."""

import os
import re
import sys
from pathlib import Path

from kanjipad._common.bundle import APP_ICON_FILE, APP_ID, bundled


def install_desktop_entry() -> Path:
    """Install the entry and its icon for this user, and return the entry's path."""
    if sys.platform in ("win32", "darwin"):
        raise OSError("desktop entries are for Linux and other freedesktop.org systems")
    configured = Path(os.environ.get("XDG_DATA_HOME", ""))
    data_home = configured if configured.is_absolute() else Path.home() / ".local" / "share"
    entry = data_home / "applications" / f"{APP_ID}.desktop"
    icon = data_home / "icons" / "hicolor" / "scalable" / "apps" / f"{APP_ID}.svg"
    # The interpreter by its full path, because a virtual environment is not on the desktop's PATH.
    # -P keeps a checkout in the working folder from being imported in place of the installed one.
    command = f"{_quoted(sys.executable)} -P -m kanjipad"
    text = bundled("kanjipad.desktop").read_text(encoding="utf-8")
    text = text.replace("Exec=kanjipad", f"Exec={command}")
    for path, content in ((icon, bundled(APP_ICON_FILE).read_bytes()), (entry, text.encode())):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return entry


def _quoted(argument: str) -> str:
    """Quoted for Exec, then escaped again as every string value of a desktop entry is."""
    escaped = re.sub(r'(["`$\\])', r"\\\1", argument).replace("%", "%%")
    return '"' + escaped.replace("\\", "\\\\").replace("\n", "\\n") + '"'
