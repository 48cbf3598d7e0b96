"""Whether a launch goes to the open pad, and whether later ones come to this one."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from kanjipad._common.log import log
from kanjipad._desktop.activation import activation_token
from kanjipad._desktop.instance.address import Address
from kanjipad._desktop.instance.protocol import Request

if TYPE_CHECKING:
    from kanjipad._pad.pad import Pad

_OF_THIS_PROCESS = ("/dev/stdin", "/dev/fd", "/proc/self")


class Sharing:
    """Whatever keeps a pad from being shared, it still opens."""

    def __init__(self, files: Sequence[Path], *, is_wanted: bool) -> None:
        self._files = tuple(path.absolute() for path in files)
        self._address: Address | None = None
        if not is_wanted:
            log.info("Launch: a pad of its own, for --once, --stdout or --scripts")
        elif any(path.is_relative_to(own) for path in self._files for own in _OF_THIS_PROCESS):
            log.info("Launch: a pad of its own, because no other process can read the file")
        else:
            try:
                self._address = Address()
            except OSError as error:
                log.warning(
                    "Launch: a pad of its own, with no folder for a socket: %s", error.errno
                )

    def hand_over(self, *, verbose: bool) -> bool:
        """Returns whether an open pad took the launch. If not, others wait for `offer`."""
        if not self._address:
            return False
        try:
            from kanjipad._desktop.instance.caller import hand_over
        except ImportError as error:  # It needs system libraries that the rest of Qt does not.
            log.warning("Launch: a pad of its own, because QtNetwork does not load: %s", error)
            self._address = None
            return False
        return hand_over(self._address, Request(self._files, activation_token(), verbose))

    def offer(self, pad: "Pad") -> None:
        if self._address:
            from kanjipad._desktop.instance.listener import Listener
            from kanjipad._pad.summons import Summons

            summons = Summons(pad.window, pad.model.files)
            listener = Listener(self._address, summons.answer, pad.window)
            pad.window.about_to_close.connect(listener.close)

    def close(self) -> None:
        if self._address:
            self._address.lock.unlock()
