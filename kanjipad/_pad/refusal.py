"""Says why the pad cannot open, where the user will see it. It needs neither Qt nor the core."""

import os
import stat
import subprocess
import sys
import traceback
from contextlib import suppress

from kanjipad._common.log import log, log_error

_WITH_NO_SCREEN = ("offscreen", "minimal")
# Programs that show their last argument, for when Qt cannot. Windows has `_windowless` for that.
_MESSAGE_PROGRAMS = {
    "linux": (
        ("zenity", "--error", "--no-markup", "--title", "Kanjipad", "--text"),
        ("kdialog", "--title", "Kanjipad", "--error"),
        ("xmessage", "-title", "Kanjipad", "-center"),
    ),
    "darwin": (("osascript", "-e", "on run {s}", "-e", "display alert s", "-e", "end run"),),
}


def refuse(reason: str, *, may_use_qt: bool = True) -> int:
    """Returns the exit status."""
    log.error("Cannot open: %s", reason)
    return _tell(reason, may_use_qt=may_use_qt)


def refuse_after(error: Exception) -> int:
    """For an error that nobody expected. Returns the exit status."""
    path = log_error(error)
    print_traceback(error)
    details = f"; the details are in {path}" if path else ""
    return _tell(f"stopped by an unexpected error ({type(error).__name__}){details}")


def print_traceback(error: BaseException) -> None:
    """It may quote the user, so it must not reach a desktop's journal or session log."""
    if _is_stderr_read():
        with suppress(OSError):
            traceback.print_exception(error)


def _is_stderr_read() -> bool:
    """By someone at a terminal, or by a program at the end of a pipe."""
    try:
        # With no console there is only a stand-in, and Windows calls its null device a terminal.
        stream = sys.__stderr__
        return bool(
            stream and (stream.isatty() or stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode))
        )
    except (OSError, ValueError):
        return False


def _tell(reason: str, *, may_use_qt: bool = True) -> int:
    # In English, like the reason: the translations may be what is damaged.
    message = f"Kanjipad cannot run.\n\n{reason[:1].upper()}{reason[1:]}"
    is_boxed = not _is_stderr_read() and (
        _show_box(message) if may_use_qt and _has_qt_started() else _show_elsewhere(message)
    )
    if sys.__stderr__ or not is_boxed:  # or the stand-in would show a second box
        print(f"kanjipad: {reason}", file=sys.stderr, flush=True)
    return 1


def _has_qt_started() -> bool:
    widgets = sys.modules.get("PySide6.QtWidgets")
    return bool(widgets and widgets.QApplication.instance())


def _show_box(message: str) -> bool:
    """Returns False if Qt has no screen to show it on."""
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QApplication, QMessageBox

    if QApplication.platformName() in _WITH_NO_SCREEN:
        return False
    box = QMessageBox(QMessageBox.Icon.Critical, "Kanjipad", message)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
    return True


def _show_elsewhere(message: str) -> bool:
    """Returns whether a program was found to show it."""
    for command in _MESSAGE_PROGRAMS.get(sys.platform, ()):
        with suppress(OSError):
            subprocess.run([*command, message], capture_output=True, check=False)
            return True
    return False
