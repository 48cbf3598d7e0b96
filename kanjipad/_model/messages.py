"""What the pad has to tell the user."""

from PySide6.QtCore import QObject, QTimer, Signal

_NEWS_MS = 5000


class Messages(QObject):
    """`status` is the latest news, or else what still holds. `problem` waits for the user."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.problem = ""
        self._news = ""
        self._standing: dict[str, str] = {}
        self._expiry = QTimer(self, singleShot=True, interval=_NEWS_MS)
        self._expiry.timeout.connect(lambda: self.say(""))

    @property
    def status(self) -> str:
        return self._news or " · ".join(filter(None, self._standing.values()))

    def say(self, news: str) -> None:
        self._news = news
        if news:
            self._expiry.start()
        self.changed.emit()

    def stand(self, topic: str, text: str) -> None:
        """Show `text` until there is another, or none, on its topic."""
        if text != self._standing.get(topic, ""):
            self._standing[topic] = text
            self.say("")

    def warn(self, problem: str) -> None:
        self.problem = problem
        self.say("")  # an old success must not stand beside it

    def dismiss(self) -> None:
        if self.problem:
            self.problem = ""
            self.changed.emit()
