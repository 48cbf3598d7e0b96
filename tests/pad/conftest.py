import pytest
from PySide6.QtCore import QEvent, QObject, QUrl, Slot
from PySide6.QtGui import QDesktopServices

from kanjipad._common.settings import Settings
from kanjipad._pad.application import prepare
from kanjipad._pad.pad import Pad
from kanjipad_core import Recognizer
from tests.pad.user import User


@pytest.fixture(scope="session")
def application(qapp):
    prepare("en")
    return qapp


@pytest.fixture
def open_pad(application, qtbot, tmp_path):
    """Opens pads that share one settings file and one store, as two runs of the program would."""
    pads = []

    def open_one(**options):
        settings = Settings(tmp_path / "settings.ini")
        pads.append(Pad(Recognizer(), settings, tmp_path / "samples.sqlite", **options))
        window = pads[-1].window
        window.move(100, 100)  # from under the pointer
        window.show()
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return User(pads[-1], qtbot)

    yield open_one
    for pad in pads:
        pad.window.close()
        pad.window.deleteLater()
    application.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    application.clipboard().clear()


class Browser(QObject):
    def __init__(self):
        super().__init__()
        self.visited = []

    @Slot(QUrl)
    def visit(self, url):
        self.visited.append(url.toEncoded().toStdString())


@pytest.fixture
def browser(application):
    browser = Browser()
    QDesktopServices.setUrlHandler("https", browser, "visit")
    yield browser
    QDesktopServices.unsetUrlHandler("https")


@pytest.fixture
def user(open_pad):
    return open_pad()
