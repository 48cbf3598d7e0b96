"""Opens the pad, or says in a line why it cannot. Qt is imported only once that can be said."""

import os
import sys
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from kanjipad._common.bundle import APP_ID
from kanjipad._common.log import be_verbose, log
from kanjipad._desktop import diagnosis, session
from kanjipad._pad.refusal import refuse, refuse_after
from kanjipad_core import DataError


def run_pad(
    *,
    files: Sequence[Path] = (),
    scripts: Sequence[str] = (),
    stdout: bool = False,
    once: bool = False,
    verbose: bool = False,
) -> int:
    """Returns the exit status: 1 if the pad cannot start, or if `once` ends with no pick."""
    if verbose:
        be_verbose()
    try:
        _start_qt()
        from kanjipad._pad.sharing import Sharing

        with closing(Sharing(files, is_wanted=not (stdout or once or scripts))) as sharing:
            if sharing.hand_over(verbose=verbose):
                return 0
            # Only now, so that a second launch is quick.
            from kanjipad._pad import application

            return application.run(files, scripts, stdout=stdout, once=once, on_open=sharing.offer)
    except ImportError as error:
        return refuse(diagnosis.failed_import(error))
    except DataError as error:
        return refuse(str(error))
    except Exception as error:
        return refuse_after(error)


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
        reason = diagnosis.failed_platform(plugins, held_back or [message])
        os._exit(refuse(reason, may_use_qt=False))

    if QApplication.instance() is None:
        previous = qInstallMessageHandler(intercept)
        QApplication([APP_ID, *session.qt_arguments()])
        qInstallMessageHandler(previous)
        for message in held_back:
            print(message, file=sys.stderr)
    desktop = os.environ.get("XDG_CURRENT_DESKTOP") or sys.platform
    log.info("Window system: %s, on %s", QApplication.platformName(), desktop)
