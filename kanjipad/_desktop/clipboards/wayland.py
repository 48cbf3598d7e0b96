"""On Wayland a window may copy only while it has the focus, and is not told when it was ignored.

Most compositors let a keeper copy at any time. GNOME's does not.
"""

import contextlib
import shutil

from PySide6.QtGui import QGuiApplication

from kanjipad._common.log import log
from kanjipad._desktop.clipboards.contents import Contents
from kanjipad._desktop.clipboards.keeper import Keeper
from kanjipad._desktop.clipboards.qt import Clipboard, Mode
from kanjipad._desktop.steps import DesktopError, Steps, run_program, wait_until

_ANSWER_SECONDS = 1


class WaylandClipboard(Clipboard):
    _READER = "wayland_reader"

    def __init__(self) -> None:
        super().__init__()
        self._keepers: list[Keeper] = []  # those that may still run, the latest last
        self._is_kept = self._is_announced = False
        self._clipboard.dataChanged.connect(self._note_announcement)

    def is_held(self) -> bool:
        return not self._keepers[-1].is_replaced() if self._is_kept else super().is_held()

    def _hold(self, contents: Contents, *, selects: bool, count_reads: bool = False) -> Steps[None]:
        self._keepers = [keeper for keeper in self._keepers if not keeper.has_ended()]
        self._is_kept = False
        with contextlib.suppress(OSError):
            self._keepers.append(Keeper("wayland_keeper", contents, "primary" if selects else ""))
            self._is_kept = yield from self._keepers[-1].holds()
        if self._is_kept:
            log.info("Copying: through a keeper process, which needs no focus")
            return
        log.info("Copying: through the window, because no keeper process could hold the copy")
        try:
            yield from super()._hold(contents, selects=selects)
        except DesktopError:
            if not shutil.which("wl-copy"):
                raise
            yield from _wl_copy(contents, selects=selects)

    def reads(self) -> int | None:
        return self._keepers[-1].reads() if self._is_kept else None

    def outlive_process(self) -> Steps[None]:
        if self._owns(Mode.Clipboard) and (contents := self._take_back(Mode.Clipboard)):
            with contextlib.suppress(OSError, DesktopError):
                selects = self._owns(Mode.Selection)
                keeper = Keeper("wayland_keeper", contents, "primary" if selects else "")
                if not (yield from keeper.holds()):
                    yield from _wl_copy(contents, selects=selects)

    def _was_accepted(self) -> Steps[bool]:
        """The compositor announces each new copy to the window that has the focus."""
        if QGuiApplication.focusWindow() is None:
            return False
        self._is_announced = False
        answered = yield from wait_until(lambda: self._is_announced, _ANSWER_SECONDS)
        return answered and self._owns(Mode.Clipboard)

    def _note_announcement(self) -> None:
        self._is_announced = True


def _wl_copy(contents: Contents, *, selects: bool) -> Steps[None]:
    """It offers an SVG as text too. On GNOME it takes the focus for a moment."""
    log.info("Copying: with wl-copy, because the pad's own ways failed")
    kind, content = next(iter(contents.items()))
    yield from run_program(["wl-copy", "-t", kind], content)
    if selects:
        with contextlib.suppress(DesktopError):  # not every compositor has a primary selection
            yield from run_program(["wl-copy", "-p", "-t", kind], content)
