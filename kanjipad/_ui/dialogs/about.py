"""The version, the credits and the licences."""

from importlib.metadata import version

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QTabWidget, QTextBrowser, QWidget

from kanjipad._common.bundle import bundled
from kanjipad._common.translation import tr
from kanjipad._ui.dialogs.dialog import Dialog
from kanjipad._ui.widgets.labels import plain_label
from kanjipad_core import dictionary_date


class AboutDialog(Dialog):
    """Raises DataError."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("About Kanjipad"))
        tagline = tr("An offline handwriting pad for Japanese")
        date = tr("The dictionary is of {date}.").format(date=dictionary_date())
        self.column.addWidget(plain_label(f"Kanjipad {version('kanjipad')}\n{tagline}\n{date}"))
        self._tabs = QTabWidget()
        self.column.addWidget(self._tabs)
        self._page(tr("Credits")).setMarkdown(bundled("CREDITS.md").read_text(encoding="utf-8"))
        for path in sorted(bundled("licenses/OFL.txt").parent.glob("*.txt")):
            page = self._page(path.stem)
            page.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
            page.setPlainText(path.read_text(encoding="utf-8"))
        self.resize(620, 380)

    def _page(self, title: str) -> QTextBrowser:
        page = QTextBrowser(openExternalLinks=True)
        page.setAccessibleName(title)
        self._tabs.addTab(page, title)
        return page
