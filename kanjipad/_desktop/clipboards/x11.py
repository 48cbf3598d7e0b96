"""On X11 a copy dies with its owner, so at the end it is handed to a process that stays."""

import contextlib
import shutil

from PySide6.QtGui import QClipboard

from kanjipad._common.log import log
from kanjipad._desktop.clipboards.contents import TEXT
from kanjipad._desktop.clipboards.keeper import Keeper
from kanjipad._desktop.clipboards.qt import Clipboard, Mode
from kanjipad._desktop.steps import DesktopError, Steps, run_program, wait_until

_XCLIP_NAMES = {Mode.Clipboard: "clipboard", Mode.Selection: "primary"}
_HANDOVER_SECONDS = 1


class X11Clipboard(Clipboard):
    _READER = "x11_reader"

    def outlive_process(self) -> Steps[None]:
        for mode in filter(self._owns, _XCLIP_NAMES):
            with contextlib.suppress(OSError, DesktopError):
                yield from self._hand_over(mode)

    def _hand_over(self, mode: QClipboard.Mode) -> Steps[None]:
        contents = self._take_back(mode)
        if not contents:
            return
        # xclip is far smaller than our own keeper, but offers only one type.
        if len(contents) == 1 and shutil.which("xclip"):
            log.info("Copying: %s is left with xclip, since it has one type", mode.name)
            [(kind, content)] = contents.items()
            typed = [] if kind == TEXT else ["-t", kind]
            yield from run_program(["xclip", "-selection", _XCLIP_NAMES[mode], *typed], content)
        else:
            log.info("Copying: %s is left with a keeper, for want of xclip or one type", mode.name)
            yield from Keeper("x11_keeper", contents, mode.name).holds()
        yield from wait_until(lambda: not self._owns(mode), _HANDOVER_SECONDS)

    def _was_accepted(self) -> Steps[bool]:
        yield from ()
        return self._owns(Mode.Clipboard)
