"""Opens the pad, or says in a line why it cannot. Qt is imported only once that can be said."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

from kanjipad._common.bundle import APP_ID
from kanjipad._desktop import diagnosis, session
from kanjipad_core import DataError


def run_pad(
    *,
    files: Sequence[Path] = (),
    scripts: Sequence[str] = (),
    stdout: bool = False,
    once: bool = False,
) -> int:
    """Returns the exit status: 1 if the pad cannot start, or if `once` ends with no pick."""
    try:
        _start_qt()
        from kanjipad._pad import application
    except ImportError as error:
        return _refuse(diagnosis.failed_import(error))
    try:
        return application.run(files, scripts, stdout=stdout, once=once)
    except DataError as error:
        return _refuse(str(error))


def _refuse(reason: str) -> int:
    print(f"kanjipad: {reason}", file=sys.stderr, flush=True)
    return 1


def _start_qt() -> None:
    from PySide6.QtCore import QLibraryInfo, QMessageLogContext, QtMsgType, qInstallMessageHandler
    from PySide6.QtWidgets import QApplication

    held_back: list[str] = []

    def intercept(kind: QtMsgType, context: QMessageLogContext, message: str) -> None:
        if kind != QtMsgType.QtFatalMsg:
            held_back.append(message)
            return
        plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
        # Qt aborts as soon as this returns, and no exception can pass through it.
        os._exit(_refuse(diagnosis.failed_platform(plugins, held_back or [message])))

    if QApplication.instance() is None:
        previous = qInstallMessageHandler(intercept)
        QApplication([APP_ID, *session.qt_arguments()])
        qInstallMessageHandler(previous)
        for message in held_back:
            print(message, file=sys.stderr)
