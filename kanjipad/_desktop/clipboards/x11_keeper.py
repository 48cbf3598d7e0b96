"""The keeper for X11. Its argument is Qt's name for the selection that it is to hold."""

import marshal
import os
import sys

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QClipboard, QGuiApplication

from kanjipad._desktop.clipboards.qt import filled


def main() -> None:
    application = QGuiApplication(["kanjipad-keeper", "-platform", "xcb"])
    clipboard, mode = application.clipboard(), QClipboard.Mode[sys.argv[1]]
    clipboard.setMimeData(filled(QMimeData(), marshal.load(sys.stdin.buffer)), mode)
    clipboard.changed.connect(lambda changed: changed == mode and os._exit(0))
    os.write(sys.stdout.fileno(), b".")
    application.exec()


if __name__ == "__main__":
    main()
