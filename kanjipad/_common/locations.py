"""The folders of the user's files."""

import os
import sys
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QStandardPaths

from kanjipad._common.bundle import APP_ID


def settings_folder() -> Path:
    return _folder(QStandardPaths.StandardLocation.AppConfigLocation)


def data_folder() -> Path:
    return _folder(QStandardPaths.StandardLocation.AppDataLocation)


def runtime_folder() -> Path:
    """For sockets. Qt's own falls back on /tmp, where another user can take the name first."""
    configured = Path(os.environ.get("XDG_RUNTIME_DIR", ""))
    if sys.platform != "win32" and configured.is_absolute() and os.access(configured, os.W_OK):
        return configured / APP_ID
    return _folder(QStandardPaths.StandardLocation.CacheLocation) / "launch"


def _folder(location: QStandardPaths.StandardLocation) -> Path:
    QCoreApplication.setApplicationName(APP_ID)
    return Path(QStandardPaths.writableLocation(location))
