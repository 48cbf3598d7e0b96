"""The Qt application around the pad."""

import signal
import socket
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QLocale, QSocketNotifier, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from kanjipad._common.bundle import APP_ICON_FILE, APP_ID, FACTS_FILE, bundled
from kanjipad._common.locations import data_folder, settings_folder
from kanjipad._common.settings import Settings
from kanjipad._common.translation import install_translations, preferred_language
from kanjipad._pad.failures import Failures
from kanjipad._pad.pad import Pad
from kanjipad._ui.fonts import interface_font, load_fonts
from kanjipad_core import Recognizer


def prepare(language: str) -> None:
    """Give the running application the pad's name, icon, fonts and language. Raises DataError."""
    QApplication.setApplicationName(APP_ID)
    QApplication.setDesktopFileName(APP_ID)
    QApplication.setWindowIcon(QIcon(str(bundled(APP_ICON_FILE))))
    # Every point of a stroke counts. Windows sets this attribute while the application starts.
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_CompressHighFrequencyEvents, False)
    load_fonts()
    QApplication.setFont(interface_font(language))
    install_translations(language)
    bundled(FACTS_FILE)


def run(
    files: Sequence[Path],
    scripts: Sequence[str],
    *,
    stdout: bool,
    once: bool,
    on_open: Callable[[Pad], None],
) -> int:
    """Show the pad until it is closed. Raises DataError."""
    prepare(preferred_language(QLocale.system()))
    settings = Settings(settings_folder() / "settings.ini")
    if scripts:
        settings.values["scripts"] = " ".join(scripts)  # for this run: it is not saved
    store_path = data_folder() / "samples.sqlite"
    with Failures().caught() as failures:
        pad = Pad(Recognizer(), settings, store_path, stdout=stdout, once=once)
        failures.tell_through(pad.model.messages)
        pad.window.show()
        if files:
            pad.model.files.open(files)
        on_open(pad)
        with _on_interrupt(QApplication.closeAllWindows):
            QApplication.exec()
        pad.window.close()
    pad.window.deleteLater()
    return pad.model.output.exit_status()


@contextmanager
def _on_interrupt(action: Callable[[], None]) -> Iterator[None]:
    """Run `action` on Ctrl-C or SIGTERM. Python sees no signal while Qt waits, unless woken."""
    reader, writer = socket.socketpair()
    writer.setblocking(False)
    notifier = QSocketNotifier(reader.fileno(), QSocketNotifier.Type.Read)
    wanted = (signal.SIGINT, signal.SIGTERM)

    def woken() -> None:
        if any(number in wanted for number in reader.recv(64)):
            action()

    notifier.activated.connect(woken)
    old_wakeup = signal.set_wakeup_fd(writer.fileno())
    old_handlers = {number: signal.signal(number, lambda *_: None) for number in wanted}
    try:
        yield
    finally:
        for number, handler in old_handlers.items():
            signal.signal(number, handler)
        signal.set_wakeup_fd(old_wakeup)
        notifier.setEnabled(False)
        reader.close()
        writer.close()
