"""A bare window with a Delivery, in a process of its own. The tests say what it is to do."""

import ast
import subprocess
import sys
import threading

from tools.desktop.servers import PATIENCE_SECONDS, wait_for

TITLE = "Sender"
_PROGRAM = """
import sys, threading
from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QWidget
from kanjipad._desktop import session
from kanjipad._desktop.delivery import Delivery, Key

class Commands(QWidget):
    arrived = Signal(str)
    def obey(self, line):
        exec(line, globals())

application = QApplication(["sender", *session.qt_arguments(), *sys.argv[1:]])
application.setDesktopFileName("kanjipad")
application.setQuitOnLastWindowClosed(False)
window, delivery = Commands(windowTitle="Sender"), Delivery()
window.resize(200, 100)
def tell(*event):
    print(ascii(event), flush=True)
def show():
    window.setWindowFlags(delivery.window_flags)
    window.show()
for name in "copied picture_copied not_copied pasted not_pasted typed not_typed typing_changed \
token_changed".split():
    getattr(delivery, name).connect(lambda value, name=name: tell(name, value))
delivery.typing_changed.connect(lambda: window.isVisible() and show())
window.arrived.connect(window.obey)
def listen():
    for line in sys.stdin:
        window.arrived.emit(line)
    window.arrived.emit("delivery.close(); application.exit()")
listener = threading.Thread(target=listen)
listener.start()
application.exec()
listener.join()
"""

# Twenty picks: some alike, some outside the BMP, words, and text that a shell would misread.
PICKS = [
    *"漢字字𠮟るあa1。髙",
    "憂鬱",
    "辻\U000e0100",
    "か\u3099",
    "𠮷野家",
    "-k",
    "$(x) 'y'",
    *"山川山川",
]


class Sender:
    def __init__(self, desktop, *arguments, **variables):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        environment = desktop.environment | variables
        self._process = desktop.start(
            sys.executable, "-c", _PROGRAM, *arguments, env=environment, **pipes
        )
        self._events = []
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self):
        for line in self._process.stdout:
            self._events.append(ast.literal_eval(line.decode()))

    def do(self, *lines):
        self._process.stdin.write("".join(f"{line}\n" for line in lines).encode())
        self._process.stdin.flush()

    def call(self, method, *arguments):
        self.do(f"delivery.{method}(*{arguments!a})")

    def next(self):
        """The next signal's name and value."""
        wait_for(lambda: self._events, "a signal")
        return self._events.pop(0)

    def start_typing(self, token=""):
        self.call("start_typing", token)
        assert self.next() == ("typing_changed", True)

    def type_all(self, typed):
        """Types PICKS at once, and checks what is reported and what the editor gets."""
        before = typed()
        for text in PICKS:
            self.call("type_text", text)
        self.do(*(f"delivery.press(Key.{key})" for key in ("BACKSPACE", "SPACE", "RETURN")))
        assert [self.next() for _ in PICKS] == [("typed", text) for text in PICKS]
        wait_for(lambda: typed().endswith("\n"), "the keys")
        assert typed() == before + "".join(PICKS[:-1]) + " \n"

    def quit(self):
        self._process.stdin.close()
        assert self._process.wait(PATIENCE_SECONDS) == 0
