"""The reader for X11."""

from PySide6.QtGui import QGuiApplication

from kanjipad._desktop.clipboards.qt import content_of
from kanjipad._desktop.clipboards.reader import pass_on


def main() -> None:
    application = QGuiApplication(["kanjipad-reader", "-platform", "xcb"])
    if data := application.clipboard().mimeData():
        pass_on(data.formats(), lambda kind: content_of(data, kind))


if __name__ == "__main__":
    main()
