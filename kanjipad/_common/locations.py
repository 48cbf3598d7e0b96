"""The folders of the user's files."""

from pathlib import Path

from PySide6.QtCore import QCoreApplication, QStandardPaths

from kanjipad._common.bundle import APP_ID


def settings_folder() -> Path:
    return _folder(QStandardPaths.StandardLocation.AppConfigLocation)


def data_folder() -> Path:
    return _folder(QStandardPaths.StandardLocation.AppDataLocation)


def _folder(location: QStandardPaths.StandardLocation) -> Path:
    QCoreApplication.setApplicationName(APP_ID)
    return Path(QStandardPaths.writableLocation(location))
